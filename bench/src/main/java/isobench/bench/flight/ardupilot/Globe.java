package isobench.bench.flight.ardupilot;

import isobench.plants.Maths;
import isobench.plants.field.Geography;
import isobench.plants.fixedwing.Motion;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Puts a flight on ArduPlane's Earth. That is a sphere, on which it finds a place from metres north
 * and east of its origin; a map's metres lie on a plane that touches the ellipsoid. So on a
 * georeferenced map it is given the metres that lead it to the true place, and true north.
 */
final class Globe {
  private static final double METRES_A_DEGREE = Math.toRadians(6_378_100);

  /** Where a flight over no map takes place: the compass needs somewhere to be. */
  private static final double[] SOMEWHERE = {8, 47};

  /** Towards the plane's north, to find its bearing (m). */
  private static final double PROBE = 10;

  private final @Nullable Geography geography;
  private final double[] start;
  private final double[] origin = SOMEWHERE.clone();
  private final double[] here = new double[2];
  private final double[] ahead = new double[2];
  private final Motion placed = new Motion();

  /** Its origin is the flight's start. */
  Globe(@Nullable Geography geography, Motion release) {
    this.geography = geography;
    start = release.position.clone();
    if (geography != null) {
      geography.toLonLat(start[1], start[0], origin);
    }
  }

  double longitude() {
    return origin[0];
  }

  double latitude() {
    return origin[1];
  }

  /** Above the sea, which is where the bench's ground lies (m). */
  double altitude() {
    return -start[2];
  }

  /** The motion as ArduPlane is to be given it. It is reused. */
  Motion place(Motion motion) {
    placed.set(motion);
    for (int axis = 0; axis < start.length; axis++) {
      placed.position[axis] -= start[axis];
    }
    if (geography != null) {
      geography.toLonLat(motion.position[1], motion.position[0], here);
      geography.toLonLat(motion.position[1], motion.position[0] + PROBE, ahead);
      placed.position[0] = north(origin, here);
      placed.position[1] = east(origin, here);
      placed.veer(Maths.atan2(east(here, ahead), north(here, ahead)));
    }
    return placed;
  }

  private static double north(double[] from, double[] to) {
    return METRES_A_DEGREE * (to[1] - from[1]);
  }

  private static double east(double[] from, double[] to) {
    double middle = Math.toRadians((from[1] + to[1]) / 2);
    return METRES_A_DEGREE * Maths.wrap(to[0] - from[0], 360) * FastMath.cos(middle);
  }
}
