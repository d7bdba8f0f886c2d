package isobench.maps.surface;

import isobench.plants.Maths;
import java.util.Arrays;

/**
 * How scattered points lie, and how much near ones differ.
 *
 * @param isTrack whether most were logged on the way: they lie in lines, or in heaps at stops
 * @param gap the median distance from a place on the map to the nearest point
 * @param noise the standard deviation of a reading, from the differences between neighbours
 */
record Spacing(boolean isTrack, double gap, double noise) {
  private static final int MAX_SAMPLED = 500;
  private static final int NEIGHBOURS = 9;

  /** Neighbours lie in a line if their variance across it is under this share of that along it. */
  private static final double LINE = 0.05;

  /** They are a heap if they all lie within this share of the gap. */
  private static final double HEAP = 0.25;

  /** The median size of the difference of two normal draws, in deviations of one: 0.6745 √2. */
  private static final double MEDIAN_DIFFERENCE = 0.954;

  static Spacing of(PointTree points, Coverage coverage) {
    double gap = coverage.typicalDistance();
    double[] differences = new double[Math.min(MAX_SAMPLED, points.size())];
    int onTrack = 0;
    for (int k = 0; k < differences.length; k++) {
      int point = (int) ((long) k * points.size() / differences.length);
      int[] near = points.neighbours(point, NEIGHBOURS);
      differences[k] = Math.abs(points.values[near[1]] - points.values[point]);
      boolean heap = points.distance(point, near[near.length - 1]) < HEAP * gap;
      onTrack += near.length == NEIGHBOURS && (heap || isLine(points, near)) ? 1 : 0;
    }
    Arrays.sort(differences);
    return new Spacing(
        2 * onTrack > differences.length,
        gap,
        differences[differences.length / 2] / MEDIAN_DIFFERENCE);
  }

  private static boolean isLine(PointTree points, int[] near) {
    double meanX = Arrays.stream(near).mapToDouble(i -> points.xs[i]).sum() / near.length;
    double meanY = Arrays.stream(near).mapToDouble(i -> points.ys[i]).sum() / near.length;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i : near) {
      xx += (points.xs[i] - meanX) * (points.xs[i] - meanX);
      xy += (points.xs[i] - meanX) * (points.ys[i] - meanY);
      yy += (points.ys[i] - meanY) * (points.ys[i] - meanY);
    }
    double half = Maths.length((xx - yy) / 2, xy);
    return (xx + yy) / 2 - half < LINE * ((xx + yy) / 2 + half);
  }
}
