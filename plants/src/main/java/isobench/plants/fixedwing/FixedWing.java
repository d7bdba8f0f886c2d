package isobench.plants.fixedwing;

import static isobench.plants.dynamics.RigidBody.VX;
import static isobench.plants.dynamics.RigidBody.VY;
import static isobench.plants.dynamics.RigidBody.X;
import static isobench.plants.dynamics.RigidBody.Y;
import static isobench.plants.dynamics.RigidBody.Z;

import isobench.control.Command;
import isobench.plants.Launch;
import isobench.plants.Truth;
import isobench.plants.avionics.InstrumentFlaws;
import isobench.plants.avionics.Instruments;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.SixDofPlant;
import isobench.plants.dynamics.StateLayout;
import isobench.plants.dynamics.Wind;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft in flight. Each tick goes once round its parts:
 *
 * <pre>airframe → instruments → autopilot → surfaces → airframe</pre>
 */
final class FixedWing extends SixDofPlant {
  private final AircraftDynamics airframe;
  private final Instruments instruments;
  private final Autopilot autopilot;
  private final Surfaces surfaces;
  private final double altitude;
  private final double[] readings = new double[Readings.COUNT];
  private final Controls demand = new Controls();
  private final Attitude attitude = new Attitude();
  private double turnRate;

  private record Parts(
      AircraftDynamics airframe, Instruments instruments, Autopilot autopilot, Surfaces surfaces) {}

  /** Starts in trim at the launch's altitude and heading, and drifting with the wind. */
  static FixedWing launch(
      Aircraft aircraft, Autopilot.Maker autopilot, Launch launch, boolean linear) {
    return launch(aircraft, dynamics(aircraft, launch), autopilot, launch, linear);
  }

  /** The same under an autopilot that is wired for the nominal aircraft. */
  static FixedWing launch(
      Aircraft actual, Aircraft nominal, OutsideAutopilot outside, Launch launch) {
    AircraftDynamics airframe = dynamics(actual, launch);
    Autopilot.Maker harness =
        (layout, start) ->
            new Harness(outside, nominal, actual.instruments(), airframe, layout, start.seed());
    return launch(actual.with(InstrumentFlaws.NONE), airframe, harness, launch, false);
  }

  private static AircraftDynamics dynamics(Aircraft aircraft, Launch launch) {
    return new AircraftDynamics(aircraft.airframe(), new Wind(launch, aircraft.grid().period()));
  }

  private static FixedWing launch(
      Aircraft aircraft,
      AircraftDynamics airframe,
      Autopilot.Maker autopilot,
      Launch launch,
      boolean linear) {
    var layout = new StateLayout(RigidBody.SIZE);
    var ticking = new Ticking(aircraft.grid().period(), linear);
    InstrumentFlaws flaws = aircraft.instruments();
    var parts =
        new Parts(
            airframe,
            new Instruments(
                layout,
                "instruments",
                flaws.delay(),
                Readings.channels(flaws),
                ticking,
                launch.seed()),
            autopilot.make(layout, launch),
            new Surfaces(aircraft, layout, ticking));
    return new FixedWing(aircraft, parts, layout, launch);
  }

  private FixedWing(Aircraft aircraft, Parts parts, StateLayout layout, Launch launch) {
    super(aircraft.grid(), parts.airframe, layout);
    airframe = parts.airframe;
    instruments = parts.instruments;
    autopilot = parts.autopilot;
    surfaces = parts.surfaces;
    altitude = launch.altitude();
    state[X] = launch.y();
    state[Y] = launch.x();
    state[Z] = -altitude;
    state[VX] = northward(launch);
    state[VY] = eastward(launch);
    Trim trim = aircraft.trim();
    Attitude.orient(state, 0, trim.alpha(), Math.PI / 2 - launch.heading() - trim.beta());
    airframe.measure(state);
    Readings.take(state, airframe.attitude, airframe.air, readings);
    instruments.settle(state, readings);
    surfaces.settle(state);
    surfaces.act(airframe.controls);
  }

  /** Over the ground at a launch (m/s). */
  static double northward(Launch launch) {
    return launch.speed() * FastMath.sin(launch.heading()) + launch.windNorth();
  }

  static double eastward(Launch launch) {
    return launch.speed() * FastMath.cos(launch.heading()) + launch.windEast();
  }

  @Override
  public void command(Command command) {
    turnRate = command.turnRate();
  }

  @Override
  protected void control() {
    airframe.wind.advance();
    airframe.sense(state);
    // The readings are a copy, so nothing that is misread can reach the physics.
    Readings.take(state, airframe.attitude, airframe.air, readings);
    instruments.read(state, readings);
    autopilot.control(turnRate, readings, state, demand);
    surfaces.follow(state, demand);
    surfaces.act(airframe.controls);
    watch.tick(altitude + state[Z], surfaces.anyIsOnAStop());
    watch.air(airframe.air.speed, airframe.air.alpha);
  }

  @Override
  public void observe(Truth truth) {
    attitude.set(state);
    truth.x = state[Y];
    truth.y = state[X];
    truth.altitude = -state[Z];
    truth.velocityX = state[VY];
    truth.velocityY = state[VX];
    truth.roll = attitude.roll();
    truth.pitch = attitude.pitch();
    truth.tilt = attitude.tilt();
  }

  @Override
  protected void inspect(Truth truth) {
    airframe.measure(state);
    truth.airspeed = airframe.air.speed;
    truth.alpha = airframe.air.alpha;
    surfaces.positions(truth.controls);
    watch.report(altitude + state[Z], truth);
  }

  @Override
  public void impair(String part, double strength, boolean stuck, double stuckAt) {
    surfaces.impair(part, strength, stuck, stuckAt);
    surfaces.act(airframe.controls);
  }

  @Override
  protected LoopBreaks loopBreaks() {
    return autopilot.loopBreaks();
  }

  @Override
  protected @Nullable String afterStep() {
    RigidBody.normalise(state);
    return state[Z] < 0 ? null : "the aircraft crashed: it hit the ground";
  }
}
