package isobench.plants.fixedwing;

import static isobench.plants.dynamics.RigidBody.VX;
import static isobench.plants.dynamics.RigidBody.VY;
import static isobench.plants.dynamics.RigidBody.X;
import static isobench.plants.dynamics.RigidBody.Y;
import static isobench.plants.dynamics.RigidBody.Z;

import isobench.control.Command;
import isobench.plants.Launch;
import isobench.plants.Maths;
import isobench.plants.Truth;
import isobench.plants.dynamics.Actuator;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.SixDofPlant;
import isobench.plants.dynamics.StepGrid;
import isobench.plants.dynamics.Wind;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** An aircraft under its autopilot, turning at the commanded rate. */
final class FixedWing extends SixDofPlant {
  static final List<String> PARTS = List.of("elevator", "aileron", "rudder", "throttle");

  private final AircraftDynamics dynamics;
  private final Autopilot autopilot;
  private final Actuator elevator;
  private final Actuator aileron;
  private final Actuator rudder;
  private final Actuator throttle;
  private final List<Actuator> actuators;
  private final Controls demand = new Controls();
  private double altitude;
  private double turnRate;

  /** What stays the same from one flight to the next. */
  record Design(Airframe airframe, Trim trim, AutopilotGains gains, StepGrid grid) {}

  /** Starts in trim, with the nose on the launch's heading and drifting with the wind. */
  FixedWing(Design design, Launch launch, double altitude) {
    this(
        design,
        new AircraftDynamics(design.airframe, new Wind(launch, design.grid.period())),
        launch,
        altitude);
  }

  private FixedWing(Design design, AircraftDynamics dynamics, Launch launch, double altitude) {
    super(design.grid, dynamics, RigidBody.SIZE, Autopilot.MEMORY);
    this.dynamics = dynamics;
    this.altitude = altitude;
    Trim trim = design.trim;
    state[X] = launch.y();
    state[Y] = launch.x();
    state[Z] = -altitude;
    state[VX] = trim.airspeed() * FastMath.sin(launch.heading()) + launch.windNorth();
    state[VY] = trim.airspeed() * FastMath.cos(launch.heading()) + launch.windEast();
    Attitude.orient(state, 0, trim.alpha(), Math.PI / 2 - launch.heading());

    double gravity = design.airframe.body().gravity();
    double course = Maths.atan2(state[VY], state[VX]);
    autopilot = new Autopilot(design.gains, trim, gravity, design.grid.period(), course);
    double travel = design.airframe.surfaceLimit();
    elevator = new Actuator(PARTS.get(0), -travel, travel, trim.elevator());
    aileron = new Actuator(PARTS.get(1), -travel, travel, trim.aileron());
    rudder = new Actuator(PARTS.get(2), -travel, travel, trim.rudder());
    throttle = new Actuator(PARTS.get(3), 0, 1, trim.throttle());
    actuators = List.of(elevator, aileron, rudder, throttle);
  }

  @Override
  public void command(Command command) {
    turnRate = command.turnRate();
  }

  /** Changes the altitude to hold (m). */
  void climbTo(double newAltitude) {
    altitude = newAltitude;
  }

  @Override
  public void observe(Truth truth) {
    Attitude attitude = dynamics.attitude.set(state);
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
  protected void control() {
    dynamics.wind.advance();
    dynamics.sense(state);
    autopilot.holdBank(autopilot.bankFor(turnRate, state), state, dynamics.attitude, demand);
    autopilot.holdAltitude(altitude, state, dynamics.attitude, demand);
    autopilot.holdAirspeed(dynamics.air.speed, state, demand);
    elevator.follow(demand.elevator);
    aileron.follow(demand.aileron);
    rudder.follow(demand.rudder);
    throttle.follow(demand.throttle);
    actuate();
  }

  @Override
  protected void actuate() {
    Controls controls = dynamics.controls;
    controls.elevator = elevator.effect();
    controls.aileron = aileron.effect();
    controls.rudder = rudder.effect();
    controls.throttle = throttle.effect();
  }

  @Override
  protected List<Actuator> actuators() {
    return actuators;
  }

  @Override
  protected @Nullable String afterStep() {
    RigidBody.normalise(state);
    return state[Z] < 0 ? null : "the aircraft crashed: it hit the ground";
  }
}
