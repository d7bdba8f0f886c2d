package isobench.plants.crazyflie;

import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.NOT_NEGATIVE;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.BadInput;
import isobench.plants.Launch;
import isobench.plants.Maths;
import isobench.plants.Settings;
import isobench.plants.crazyflie.QuadrotorModel.Cruise;
import isobench.plants.dynamics.StepGrid;
import java.util.Locale;
import java.util.function.Function;

/**
 * The numbers of a quadrotor with real rotors, flown by the stock firmware's loops.
 *
 * @param fullThrust what one motor gives at its full count (N)
 * @param leastThrust and at the least count that turns it (N)
 */
record FirmwareDesign(
    CommonDesign frame,
    StepGrid grid,
    Rotors rotors,
    double fullThrust,
    double leastThrust,
    FirmwareAutopilot.Build firmware)
    implements QuadrotorModel.Design {
  private static final double USUAL_STEP = 0.001; // s
  private static final double USUAL_CASCADE_RATE = 500; // Hz

  /** Enough for the trim's iteration and for a bisection to settle to rounding. */
  private static final int ROUNDS = 60;

  static FirmwareDesign of(CommonDesign frame, Rotors rotors, Settings plant, Settings parameters) {
    StepGrid grid = StepGrid.of(plant, USUAL_STEP, parameters, USUAL_CASCADE_RATE);
    var firmware =
        new FirmwareAutopilot.Build(
            frame,
            Cascade.Gains.of(parameters),
            parameters.number("max_motor_thrust", NUMBER, POSITIVE, 0.12),
            parameters.number("min_motor_thrust", NUMBER, NOT_NEGATIVE, 0.0128176));
    return new FirmwareDesign(
            frame,
            grid,
            rotors.with(parameters),
            firmware.fullThrust(),
            firmware.leastThrust(),
            firmware)
        .checked(plant, why -> parameters.error("mass", "the quadrotor " + why));
  }

  @Override
  public FirmwareDesign with(Settings actual, Settings plant) {
    Rotors real = rotors.with(actual);
    // A count sets a rotor's speed, so a weaker propeller gives less for the same count.
    double share = real.thrust() / rotors.thrust();
    return new FirmwareDesign(
            frame.with(frame.body().with(actual)),
            grid,
            real,
            share * fullThrust,
            share * leastThrust,
            firmware)
        .checked(plant, why -> plant.error("actual", "the actual quadrotor " + why));
  }

  private FirmwareDesign checked(Settings plant, Function<String, BadInput> refusal) {
    if (!canHold(balance(0))) {
      double gravity = frame.body().gravity();
      throw refusal.apply(
          String.format(
              Locale.ROOT,
              "cannot hover with %.4g kg; its rotors hold from %.4g to %.4g kg",
              frame.body().mass(),
              4 * leastThrust / gravity,
              4 * greatestThrust() / gravity));
    }
    if (rotors.lag() < grid.step() / 2) {
      throw plant.error("step", "the step must be at most twice the motor_lag");
    }
    return this;
  }

  @Override
  public Cruise cruise(double airspeed, Function<String, BadInput> refusal) {
    Cruise cruise = balance(airspeed);
    if (!canHold(cruise)) {
      throw refusal.apply(
          String.format(
              Locale.ROOT,
              "cannot trim at %s m/s, where drag asks for more than its tilt_limit"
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
  public Quadrotor launch(QuadrotorInstruments instruments, Launch launch, boolean linear) {
    return FirmwareQuadrotor.launch(this, instruments, launch, linear);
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
