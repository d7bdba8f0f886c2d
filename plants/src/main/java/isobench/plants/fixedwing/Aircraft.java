package isobench.plants.fixedwing;

import isobench.plants.avionics.InstrumentFlaws;
import isobench.plants.avionics.Servos;
import isobench.plants.dynamics.StepGrid;

/**
 * All of a fixed-wing but its autopilot, as it really is. It stays the same from flight to flight.
 *
 * @param trim of this airframe, in which a flight starts
 */
record Aircraft(
    Airframe airframe,
    Trim trim,
    Mixing mixing,
    Servos servos,
    InstrumentFlaws instruments,
    StepGrid grid) {

  Aircraft with(InstrumentFlaws others) {
    return new Aircraft(airframe, trim, mixing, servos, others, grid);
  }

  /** Whether anything in it is late. */
  boolean lags() {
    return !servos.equals(Servos.IDEAL) || instruments.delay() > 0;
  }
}
