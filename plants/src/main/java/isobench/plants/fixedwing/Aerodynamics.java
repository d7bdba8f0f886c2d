package isobench.plants.fixedwing;

import isobench.plants.dynamics.Loads;
import isobench.plants.fixedwing.Airframe.Lateral;
import isobench.plants.fixedwing.Airframe.Longitudinal;

/** The forces and moments of the air and the propeller on an airframe. Immutable. */
final class Aerodynamics {
  private final Airframe airframe;
  private final Stall stall;
  private final double halfDensityArea;
  private final double inducedDrag; // for each squared unit of the lift coefficient
  private final boolean plainPolar;

  Aerodynamics(Airframe airframe) {
    this.airframe = airframe;
    Airframe.Wing wing = airframe.wing();
    stall = new Stall(wing);
    plainPolar = airframe.dragTerms().equals(Airframe.DragTerms.NONE);
    halfDensityArea = airframe.pressureForce(1);
    inducedDrag = wing.area() / (Math.PI * wing.oswaldEfficiency() * wing.span() * wing.span());
  }

  /** Writes the loads at the body rates p, q and r (rad/s). */
  void loads(AirData air, double p, double q, double r, Controls controls, Loads loads) {
    ofTheAir(air, p, q, r, controls, loads);
    airframe.propulsion().addTo(loads, airframe.airDensity(), air.speed, controls.throttle);
  }

  /** The same with no propeller. */
  void ofTheAir(AirData air, double p, double q, double r, Controls controls, Loads loads) {
    longitudinal(air, q, controls.elevator, loads);
    lateral(air, p, r, controls, loads);
  }

  // Both halves multiply a rate by the mass flow, and not by the pressure over the airspeed, which
  // saves a division and holds at rest too.

  private void longitudinal(AirData air, double q, double elevator, Loads loads) {
    Longitudinal lift = airframe.lift();
    Longitudinal drag = airframe.drag();
    Longitudinal pitch = airframe.pitch();
    double chord = airframe.wing().chord();
    double flow = halfDensityArea * air.speed;
    double pressure = flow * air.speed;
    double pitching = flow * (0.5 * chord * q);

    double linear = lift.zero() + lift.alpha() * air.alpha;
    double plate = 2 * air.sinAlpha * Math.abs(air.sinAlpha) * air.cosAlpha;
    double polar = polar(linear, air.beta, elevator);
    double unstalled = pressure * (linear + lift.elevator() * elevator) + lift.q() * pitching;
    double liftForce = unstalled + pressure * (plate - linear) * stall.blend(air.alpha);
    double dragForce = pressure * (polar + drag.elevator() * elevator) + drag.q() * pitching;
    double moment = pitch.zero() + pitch.elevator() * elevator + pitch.alpha() * air.alpha;

    loads.forceX = liftForce * air.sinAlpha - dragForce * air.cosAlpha;
    loads.forceZ = -dragForce * air.sinAlpha - liftForce * air.cosAlpha;
    loads.momentY = chord * (pressure * moment + pitch.q() * pitching);
  }

  private double polar(double lift, double beta, double elevator) {
    double parasitic = airframe.wing().parasiticDrag();
    if (plainPolar) {
      return parasitic + inducedDrag * lift * lift;
    }
    Airframe.DragTerms terms = airframe.dragTerms();
    double excess = lift - terms.leastDragLift();
    return (parasitic + terms.elevatorSquared() * elevator * elevator)
        + (inducedDrag * excess * excess + (terms.beta() + terms.betaSquared() * beta) * beta);
  }

  private void lateral(AirData air, double p, double r, Controls controls, Loads loads) {
    double span = airframe.wing().span();
    double flow = halfDensityArea * air.speed;
    double pressure = flow * air.speed;
    double turning = flow * (0.5 * span);
    loads.forceY = force(airframe.side(), pressure, air.beta, controls, turning, p, r);
    loads.momentX = span * force(airframe.roll(), pressure, air.beta, controls, turning, p, r);
    loads.momentZ = span * force(airframe.yaw(), pressure, air.beta, controls, turning, p, r);
  }

  private static double force(
      Lateral c,
      double pressure,
      double beta,
      Controls controls,
      double turning,
      double p,
      double r) {
    double surfaces = c.zero() + c.aileron() * controls.aileron + c.rudder() * controls.rudder;
    return pressure * (surfaces + c.beta() * beta) + turning * (c.p() * p + c.r() * r);
  }
}
