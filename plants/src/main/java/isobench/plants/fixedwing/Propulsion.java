package isobench.plants.fixedwing;

import isobench.plants.Settings;
import isobench.plants.dynamics.Loads;

/** A motor and propeller on the body's x axis. Thrust is negative where the air drives them. */
interface Propulsion {
  enum Kind {
    ELECTRIC_DRIVE,
    ACTUATOR_DISC,
    DISCHARGE_DISC
  }

  Kind kind();

  /** Itself if it is of this kind, and otherwise an Aerosonde's numbers to start from. */
  default Propulsion as(Kind wanted) {
    if (wanted == kind()) {
      return this;
    } else if (wanted == Kind.ELECTRIC_DRIVE) {
      return ElectricDrive.AEROSONDE;
    }
    ActuatorDisc disc = this instanceof ActuatorDisc own ? own : ActuatorDisc.AEROSONDE;
    return new ActuatorDisc(wanted, disc.area(), disc.efficiency(), disc.exitSpeed());
  }

  /** This kind of propulsion with a user's overrides. */
  Propulsion with(Settings parameters);

  /** Adds the thrust, and the reaction to the propeller's torque. */
  void addTo(Loads loads, double airDensity, double airspeed, double throttle);

  /** The thrust alone (N). */
  default double thrust(double airDensity, double airspeed, double throttle) {
    var loads = new Loads();
    addTo(loads, airDensity, airspeed, throttle);
    return loads.forceX;
  }
}
