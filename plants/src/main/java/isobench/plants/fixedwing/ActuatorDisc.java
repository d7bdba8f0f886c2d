package isobench.plants.fixedwing;

import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.SPEED;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Settings;
import isobench.plants.dynamics.Loads;

/**
 * A propeller as a disc that speeds the air up. In the book's first edition the air leaves at the
 * throttle's share of the exit speed. From a discharge disc, as on the X8, the throttle moves it
 * from the airspeed up to the exit speed, so that an idle one makes no drag.
 *
 * @param area swept by the blades (m²)
 * @param efficiency the book's Cprop
 * @param exitSpeed of the air at full throttle, the book's kmotor (m/s)
 */
record ActuatorDisc(Kind kind, double area, double efficiency, double exitSpeed)
    implements Propulsion {
  static final ActuatorDisc AEROSONDE = new ActuatorDisc(Kind.ACTUATOR_DISC, 0.2027, 1, 80);

  @Override
  public Propulsion with(Settings parameters) {
    return new ActuatorDisc(
        kind,
        parameters.number("propeller_area", NUMBER, POSITIVE, area),
        parameters.number("propeller_efficiency", NUMBER, POSITIVE, efficiency),
        parameters.number("propeller_exit_speed", SPEED, POSITIVE, exitSpeed));
  }

  @Override
  public void addTo(Loads loads, double airDensity, double airspeed, double throttle) {
    double scale = airDensity * area * efficiency / 2;
    if (kind == Kind.DISCHARGE_DISC) {
      double gain = throttle * (exitSpeed - airspeed);
      loads.forceX += scale * (airspeed + gain) * gain;
    } else {
      double exit = exitSpeed * throttle;
      loads.forceX += scale * (exit * exit - airspeed * airspeed);
    }
  }
}
