package isobench.maps.surface;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the range of a surface through scattered points. A large map would take long to fit all
 * over, so there it looks round the extremes, round the steepest pairs, and at places between.
 */
final class PointRange {
  private static final int MAX_POINTS_TO_SEARCH = 4000;
  private static final int PLACES = 128;

  /** Points that are this near in the tree's order are near on the ground, as a rule. */
  private static final int PAIRS = 4;

  private PointRange() {}

  static SurfaceRange of(PointTree points, Patch root, DoubleBinaryOperator surface) {
    var search = new RangeSearch(surface);
    int size = points.size();
    int lowest = 0;
    int highest = 0;
    for (int i = 0; i < size; i++) {
      lowest = points.values[i] < points.values[lowest] ? i : lowest;
      highest = points.values[i] > points.values[highest] ? i : highest;
    }
    IntStream suspects = IntStream.of(lowest, highest);
    if (size <= MAX_POINTS_TO_SEARCH) {
      root.forEachLeaf(search::probe);
    } else {
      Box box = Box.of(points.xs, points.ys);
      for (int k = 0; k < PLACES; k++) {
        search.probe(root.leafAt(box.spreadX(k, PLACES), box.spreadY(k)).square());
      }
      suspects =
          IntStream.concat(
              suspects,
              IntStream.range(0, PLACES)
                  .map(k -> steepest(points, k * size / PLACES, (k + 1) * size / PLACES)));
    }
    // The middle probe of such a box is on the point itself.
    suspects.forEach(
        i -> {
          double side = root.leafAt(points.xs[i], points.ys[i]).square().width();
          search.probe(Box.around(points.xs[i], points.ys[i], side / 2));
        });
    return search.beside(points.values[lowest], points.values[highest]);
  }

  private static int steepest(PointTree points, int from, int to) {
    int best = from;
    double most = 0;
    for (int i = from; i < to; i++) {
      for (int j = i + 1; j <= i + PAIRS && j < points.size(); j++) {
        double slope = Math.abs(points.values[i] - points.values[j]) / points.distance(i, j);
        if (slope > most) {
          most = slope;
          best = i;
        }
      }
    }
    return best;
  }
}
