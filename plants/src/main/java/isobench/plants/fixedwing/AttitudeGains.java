package isobench.plants.fixedwing;

/**
 * The quickest attitude loops that leave the whole nominal aircraft its margins, for an {@link
 * OutsideAutopilot} to start from. Each gain is a share of the surface's travel.
 *
 * @param yawDamper for each rad/s of yaw
 */
public record AttitudeGains(Axis roll, Axis pitch, double yawDamper) {
  /**
   * The gains of one axis.
   *
   * @param stiffness for each radian of error
   * @param damping for each rad/s
   * @param feedForward that holds a steady rate of 1 rad/s, with no feedback
   */
  public record Axis(double stiffness, double damping, double feedForward) {}

  static AttitudeGains of(Aircraft nominal, AutopilotGains gains) {
    Airframe airframe = nominal.airframe();
    TransferFunctions model = TransferFunctions.of(airframe, nominal.trim());
    double speed = nominal.trim().airspeed();
    double travel = airframe.surfaceLimit();
    // How fast the path bends for each radian of attack (1/s), by the short-period approximation.
    double bending =
        airframe.pressureForce(speed) * airframe.lift().alpha() / (airframe.body().mass() * speed);
    return new AttitudeGains(
        axis(gains.roll(), model.roll1() / Math.abs(model.roll2()), travel),
        axis(
            gains.pitch(),
            (model.pitch2() / bending + model.pitch1()) / Math.abs(model.pitch3()),
            travel),
        Math.abs(gains.yawDamper()) / travel);
  }

  private static Axis axis(AutopilotGains.Pd loop, double feedForward, double travel) {
    return new Axis(
        Math.abs(loop.kp()) / travel,
        Math.abs(loop.kd()) / travel,
        Math.max(0, feedForward) / travel);
  }
}
