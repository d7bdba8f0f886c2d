package isobench.plants.crazyflie;

import static isobench.plants.dynamics.RigidBody.QW;
import static isobench.plants.dynamics.RigidBody.QX;
import static isobench.plants.dynamics.RigidBody.QY;
import static isobench.plants.dynamics.RigidBody.QZ;
import static isobench.plants.dynamics.RigidBody.VX;
import static isobench.plants.dynamics.RigidBody.VY;
import static isobench.plants.dynamics.RigidBody.X;
import static isobench.plants.dynamics.RigidBody.Y;
import static isobench.plants.dynamics.RigidBody.Z;

import isobench.control.Command;
import isobench.control.Sample;
import isobench.plants.Launch;
import isobench.plants.Maths;
import isobench.plants.Truth;
import isobench.plants.avionics.Actuator;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.Dynamics;
import isobench.plants.dynamics.SixDofPlant;
import isobench.plants.dynamics.StateLayout;
import isobench.plants.dynamics.StepGrid;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** A quadrotor that holds its height and tilts for the commanded acceleration. */
abstract class Quadrotor extends SixDofPlant {
  static final List<String> PARTS = List.of("rotor1", "rotor2", "rotor3", "rotor4");

  private static final double USUAL_HEIGHT = 1; // m

  private static final double CRASH_HEIGHT_ERROR = 1; // m

  final double height;
  final Attitude attitude = new Attitude();
  private final double greatestAcceleration;
  private final VelocityReport velocity;

  /** Starts level, at the launch's starting speed. The frame is the one that its loops know. */
  Quadrotor(
      CommonDesign frame,
      StepGrid grid,
      Dynamics dynamics,
      VelocityReport velocity,
      StateLayout layout,
      Launch launch) {
    super(grid, dynamics, layout);
    this.velocity = velocity;
    height = launch.usuallyAt(USUAL_HEIGHT).altitude();
    greatestAcceleration = frame.greatestAcceleration();
    state[X] = launch.x();
    state[Y] = launch.y();
    state[Z] = height;
    state[VX] = launch.startSpeed() * FastMath.cos(launch.heading());
    state[VY] = launch.startSpeed() * FastMath.sin(launch.heading());
    state[QW] = 1;
    velocity.settle(state);
  }

  /** Four rotors whose positions are shares of their full thrust. */
  static List<Actuator> rotors(double lowest, double start) {
    return PARTS.stream().map(name -> new Actuator(name, lowest, 1, start)).toList();
  }

  /** Sets the attitude that gives a horizontal acceleration (m/s²). */
  abstract void accelerate(double east, double north);

  /** Runs the inner loops that tick, and says whether any rotor is at an end of its range. */
  abstract boolean driveRotors();

  /** A rotor's share of its full thrust, counted from 0. */
  abstract double thrustShare(int rotor);

  @Override
  protected final void control() {
    velocity.tick(state);
    watch.tick(height - state[Z], driveRotors());
  }

  @Override
  public final void reportVelocity(Truth truth, Sample sample) {
    velocity.write(state, sample);
  }

  @Override
  protected final void inspect(Truth truth) {
    for (int rotor = 0; rotor < 4; rotor++) {
      truth.rotors[rotor] = thrustShare(rotor);
    }
    watch.report(height - state[Z], truth);
  }

  @Override
  public final void command(Command command) {
    double share = Maths.shrinkage(command.x(), command.y(), greatestAcceleration);
    accelerate(share * command.x(), share * command.y());
  }

  @Override
  public final void observe(Truth truth) {
    attitude.set(state);
    truth.x = state[X];
    truth.y = state[Y];
    truth.altitude = state[Z];
    truth.velocityX = state[VX];
    truth.velocityY = state[VY];
    truth.roll = attitude.roll();
    // The body's y axis points left, so a positive angle about it lowers the nose.
    truth.pitch = 0 - attitude.pitch();
    truth.tilt = attitude.tilt();
  }

  /** How the vehicle has crashed, or null. */
  final @Nullable String crash() {
    double upright = state[QW] * state[QW] + state[QZ] * state[QZ];
    if (state[QX] * state[QX] + state[QY] * state[QY] >= upright) {
      return "the quadrotor crashed: it tilted past 90 degrees";
    }
    return Math.abs(state[Z] - height) < CRASH_HEIGHT_ERROR
        ? null
        : "the quadrotor crashed: its height is off by 1 m";
  }
}
