package isobench.maps.surface;

import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The convex hull of some points, found by Quickhull. */
final class Hull {
  /** A place this far outside, as a share of the hull's size, is only rounding away from it. */
  private static final double SLACK = 1e-9;

  private final double[] xs;
  private final double[] ys;
  private final double slack;

  /** The corners from west to east along each side. */
  private final int[] south;

  private final int[] north;

  Hull(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    Box box = Box.of(xs, ys);
    slack = SLACK * (box.width() + box.height());
    south = side(-1);
    north = side(1);
    if (!(area(north) - area(south) > slack * (box.width() + box.height()))) {
      throw new BadInput("its points lie on one line, and a map needs an area");
    }
  }

  boolean contains(double x, double y) {
    return x >= xs[south[0]] - slack
        && x <= xs[south[south.length - 1]] + slack
        && beyond(south, x, y) >= -slack
        && beyond(north, x, y) <= slack;
  }

  /** How far a place lies to the north of a side's nearest edge, or a little less. */
  private double beyond(int[] side, double x, double y) {
    int low = 0;
    int high = side.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (xs[side[middle]] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    int a = side[low];
    int b = side[high];
    return cross(a, b, x, y) / (xs[b] - xs[a] + Math.abs(ys[b] - ys[a]));
  }

  private double area(int[] side) {
    double sum = 0;
    for (int i = 1; i < side.length; i++) {
      sum += (xs[side[i]] - xs[side[i - 1]]) * ((ys[side[i]] + ys[side[i - 1]]) / 2 - ys[0]);
    }
    return sum;
  }

  private int[] side(int up) {
    int west = 0;
    int east = 0;
    for (int i = 1; i < xs.length; i++) {
      west = xs[i] < xs[west] || (xs[i] == xs[west] && up * ys[i] > up * ys[west]) ? i : west;
      east = xs[i] > xs[east] || (xs[i] == xs[east] && up * ys[i] > up * ys[east]) ? i : east;
    }
    int[] order = new int[xs.length];
    Arrays.setAll(order, i -> i);
    var corners = IntStream.builder().add(west);
    addCorners(west, east, up, order, 0, xs.length, corners);
    return corners.add(east).build().toArray();
  }

  /** Adds, from west to east, the corners that lie outside the chord from a to b. */
  private void addCorners(
      int a, int b, int up, int[] order, int from, int to, IntStream.Builder corners) {
    int outside = from;
    int farthest = -1;
    double most = 0;
    for (int i = from; i < to; i++) {
      int point = order[i];
      double height = up * cross(a, b, xs[point], ys[point]);
      if (height > 0 && xs[point] > xs[a] && xs[point] < xs[b]) {
        order[i] = order[outside];
        order[outside++] = point;
        if (height > most) {
          most = height;
          farthest = point;
        }
      }
    }
    if (farthest >= 0) {
      addCorners(a, farthest, up, order, from, outside, corners);
      corners.add(farthest);
      addCorners(farthest, b, up, order, from, outside, corners);
    }
  }

  private double cross(int a, int b, double x, double y) {
    return (xs[b] - xs[a]) * (y - ys[a]) - (ys[b] - ys[a]) * (x - xs[a]);
  }
}
