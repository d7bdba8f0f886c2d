package isobench.plants.field;

import isobench.plants.RandomStreams;
import org.hipparchus.random.RandomGenerator;

/**
 * A smooth random function of up to three coordinates, with a mean of 0 and a variance of 1. Its
 * correlation at a distance d is close to exp(−d²).
 *
 * <p>It blends, by quadratic B-splines, numbers that are hashed from the points of a lattice. So it
 * has no memory, never repeats and allocates nothing.
 */
final class SmoothNoise {
  /** The spline's own correlation falls to 1/e over this many cells. */
  private static final double CELLS = 1.035;

  /** A number is the sum of the four 16-bit parts of a hash, which is nearly normal. */
  private static final double SUM_MEAN = 2 * 0xFFFF;

  private static final double SUM_DEVIATION = 0x10000 / Math.sqrt(3);

  private final long key;
  private final double originX;
  private final double originY;
  private final double originZ;

  SmoothNoise(long seed, String name) {
    RandomGenerator random = RandomStreams.of(seed, name);
    key = random.nextLong();
    originX = random.nextDouble();
    originY = random.nextDouble();
    originZ = random.nextDouble();
  }

  double at(double x) {
    return along(key, originX + CELLS * x);
  }

  double at(double x, double y, double z) {
    double cellX = originX + CELLS * x;
    double cellY = originY + CELLS * y;
    double cellZ = originZ + CELLS * z;
    long nearY = Math.round(cellY);
    long nearZ = Math.round(cellZ);
    double pastY = cellY - (double) nearY;
    double pastZ = cellZ - (double) nearZ;
    double sum = 0;
    for (int k = -1; k <= 1; k++) {
      long plane = RandomStreams.mix(key + nearZ + k);
      for (int j = -1; j <= 1; j++) {
        long row = RandomStreams.mix(plane + nearY + j);
        sum += weight(k, pastZ) * weight(j, pastY) * along(row, cellX);
      }
    }
    return sum / (norm(pastY) * norm(pastZ));
  }

  private static double along(long row, double cell) {
    long near = Math.round(cell);
    double past = cell - (double) near;
    double sum = 0;
    for (int i = -1; i <= 1; i++) {
      long hash = RandomStreams.mix(row + near + i);
      long parts =
          (hash & 0xFFFF) + (hash >>> 16 & 0xFFFF) + (hash >>> 32 & 0xFFFF) + (hash >>> 48);
      sum += weight(i, past) * ((double) parts - SUM_MEAN);
    }
    return sum / (SUM_DEVIATION * norm(past));
  }

  /** Of the nearest point (0) or a neighbour (±1), up to half a cell past the nearest. */
  private static double weight(int neighbour, double past) {
    double reach = 0.5 + neighbour * past;
    return neighbour == 0 ? 0.75 - past * past : reach * reach / 2;
  }

  /** Dividing by it keeps the variance the same between the points as on them. */
  private static double norm(double past) {
    double before = weight(-1, past);
    double nearest = weight(0, past);
    double after = weight(1, past);
    return Math.sqrt(before * before + nearest * nearest + after * after);
  }
}
