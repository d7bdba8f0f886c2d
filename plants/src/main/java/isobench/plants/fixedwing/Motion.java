package isobench.plants.fixedwing;

import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.RigidBody;

/**
 * What an outside autopilot's sensors can feel, in SI units. The world's axes are north, east and
 * down from the flight's origin; the body's are forward, right and down. Mutable, to be reused.
 */
public final class Motion {
  public final double[] position = new double[3];

  /** Over the ground. */
  public final double[] velocity = new double[3];

  /** From the body to the world, the scalar first. */
  public final double[] quaternion = new double[4];

  public final double[] bodyRates = new double[3];

  /** In body axes and without gravity, so that it is (0, 0, −g) when level and at rest. */
  public final double[] specificForce = new double[3];

  /** True, not equivalent. */
  public double airspeed;

  private final Attitude attitude = new Attitude();
  private final double[] turn = new double[RigidBody.SIZE];

  public Motion set(Motion other) {
    System.arraycopy(other.position, 0, position, 0, 3);
    System.arraycopy(other.velocity, 0, velocity, 0, 3);
    System.arraycopy(other.quaternion, 0, quaternion, 0, 4);
    System.arraycopy(other.bodyRates, 0, bodyRates, 0, 3);
    System.arraycopy(other.specificForce, 0, specificForce, 0, 3);
    airspeed = other.airspeed;
    return this;
  }

  /** Sets the specific force from its parts along the world's axes (m/s²). */
  public void feel(double north, double east, double down) {
    System.arraycopy(quaternion, 0, turn, RigidBody.QW, 4);
    attitude.set(turn);
    toBody(north, east, down, specificForce);
  }

  /** Turns the velocity and the attitude about the vertical, clockwise from above (rad). */
  public void veer(double angle) {
    Attitude.orient(turn, 0, 0, -angle);
    attitude.setUnit(turn);
    toBody(velocity[0], velocity[1], velocity[2], velocity);
    turn[RigidBody.QZ] = -turn[RigidBody.QZ];
    multiply(turn, RigidBody.QW, quaternion, 0);
  }

  /** Becomes what a board would feel that is mounted askew by these angles (rad). */
  void skew(double roll, double pitch) {
    Attitude.orient(turn, roll, pitch, 0);
    attitude.setUnit(turn);
    toBody(bodyRates[0], bodyRates[1], bodyRates[2], bodyRates);
    toBody(specificForce[0], specificForce[1], specificForce[2], specificForce);
    multiply(quaternion, 0, turn, RigidBody.QW);
  }

  private void toBody(double x, double y, double z, double[] into) {
    into[0] = attitude.alongX(x, y, z);
    into[1] = attitude.alongY(x, y, z);
    into[2] = attitude.alongZ(x, y, z);
  }

  /** Sets the quaternion to Hamilton's product of two, which start at these places. */
  private void multiply(double[] a, int i, double[] b, int j) {
    double w = a[i] * b[j] - a[i + 1] * b[j + 1] - a[i + 2] * b[j + 2] - a[i + 3] * b[j + 3];
    double x = a[i] * b[j + 1] + a[i + 1] * b[j] + a[i + 2] * b[j + 3] - a[i + 3] * b[j + 2];
    double y = a[i] * b[j + 2] - a[i + 1] * b[j + 3] + a[i + 2] * b[j] + a[i + 3] * b[j + 1];
    double z = a[i] * b[j + 3] + a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1] + a[i + 3] * b[j];
    quaternion[0] = w;
    quaternion[1] = x;
    quaternion[2] = y;
    quaternion[3] = z;
  }
}
