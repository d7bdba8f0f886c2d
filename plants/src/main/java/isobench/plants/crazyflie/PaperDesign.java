package isobench.plants.crazyflie;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Launch;
import isobench.plants.Range;
import isobench.plants.Settings;
import isobench.plants.crazyflie.QuadrotorModel.Cruise;
import isobench.plants.dynamics.StepGrid;
import java.util.Locale;

/**
 * The numbers of the simulator that the paper cites: four ideal rotors in a plus.
 *
 * @param arm from the centre to a rotor (m)
 * @param leastThrust of one rotor (N)
 * @param fullThrust of one rotor (N)
 * @param attitudeKp the angular acceleration for each radian of error (1/s²)
 * @param attitudeKd and for each rad/s of body rate (1/s)
 */
record PaperDesign(
    CommonDesign frame,
    StepGrid grid,
    double arm,
    double leastThrust,
    double fullThrust,
    double attitudeKp,
    double attitudeKd)
    implements QuadrotorModel.Design {
  private static final double USUAL_STEP = 0.001; // s

  /** The fastest decay, times the step, that the Runge-Kutta method follows without diverging. */
  private static final double STABLE_REACH = 2.785;

  static PaperDesign of(CommonDesign frame, Settings plant, Settings parameters) {
    double share = frame.body().weight() / 4;
    var belowHover = new Range(0, Math.nextDown(1.0), true);
    var aboveHover = new Range(1, 100, false);
    var design =
        new PaperDesign(
            frame,
            StepGrid.of(plant, USUAL_STEP),
            parameters.number("arm_length", LENGTH, POSITIVE, 0.046),
            share * parameters.number("min_thrust_to_weight", NUMBER, belowHover, 0.05),
            share * parameters.number("max_thrust_to_weight", NUMBER, aboveHover, 2.5),
            parameters.number("attitude_kp", NUMBER, POSITIVE, 3000),
            parameters.number("attitude_kd", NUMBER, POSITIVE, 300));
    // The rotors' limits would hide this divergence as a chatter, so it is refused beforehand.
    double longestStep = STABLE_REACH / design.fastestPole();
    if (design.grid.step() >= longestStep) {
      throw plant.error(
          "step",
          String.format(
              Locale.ROOT, "the attitude loop needs a step below %.3g ms", 1e3 * longestStep));
    }
    return design;
  }

  private double fastestPole() {
    double discriminant = attitudeKd * attitudeKd - 4 * attitudeKp;
    return discriminant > 0 ? (attitudeKd + Math.sqrt(discriminant)) / 2 : Math.sqrt(attitudeKp);
  }

  /** Each rotor's share of its full thrust in a hover. */
  double hoverThrottle() {
    return frame.body().weight() / 4 / fullThrust;
  }

  @Override
  public Cruise cruise(double airspeed, Settings plant) {
    return new Cruise(0, 0, hoverThrottle());
  }

  @Override
  public Quadrotor launch(Launch launch, boolean smooth) {
    return new PaperQuadrotor(this, new PaperDynamics(this), launch);
  }
}
