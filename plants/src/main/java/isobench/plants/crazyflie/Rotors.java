package isobench.plants.crazyflie;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.TIME;
import static isobench.plants.Dimension.TURN_RATE;
import static isobench.plants.Range.NOT_NEGATIVE;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Settings;

/**
 * Four rotors in an X, numbered from the front left, clockwise as seen from above.
 *
 * @param arm from the centre to a hub (m)
 * @param lag the motors' time constant (s)
 * @param fastest rad/s
 * @param thrust N for each squared rad/s
 * @param torque N m for each squared rad/s
 * @param drag N for each rad/s, and each m/s of air across the disc
 * @param inflowDrag N for each rad/s, and each m/s of air through the disc
 */
record Rotors(
    double arm,
    double lag,
    double fastest,
    double thrust,
    double torque,
    double drag,
    double inflowDrag) {
  /** RotorPy's Crazyflie. */
  static final Rotors STOCK = withDrag(1.02506e-6);

  /** With the drag of 0.39 1/s that the NanoBench flights show. */
  static final Rotors FITTED = withDrag(1.636e-6);

  private static Rotors withDrag(double drag) {
    return new Rotors(0.043, 0.072, 2500, 2.3e-8, 7.8e-10, drag, 7.553e-7);
  }

  Rotors with(Settings parameters) {
    return new Rotors(
        parameters.number("arm_length", LENGTH, POSITIVE, arm),
        parameters.number("motor_lag", TIME, POSITIVE, lag),
        parameters.number("max_rotor_speed", TURN_RATE, POSITIVE, fastest),
        parameters.number("rotor_thrust", NUMBER, POSITIVE, thrust),
        parameters.number("rotor_torque", NUMBER, POSITIVE, torque),
        parameters.number("rotor_drag", NUMBER, NOT_NEGATIVE, drag),
        parameters.number("rotor_inflow_drag", NUMBER, NOT_NEGATIVE, inflowDrag));
  }
}
