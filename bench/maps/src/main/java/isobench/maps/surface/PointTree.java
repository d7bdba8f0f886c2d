package isobench.maps.surface;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A balanced k-d tree that needs no nodes: the points are ordered so that the middle of every range
 * splits it, by x and by y in turn. Points must be distinct.
 */
final class PointTree {
  final double[] xs;
  final double[] ys;
  final double[] values;

  /** Takes over the arrays and reorders them. */
  PointTree(double[] xs, double[] ys, double[] values) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    build(0, xs.length, true);
  }

  /** A tree of copies of the wanted points, with each x multiplied by {@code aspect}. */
  static PointTree of(
      double[] xs, double[] ys, double[] values, double aspect, IntPredicate wanted) {
    int count = (int) IntStream.range(0, xs.length).filter(wanted).count();
    double[] keptXs = new double[count];
    double[] keptYs = new double[count];
    double[] keptValues = new double[count];
    for (int i = 0; i < xs.length; i++) {
      if (wanted.test(i)) {
        keptXs[--count] = xs[i] * aspect;
        keptYs[count] = ys[i];
        keptValues[count] = values[i];
      }
    }
    return new PointTree(keptXs, keptYs, keptValues);
  }

  int size() {
    return xs.length;
  }

  /** A tree of some of the points. */
  PointTree only(IntPredicate wanted) {
    return of(xs, ys, values, 1, wanted);
  }

  /** Up to {@code count} points, nearest to one of them first, which is that point itself. */
  int[] neighbours(int point, int count) {
    return nearest(xs[point], ys[point], Box.around(0, 0, Double.POSITIVE_INFINITY), count);
  }

  double distance(int point, int other) {
    return Math.sqrt(squaredDistance(point, xs[other], ys[other]));
  }

  double squaredDistance(int point, double x, double y) {
    double dx = xs[point] - x;
    double dy = ys[point] - y;
    return dx * dx + dy * dy;
  }

  /** The point nearest to a place. Allocates nothing. */
  int nearest(double x, double y) {
    return nearest(x, y, 0, size(), true, size() / 2);
  }

  /** Offers each point in the box to the visitor, until it returns false; true if it never did. */
  boolean visit(Box box, IntPredicate visitor) {
    return visit(box, visitor, 0, size(), true);
  }

  /** Up to {@code count} points in the box, nearest to the place first. */
  int[] nearest(double x, double y, Box box, int count) {
    var found = new NearestFew(count);
    gather(x, y, box, found, 0, size(), true);
    return found.points();
  }

  private int nearest(double x, double y, int from, int to, boolean byX, int best) {
    if (from >= to) {
      return best;
    }
    int middle = (from + to) >>> 1;
    if (squaredDistance(middle, x, y) < squaredDistance(best, x, y)) {
      best = middle;
    }
    double beyond = byX ? x - xs[middle] : y - ys[middle];
    boolean low = beyond < 0;
    best = nearest(x, y, low ? from : middle + 1, low ? middle : to, !byX, best);
    return beyond * beyond < squaredDistance(best, x, y)
        ? nearest(x, y, low ? middle + 1 : from, low ? to : middle, !byX, best)
        : best;
  }

  private boolean visit(Box box, IntPredicate visitor, int from, int to, boolean byX) {
    if (from >= to) {
      return true;
    }
    int middle = (from + to) >>> 1;
    return (!box.contains(xs[middle], ys[middle]) || visitor.test(middle))
        && (!reaches(box, middle, byX, true) || visit(box, visitor, from, middle, !byX))
        && (!reaches(box, middle, byX, false) || visit(box, visitor, middle + 1, to, !byX));
  }

  private void gather(
      double x, double y, Box box, NearestFew found, int from, int to, boolean byX) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    if (box.contains(xs[middle], ys[middle])) {
      found.offer(middle, squaredDistance(middle, x, y));
    }
    double beyond = byX ? x - xs[middle] : y - ys[middle];
    boolean low = beyond < 0;
    if (reaches(box, middle, byX, low)) {
      gather(x, y, box, found, low ? from : middle + 1, low ? middle : to, !byX);
    }
    if (beyond * beyond < found.bar() && reaches(box, middle, byX, !low)) {
      gather(x, y, box, found, low ? middle + 1 : from, low ? to : middle, !byX);
    }
  }

  /** Whether the box reaches the low or the high side of a splitting point. */
  private boolean reaches(Box box, int split, boolean byX, boolean low) {
    if (byX) {
      return low ? box.west() <= xs[split] : box.east() >= xs[split];
    }
    return low ? box.south() <= ys[split] : box.north() >= ys[split];
  }

  private void build(int from, int to, boolean byX) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      select(byX ? xs : ys, byX ? ys : xs, from, to - 1, middle);
      build(from, middle, !byX);
      build(middle + 1, to, !byX);
    }
  }

  /**
   * Hoare's selection. Ties go by the other coordinate, so the order of the input leaves no trace.
   */
  private void select(double[] first, double[] second, int left, int right, int wanted) {
    long scramble = right;
    while (left < right) {
      scramble = scramble * 6364136223846793005L + 1442695040888963407L;
      int pivot = left + (int) ((scramble >>> 33) % (right - left + 1));
      double major = first[pivot];
      double minor = second[pivot];
      int i = left;
      int j = right;
      while (i <= j) {
        while (first[i] < major || (first[i] == major && second[i] < minor)) {
          i++;
        }
        while (first[j] > major || (first[j] == major && second[j] > minor)) {
          j--;
        }
        if (i <= j) {
          swap(xs, i, j);
          swap(ys, i, j);
          swap(values, i++, j--);
        }
      }
      if (j < wanted) {
        left = i;
      }
      if (wanted < i) {
        right = j;
      }
    }
  }

  private static void swap(double[] array, int i, int j) {
    double kept = array[i];
    array[i] = array[j];
    array[j] = kept;
  }

  /** The nearest few of the points offered, kept in order. */
  private static final class NearestFew {
    private final int[] points;
    private final double[] distances;
    private int count;

    NearestFew(int capacity) {
      points = new int[capacity];
      distances = new double[capacity];
    }

    /** What a squared distance must be under to get in. */
    double bar() {
      return count < points.length ? Double.POSITIVE_INFINITY : distances[count - 1];
    }

    void offer(int point, double distance) {
      if (distance < bar()) {
        count = Math.min(count + 1, points.length);
        int slot = count - 1;
        for (; slot > 0 && distances[slot - 1] > distance; slot--) {
          points[slot] = points[slot - 1];
          distances[slot] = distances[slot - 1];
        }
        points[slot] = point;
        distances[slot] = distance;
      }
    }

    int[] points() {
      return Arrays.copyOf(points, count);
    }
  }
}
