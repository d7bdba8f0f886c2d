package isobench.bench.flight.ardupilot;

import isobench.plants.Maths;
import isobench.plants.fixedwing.Motion;

/**
 * A run in a straight line and at one attitude, from rest to the motion in which a flight starts.
 * Position, velocity and specific force agree throughout, or ArduPlane's estimator would object.
 */
final class Tow {
  private static final double ACCELERATION = 10; // m/s², at most

  /** At speed before the release, for its filters to settle. */
  static final long STEADY_NS = 2_000_000_000;

  private final Motion release;
  private final double gravity;
  private final long rampNs;
  private final Motion motion = new Motion();

  /** It takes whole ticks of this period. */
  Tow(Motion release, double gravity, long periodNs) {
    this.release = release;
    this.gravity = gravity;
    double groundSpeed = Maths.length(release.velocity[0], release.velocity[1]);
    double seconds = Math.max(groundSpeed, release.airspeed) / ACCELERATION;
    rampNs = periodNs * (long) Math.ceil(1e9 * seconds / (double) periodNs);
  }

  long lengthNs() {
    return rampNs + STEADY_NS;
  }

  /** The motion so long before the release. The wind rises with the speed. It is reused. */
  Motion before(long leftNs) {
    double ramp = (double) rampNs / 1e9;
    double rampLeft = (double) Math.max(0, Math.min(rampNs, leftNs - STEADY_NS)) / 1e9;
    double share = 1 - rampLeft / ramp;
    // The way still to go, in seconds at full speed.
    double toGo = (double) Math.min(leftNs, STEADY_NS) / 1e9 + rampLeft * (1 + share) / 2;
    motion.set(release);
    for (int axis = 0; axis < 2; axis++) {
      motion.position[axis] -= toGo * release.velocity[axis];
      motion.velocity[axis] *= share;
    }
    motion.airspeed *= share;
    double pull = leftNs >= STEADY_NS && leftNs < lengthNs() ? 1 / ramp : 0;
    motion.feel(pull * release.velocity[0], pull * release.velocity[1], -gravity);
    return motion;
  }
}
