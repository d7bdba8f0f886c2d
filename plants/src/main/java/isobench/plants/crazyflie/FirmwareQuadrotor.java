package isobench.plants.crazyflie;

import static isobench.plants.dynamics.RigidBody.P;
import static isobench.plants.dynamics.RigidBody.VX;
import static isobench.plants.dynamics.RigidBody.VY;
import static isobench.plants.dynamics.RigidBody.VZ;
import static isobench.plants.dynamics.RigidBody.Z;

import isobench.plants.Launch;
import isobench.plants.Maths;
import isobench.plants.avionics.Actuator;
import isobench.plants.avionics.Instruments;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.StateLayout;
import isobench.plants.dynamics.Wind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quadrotor with real rotors in flight. Each tick goes once round its parts:
 *
 * <pre>airframe → instruments → autopilot → rotors → airframe</pre>
 */
final class FirmwareQuadrotor extends Quadrotor {
  private final RotorDynamics airframe;
  private final Instruments instruments;
  private final FirmwareAutopilot autopilot;
  private final Actuator[] rotors;
  private final List<Actuator> parts;
  private final double squaredFullSpeed;
  private final double fastestShare; // of the full count, at which a rotor can turn no faster
  private final double[] readings = new double[FirmwareAutopilot.READINGS];
  private final double[] motors = new double[4];

  private record Parts(
      RotorDynamics airframe,
      Instruments instruments,
      VelocityReport velocity,
      FirmwareAutopilot autopilot) {}

  /** Starts leaning into the air that it moves through. */
  static FirmwareQuadrotor launch(
      FirmwareDesign design, QuadrotorInstruments flaws, Launch launch, boolean linear) {
    var layout = new StateLayout(RotorDynamics.SIZE);
    var ticking = new Ticking(design.grid().period(), linear);
    var parts =
        new Parts(
            new RotorDynamics(
                design.frame().body(), design.rotors(), new Wind(launch, ticking.period())),
            new Instruments(
                layout,
                "instruments",
                flaws.all().delay(),
                FirmwareAutopilot.channels(flaws.all()),
                ticking,
                launch.seed()),
            new VelocityReport(flaws, ticking, layout, launch.seed()),
            new FirmwareAutopilot(design.firmware(), ticking, layout));
    return new FirmwareQuadrotor(design, parts, layout, launch);
  }

  private FirmwareQuadrotor(FirmwareDesign design, Parts made, StateLayout layout, Launch launch) {
    super(design.firmware().frame(), design.grid(), made.airframe, made.velocity, layout, launch);
    airframe = made.airframe;
    instruments = made.instruments;
    autopilot = made.autopilot;
    squaredFullSpeed = design.fullThrust() / design.rotors().thrust();
    fastestShare = design.rotors().fastest() * design.rotors().fastest() / squaredFullSpeed;

    double east = state[VX] - launch.windEast();
    double north = state[VY] - launch.windNorth();
    double airspeed = Maths.length(east, north);
    QuadrotorModel.Cruise cruise = design.nearestCruise(airspeed);
    parts = rotors(0, cruise.throttle());
    rotors = parts.toArray(Actuator[]::new);
    double drag = airspeed > 0 ? cruise.acceleration() / airspeed : 0;
    accelerate(drag * east, drag * north);
    autopilot.settle(state);
    Arrays.fill(state, RotorDynamics.SPEEDS, RotorDynamics.SIZE, speedAt(cruise.throttle()));
    takeReadings();
    instruments.settle(state, readings);
  }

  @Override
  void accelerate(double east, double north) {
    autopilot.accelerate(east, north);
  }

  @Override
  boolean driveRotors() {
    airframe.wind.advance();
    takeReadings();
    instruments.read(state, readings);
    autopilot.control(height, readings, state, motors);
    boolean onAStop = false;
    for (int i = 0; i < 4; i++) {
      airframe.drive(i, speedAt(rotors[i].follow(motors[i])));
      onAStop |= rotors[i].isOnAStop() || rotors[i].position() >= fastestShare;
    }
    return onAStop;
  }

  private void takeReadings() {
    attitude.set(state);
    readings[FirmwareAutopilot.ROLL] = attitude.roll();
    readings[FirmwareAutopilot.PITCH] = attitude.pitch();
    readings[FirmwareAutopilot.YAW] = attitude.yaw();
    System.arraycopy(state, P, readings, FirmwareAutopilot.RATES, 3);
    readings[FirmwareAutopilot.HEIGHT] = state[Z];
    readings[FirmwareAutopilot.CLIMB] = state[VZ];
    readings[FirmwareAutopilot.UPRIGHT] = attitude.r33;
  }

  private double speedAt(double throttle) {
    return Math.sqrt(throttle * squaredFullSpeed);
  }

  @Override
  double thrustShare(int rotor) {
    double speed = state[RotorDynamics.SPEEDS + rotor];
    return speed * speed / squaredFullSpeed;
  }

  @Override
  public void impair(String part, double strength, boolean stuck, double stuckAt) {
    Actuator.impair(parts, part, strength, stuck, stuckAt);
    for (int i = 0; i < 4; i++) {
      airframe.drive(i, speedAt(rotors[i].effect()));
    }
  }

  @Override
  protected LoopBreaks loopBreaks() {
    return autopilot.loopBreaks();
  }

  @Override
  protected @Nullable String afterStep() {
    // The rotor speeds need no clamp: at a step of up to twice their lag they never overshoot.
    RigidBody.normalise(state);
    return crash();
  }
}
