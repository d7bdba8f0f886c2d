package isobench.plants.crazyflie;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.BadInput;
import isobench.plants.Launch;
import isobench.plants.Range;
import isobench.plants.Settings;
import isobench.plants.crazyflie.QuadrotorModel.Cruise;
import isobench.plants.dynamics.Body;
import isobench.plants.dynamics.StepGrid;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * The numbers of the simulator that the paper cites: four ideal rotors in a plus.
 *
 * @param arm from the centre to a rotor (m)
 * @param leastThrust of one rotor (N)
 * @param fullThrust of one rotor (N)
 */
record PaperDesign(
    CommonDesign frame,
    StepGrid grid,
    double arm,
    double leastThrust,
    double fullThrust,
    Loops loops)
    implements QuadrotorModel.Design {
  private static final double USUAL_STEP = 0.001; // s
  private static final Range BELOW_HOVER = new Range(0, Math.nextDown(1.0), true);
  private static final Range ABOVE_HOVER = new Range(1, 100, false);

  /** The fastest decay, times the step, that the Runge-Kutta method follows without diverging. */
  private static final double STABLE_REACH = 2.785;

  /**
   * The inner loops, with the vehicle as they know it.
   *
   * @param attitudeKp the angular acceleration for each radian of error (1/s²)
   * @param attitudeKd and for each rad/s of body rate (1/s)
   * @param leastShare a rotor's least thrust, for each of its thrust in a hover
   * @param fullShare and its greatest
   */
  record Loops(
      CommonDesign frame,
      double arm,
      double attitudeKp,
      double attitudeKd,
      double leastShare,
      double fullShare) {}

  static PaperDesign of(CommonDesign frame, Settings plant, Settings parameters) {
    var loops =
        new Loops(
            frame,
            parameters.number("arm_length", LENGTH, POSITIVE, 0.046),
            parameters.number("attitude_kp", NUMBER, POSITIVE, 3000),
            parameters.number("attitude_kd", NUMBER, POSITIVE, 300),
            parameters.number("min_thrust_to_weight", NUMBER, BELOW_HOVER, 0.05),
            parameters.number("max_thrust_to_weight", NUMBER, ABOVE_HOVER, 2.5));
    return under(loops, StepGrid.of(plant, USUAL_STEP), Settings.of(Map.of()), plant);
  }

  @Override
  public PaperDesign with(Settings actual, Settings plant) {
    return under(loops, grid, actual, plant);
  }

  /** A rotor's range is a share of the nominal weight, so an actual load leaves it as it is. */
  private static PaperDesign under(Loops loops, StepGrid grid, Settings actual, Settings plant) {
    double share = loops.frame.body().weight() / 4;
    var design =
        new PaperDesign(
            loops.frame.with(loops.frame.body().with(actual)),
            grid,
            actual.number("arm_length", LENGTH, POSITIVE, loops.arm),
            share * actual.number("min_thrust_to_weight", NUMBER, BELOW_HOVER, loops.leastShare),
            share * actual.number("max_thrust_to_weight", NUMBER, ABOVE_HOVER, loops.fullShare),
            loops);
    if (design.hoverThrottle() >= 1
        || design.hoverThrottle() * design.fullThrust < design.leastThrust) {
      throw plant.error(
          "actual", "the actual quadrotor cannot hover: its weight is beyond its rotors' range");
    }
    // The rotors' limits would hide this divergence as a chatter, so it is refused beforehand.
    double longestStep = STABLE_REACH / design.fastestPole();
    if (grid.step() >= longestStep) {
      throw plant.error(
          "step",
          String.format(
              Locale.ROOT, "the attitude loop needs a step below %.3g ms", 1e3 * longestStep));
    }
    return design;
  }

  private double fastestPole() {
    Body known = loops.frame.body();
    Body real = frame.body();
    double tilting =
        Math.max(known.inertiaX() / real.inertiaX(), known.inertiaY() / real.inertiaY());
    double gain = Math.max(tilting * (arm / loops.arm), known.inertiaZ() / real.inertiaZ());
    double kp = gain * loops.attitudeKp;
    double kd = gain * loops.attitudeKd;
    double discriminant = kd * kd - 4 * kp;
    return discriminant > 0 ? (kd + Math.sqrt(discriminant)) / 2 : Math.sqrt(kp);
  }

  /** Each rotor's share of its full thrust in a hover. */
  double hoverThrottle() {
    return frame.body().weight() / 4 / fullThrust;
  }

  @Override
  public Cruise cruise(double airspeed, Function<String, BadInput> refusal) {
    return new Cruise(0, 0, hoverThrottle());
  }

  @Override
  public Quadrotor launch(QuadrotorInstruments instruments, Launch launch, boolean linear) {
    return PaperQuadrotor.launch(this, instruments, launch, linear);
  }
}
