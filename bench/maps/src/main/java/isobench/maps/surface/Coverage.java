package isobench.maps.surface;

import java.util.Arrays;

/**
 * Where scattered points have data: inside their convex hull, not far out in a gap, and not nearest
 * to a hole.
 */
final class Coverage {
  /**
   * A gap is this many times the median distance to the nearest point. Among points strewn evenly
   * at random, one place in 10¹⁰ is as far as that.
   */
  private static final double GAP_FACTOR = 6;

  private static final int SURVEY_SIDE = 32;

  /** A blank point is part of a hole if half of this many neighbours are blank too. */
  private static final int NEIGHBOURS = 6;

  private final PointTree points;
  private final PointTree blanks;
  private final Hull hull;
  private final double squaredGap;

  Coverage(PointTree points, PointTree blanks, boolean masked, double maxGap) {
    this.points = points;
    this.blanks = masked ? blanks : holes(points, blanks);
    hull = new Hull(points.xs, points.ys);
    squaredGap = maxGap > 0 ? maxGap * maxGap : GAP_FACTOR * GAP_FACTOR * medianSquaredDistance();
  }

  /** The median distance from a place inside the hull to the nearest point. */
  double typicalDistance() {
    Box box = Box.of(points.xs, points.ys);
    // A sliver of a hull, which no probe hit, has an infinite one.
    return Math.min(Math.sqrt(medianSquaredDistance()), Math.max(box.width(), box.height()) / 8);
  }

  boolean contains(double x, double y) {
    if (!hull.contains(x, y)) {
      return false;
    }
    double squared = points.squaredDistance(points.nearest(x, y), x, y);
    return squared <= squaredGap
        && (blanks.size() == 0 || squared <= blanks.squaredDistance(blanks.nearest(x, y), x, y));
  }

  private double medianSquaredDistance() {
    Box box = Box.of(points.xs, points.ys);
    double[] found = new double[SURVEY_SIDE * SURVEY_SIDE];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      double x = box.spreadX(i, found.length);
      double y = box.spreadY(i);
      if (hull.contains(x, y)) {
        found[count++] = points.squaredDistance(points.nearest(x, y), x, y);
      }
    }
    Arrays.sort(found, 0, count);
    return count == 0 ? Double.POSITIVE_INFINITY : found[count / 2];
  }

  /** A lone station that did not report leaves no hole; a whole region without values does. */
  private static PointTree holes(PointTree points, PointTree blanks) {
    return blanks.only(i -> inHole(points, blanks, i));
  }

  private static boolean inHole(PointTree points, PointTree blanks, int blank) {
    double x = blanks.xs[blank];
    double y = blanks.ys[blank];
    Box anywhere = Box.around(x, y, Double.POSITIVE_INFINITY);
    int rank = NEIGHBOURS / 2;
    int[] others = blanks.nearest(x, y, anywhere, rank + 1); // the first is this one
    int[] known = points.nearest(x, y, anywhere, rank + 1);
    return others.length > rank
        && blanks.squaredDistance(others[rank], x, y)
            <= points.squaredDistance(known[known.length - 1], x, y);
  }
}
