package isobench.plants.fixedwing;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.ANY;
import static isobench.plants.Range.NOT_NEGATIVE;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Range;
import isobench.plants.Settings;
import isobench.plants.dynamics.Body;

/**
 * An aircraft's numbers, in SI units and radians.
 *
 * @param drag its {@code zero} and {@code alpha} serve only the airspeed loop's design; in flight,
 *     the wing's polar stands in for them
 * @param surfaceLimit the travel of each surface either way
 */
record Airframe(
    Body body,
    double airDensity,
    Wing wing,
    Longitudinal lift,
    Longitudinal drag,
    DragTerms dragTerms,
    Longitudinal pitch,
    Lateral side,
    Lateral roll,
    Lateral yaw,
    Propulsion propulsion,
    double surfaceLimit) {
  private static final Range ACUTE = Range.positiveUpTo(Math.PI / 2);

  /** This aircraft with a user's overrides. */
  Airframe with(Settings parameters) {
    return new Airframe(
        body.with(parameters),
        parameters.number("air_density", NUMBER, POSITIVE, airDensity),
        wing.with(parameters),
        lift.with(parameters, "lift"),
        drag.with(parameters, "drag"),
        dragTerms.with(parameters),
        pitch.with(parameters, "pitch_moment"),
        side.with(parameters, "side_force"),
        roll.with(parameters, "roll_moment"),
        yaw.with(parameters, "yaw_moment"),
        propulsion.as(parameters.choice("propulsion", propulsion.kind())).with(parameters),
        parameters.number("surface_limit", ANGLE, ACUTE, surfaceLimit));
  }

  /** The dynamic pressure at an airspeed, times the wing's area (N). */
  double pressureForce(double airspeed) {
    return airDensity * wing.area * airspeed * airspeed / 2;
  }

  boolean hasRudder() {
    return roll.rudder != 0 || yaw.rudder != 0;
  }

  /**
   * What some airframes add to the book's drag.
   *
   * @param leastDragLift the lift coefficient at the bottom of the polar
   */
  record DragTerms(double leastDragLift, double elevatorSquared, double beta, double betaSquared) {
    static final DragTerms NONE = new DragTerms(0, 0, 0, 0);

    DragTerms with(Settings parameters) {
      return new DragTerms(
          parameters.number("least_drag_lift", NUMBER, ANY, leastDragLift),
          parameters.number("drag_elevator_squared", NUMBER, ANY, elevatorSquared),
          parameters.number("drag_beta", NUMBER, ANY, beta),
          parameters.number("drag_beta_squared", NUMBER, ANY, betaSquared));
    }
  }

  /** The wing's shape, drag polar and stall. */
  record Wing(
      double area,
      double span,
      double chord,
      double oswaldEfficiency,
      double parasiticDrag,
      double stallAngle,
      double stallSharpness) {
    Wing with(Settings parameters) {
      return new Wing(
          parameters.number("wing_area", NUMBER, POSITIVE, area),
          parameters.number("wing_span", LENGTH, POSITIVE, span),
          parameters.number("wing_chord", LENGTH, POSITIVE, chord),
          parameters.number("oswald_efficiency", NUMBER, POSITIVE, oswaldEfficiency),
          parameters.number("parasitic_drag", NUMBER, NOT_NEGATIVE, parasiticDrag),
          parameters.number("stall_angle", ANGLE, ACUTE, stallAngle),
          parameters.number("stall_sharpness", NUMBER, Range.positiveUpTo(200), stallSharpness));
    }
  }

  /** A coefficient, and its slopes in the angle of attack, the pitch rate and the elevator. */
  record Longitudinal(double zero, double alpha, double q, double elevator) {
    Longitudinal with(Settings parameters, String name) {
      return new Longitudinal(
          parameters.number(name + "_0", NUMBER, ANY, zero),
          parameters.number(name + "_alpha", NUMBER, ANY, alpha),
          parameters.number(name + "_q", NUMBER, ANY, q),
          parameters.number(name + "_elevator", NUMBER, ANY, elevator));
    }
  }

  /** A coefficient, and its slopes in sideslip, the roll and yaw rates, aileron and rudder. */
  record Lateral(double zero, double beta, double p, double r, double aileron, double rudder) {
    Lateral with(Settings parameters, String name) {
      return new Lateral(
          parameters.number(name + "_0", NUMBER, ANY, zero),
          parameters.number(name + "_beta", NUMBER, ANY, beta),
          parameters.number(name + "_p", NUMBER, ANY, p),
          parameters.number(name + "_r", NUMBER, ANY, r),
          parameters.number(name + "_aileron", NUMBER, ANY, aileron),
          parameters.number(name + "_rudder", NUMBER, ANY, rudder));
    }
  }
}
