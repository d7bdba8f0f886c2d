package isobench.plants.fixedwing;

import static isobench.plants.fixedwing.OutsideAutopilot.NARROWEST;
import static isobench.plants.fixedwing.OutsideAutopilot.WIDEST;

/**
 * Between an {@link OutsideAutopilot}'s pulses and the surfaces. Each travel is the deflection
 * (rad) for the widest pulse, and has the sign that the nominal airframe's derivatives call for.
 */
record Wiring(boolean elevons, double aileronTravel, double elevatorTravel, double rudderTravel) {
  private static final double CENTRE = (NARROWEST + WIDEST) / 2.0;
  private static final double HALF_RANGE = WIDEST - CENTRE;

  static Wiring of(Aircraft nominal) {
    Airframe airframe = nominal.airframe();
    double travel = airframe.surfaceLimit();
    return new Wiring(
        nominal.mixing() == Mixing.ELEVONS,
        Math.copySign(travel, airframe.roll().aileron()),
        Math.copySign(travel, airframe.pitch().elevator()),
        airframe.hasRudder() ? Math.copySign(travel, airframe.yaw().rudder()) : 0);
  }

  /** Writes what some pulses ask of the actuators. */
  void demand(int[] widths, Controls demand) {
    double first = (widths[0] - CENTRE) / HALF_RANGE;
    double second = (widths[1] - CENTRE) / HALF_RANGE;
    demand.aileron = aileronTravel * (elevons ? (second - first) / 2 : first);
    demand.elevator = elevatorTravel * (elevons ? (second + first) / 2 : second);
    demand.throttle = (widths[2] - NARROWEST) / (2 * HALF_RANGE);
    demand.rudder = rudderTravel * (widths[3] - CENTRE) / HALF_RANGE;
  }

  /** The pulses that come nearest to a trim. */
  int[] widths(Trim trim) {
    double right = trim.aileron() / aileronTravel;
    double up = trim.elevator() / elevatorTravel;
    return new int[] {
      width(elevons ? up - right : right),
      width(elevons ? up + right : up),
      width(2 * trim.throttle() - 1),
      width(rudderTravel == 0 ? 0 : trim.rudder() / rudderTravel)
    };
  }

  private static int width(double share) {
    return (int) Math.round(CENTRE + HALF_RANGE * share);
  }
}
