package isobench.plants.dynamics;

/**
 * Newton's and Euler's equations. The state is position and velocity in world axes, a Hamilton
 * quaternion from body to world, and the angular velocity in body axes.
 */
public final class RigidBody {
  public static final int X = 0;
  public static final int Y = 1;
  public static final int Z = 2;
  public static final int VX = 3;
  public static final int VY = 4;
  public static final int VZ = 5;
  public static final int QW = 6;
  public static final int QX = 7;
  public static final int QY = 8;
  public static final int QZ = 9;
  public static final int P = 10;
  public static final int Q = 11;
  public static final int R = 12;

  /** The length of the state. */
  public static final int SIZE = 13;

  /** Which way the world's z axis points. */
  public enum Vertical {
    UP,
    DOWN
  }

  private final Body body;
  private final double gravityZ;
  private final double perMass;
  private final double inverseXx;
  private final double inverseYy;
  private final double inverseZz;
  private final double inverseXz;

  public RigidBody(Body body, Vertical vertical) {
    this.body = body;
    gravityZ = vertical == Vertical.DOWN ? body.gravity() : -body.gravity();
    perMass = 1 / body.mass();
    inverseXx = body.inertiaZ() / body.determinantXz();
    inverseYy = 1 / body.inertiaY();
    inverseZz = body.inertiaX() / body.determinantXz();
    inverseXz = body.inertiaXz() / body.determinantXz();
  }

  /** The squared length of a state's quaternion. */
  public static double squaredNorm(double[] state) {
    return (state[QW] * state[QW] + state[QX] * state[QX])
        + (state[QY] * state[QY] + state[QZ] * state[QZ]);
  }

  /** Brings back to unit length a quaternion that a step has left close to it. */
  public static void normalise(double[] state) {
    // One of Newton's steps towards 1/√n squares the error, and needs no root and no division.
    double scale = 1.5 - 0.5 * squaredNorm(state);
    state[QW] *= scale;
    state[QX] *= scale;
    state[QY] *= scale;
    state[QZ] *= scale;
  }

  /** Writes the rate of change of a state, which has this attitude, under loads and gravity. */
  public void derivative(double[] state, Attitude attitude, Loads loads, double[] rate) {
    translate(state, attitude, loads, rate);
    turn(state, rate);
    spin(state, loads, rate);
  }

  private void translate(double[] state, Attitude a, Loads loads, double[] rate) {
    double x = loads.forceX * perMass;
    double y = loads.forceY * perMass;
    double z = loads.forceZ * perMass;
    rate[X] = state[VX];
    rate[Y] = state[VY];
    rate[Z] = state[VZ];
    rate[VX] = a.r11 * x + a.r12 * y + a.r13 * z;
    rate[VY] = a.r21 * x + a.r22 * y + a.r23 * z;
    rate[VZ] = a.r31 * x + a.r32 * y + (a.r33 * z + gravityZ);
  }

  private static void turn(double[] state, double[] rate) {
    double w = state[QW];
    double x = state[QX];
    double y = state[QY];
    double z = state[QZ];
    double p = 0.5 * state[P];
    double q = 0.5 * state[Q];
    double r = 0.5 * state[R];
    rate[QW] = -x * p - y * q - z * r;
    rate[QX] = w * p + y * r - z * q;
    rate[QY] = w * q + z * p - x * r;
    rate[QZ] = w * r + x * q - y * p;
  }

  private void spin(double[] state, Loads loads, double[] rate) {
    double p = state[P];
    double q = state[Q];
    double r = state[R];
    double momentumX = body.inertiaX() * p - body.inertiaXz() * r;
    double momentumY = body.inertiaY() * q;
    double momentumZ = body.inertiaZ() * r - body.inertiaXz() * p;
    double x = loads.momentX - (q * momentumZ - r * momentumY);
    double y = loads.momentY - (r * momentumX - p * momentumZ);
    double z = loads.momentZ - (p * momentumY - q * momentumX);
    rate[P] = inverseXx * x + inverseXz * z;
    rate[Q] = inverseYy * y;
    rate[R] = inverseXz * x + inverseZz * z;
  }
}
