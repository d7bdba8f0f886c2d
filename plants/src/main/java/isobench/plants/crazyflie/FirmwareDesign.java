package isobench.plants.crazyflie;

import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.NOT_NEGATIVE;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Launch;
import isobench.plants.Maths;
import isobench.plants.Settings;
import isobench.plants.crazyflie.QuadrotorModel.Cruise;
import isobench.plants.dynamics.StepGrid;
import isobench.plants.dynamics.Wind;
import java.util.Locale;

/**
 * The numbers of a quadrotor with real rotors, flown by the stock firmware's loops.
 *
 * @param fullThrust what the firmware asks of one motor at its full count (N)
 * @param leastThrust below which the firmware stops a motor (N)
 */
record FirmwareDesign(
    CommonDesign frame,
    StepGrid grid,
    Rotors rotors,
    Cascade.Gains gains,
    double fullThrust,
    double leastThrust)
    implements QuadrotorModel.Design {
  private static final double USUAL_STEP = 0.001; // s
  private static final double USUAL_CASCADE_RATE = 500; // Hz

  /** Enough for the trim's iteration and for a bisection to settle to rounding. */
  private static final int ROUNDS = 60;

  static FirmwareDesign of(CommonDesign frame, Rotors rotors, Settings plant, Settings parameters) {
    var design =
        new FirmwareDesign(
            frame,
            StepGrid.of(plant, USUAL_STEP, parameters, USUAL_CASCADE_RATE),
            rotors.with(parameters),
            Cascade.Gains.of(parameters),
            parameters.number("max_motor_thrust", NUMBER, POSITIVE, 0.12),
            parameters.number("min_motor_thrust", NUMBER, NOT_NEGATIVE, 0.0128176));
    if (!design.canHold(design.balance(0))) {
      double gravity = frame.body().gravity();
      throw parameters.error(
          "mass",
          String.format(
              Locale.ROOT,
              "the quadrotor cannot hover with %.4g kg; its rotors hold from %.4g to %.4g kg",
              frame.body().mass(),
              4 * design.leastThrust / gravity,
              4 * design.greatestThrust() / gravity));
    }
    if (design.rotors.lag() < design.grid.step() / 2) {
      throw plant.error("step", "the step must be at most twice the motor_lag");
    }
    return design;
  }

  @Override
  public Cruise cruise(double airspeed, Settings plant) {
    Cruise cruise = balance(airspeed);
    if (!canHold(cruise)) {
      throw plant.error(
          "speed",
          String.format(
              Locale.ROOT,
              "the quadrotor cannot trim at %s m/s, where drag asks for more than its tilt_limit"
                  + " or its thrust allows; it trims up to %.2f m/s",
              airspeed,
              Math.floor(100 * fastestUpTo(airspeed)) / 100));
    }
    return cruise;
  }

  /** Steady flight at an airspeed, or at the fastest that it can hold, as in too strong a wind. */
  Cruise nearestCruise(double airspeed) {
    Cruise cruise = balance(airspeed);
    return canHold(cruise) ? cruise : balance(fastestUpTo(airspeed));
  }

  @Override
  public Quadrotor launch(Launch launch, boolean smooth) {
    var dynamics = new RotorDynamics(frame.body(), rotors, new Wind(launch, grid.period()));
    return new FirmwareQuadrotor(this, dynamics, launch, smooth);
  }

  /** The tilt at which weight balances drag along the disc, and the thrust that bears the rest. */
  private Cruise balance(double airspeed) {
    double share = frame.body().weight() / 4;
    double speed = Math.sqrt(share / rotors.thrust());
    double tangent = 0;
    for (int i = 0; i < ROUNDS; i++) {
      tangent = rotors.drag() * speed * airspeed / share;
      double cos = 1 / Maths.length(1, tangent);
      double inflow = rotors.inflowDrag() * airspeed * tangent * cos;
      speed =
          (inflow + Math.sqrt(inflow * inflow + 4 * rotors.thrust() * share * cos))
              / (2 * rotors.thrust());
    }
    return new Cruise(
        frame.body().gravity() * tangent,
        Maths.atan2(tangent, 1),
        rotors.thrust() * speed * speed / fullThrust);
  }

  private boolean canHold(Cruise cruise) {
    double thrust = cruise.throttle() * fullThrust;
    return cruise.tilt() < frame.tiltLimit() && thrust > leastThrust && thrust < greatestThrust();
  }

  private double greatestThrust() {
    return Math.min(fullThrust, rotors.thrust() * rotors.fastest() * rotors.fastest());
  }

  private double fastestUpTo(double tooFast) {
    double held = 0;
    for (int i = 0; i < ROUNDS; i++) {
      double middle = (held + tooFast) / 2;
      if (canHold(balance(middle))) {
        held = middle;
      } else {
        tooFast = middle;
      }
    }
    return held;
  }
}
