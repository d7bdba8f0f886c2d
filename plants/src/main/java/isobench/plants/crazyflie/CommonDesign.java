package isobench.plants.crazyflie;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Range;
import isobench.plants.Settings;
import isobench.plants.dynamics.Body;

/**
 * What both models have in common.
 *
 * @param tiltLimit rad; infinite for none
 * @param heightKp the height loop's acceleration for each metre of error (1/s²)
 * @param heightKd and for each m/s of climb (1/s)
 */
record CommonDesign(Body body, double tiltLimit, double heightKp, double heightKd) {
  private static final Body CRAZYFLIE = new Body(0.030, 9.81, 1.43e-5, 1.43e-5, 2.89e-5, 0);
  private static final double USUAL_TILT_LIMIT = 10 * Math.PI / 180;

  /** A limit this close to a right angle, however it was rounded, means that there is none. */
  private static final double RIGHT_ANGLE_SLACK = 1e-4;

  static CommonDesign of(Settings plant, Settings parameters) {
    Range tilts = Range.positiveUpTo(Math.PI / 2 + RIGHT_ANGLE_SLACK);
    double limit = plant.number("tilt_limit", ANGLE, tilts, USUAL_TILT_LIMIT);
    return new CommonDesign(
        CRAZYFLIE.with(parameters),
        limit < Math.PI / 2 - RIGHT_ANGLE_SLACK ? limit : Double.POSITIVE_INFINITY,
        parameters.number("height_kp", NUMBER, POSITIVE, 30),
        parameters.number("height_kd", NUMBER, POSITIVE, 10));
  }

  CommonDesign with(Body other) {
    return new CommonDesign(other, tiltLimit, heightKp, heightKd);
  }

  /** The horizontal acceleration at the tilt limit (m/s²). */
  double greatestAcceleration() {
    return Double.isInfinite(tiltLimit) ? tiltLimit : body.gravity() * StrictMath.tan(tiltLimit);
  }

  /** The upward force (N) that the height loop asks for, {@code below} metres under its target. */
  double lift(double below, double climbRate) {
    return body.mass() * (body.gravity() + heightKp * below - heightKd * climbRate);
  }
}
