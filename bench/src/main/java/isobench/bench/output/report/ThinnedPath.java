package isobench.bench.output.report;

import java.util.Arrays;

/**
 * A path of any length in fixed memory. Thinning by time would join places that are laps apart, so
 * it thins by place: it keeps the first point in each square of a grid, and coarsens the grid when
 * it is full. A lap over old ground costs nothing, and an excursion always shows.
 */
final class ThinnedPath {
  private static final double FINEST = 1e-4; // m
  private static final long NO_SQUARE = Long.MIN_VALUE;

  /** The line is broken where it left out more of the path than this many squares. */
  private static final double LONGEST_BRIDGE = 6;

  private final double[] xs;
  private final double[] ys;
  private final double[] skipped; // m flown over old ground before each point
  private final long[] visited; // an open-addressed set of squares, at most half full
  private int count;
  private double side = FINEST;
  private double pending; // m flown over old ground since the last point that was kept
  private double lastX;
  private double lastY;

  ThinnedPath(int capacity) {
    xs = new double[capacity];
    ys = new double[capacity];
    skipped = new double[capacity];
    visited = new long[4 * Integer.highestOneBit(capacity)];
    Arrays.fill(visited, NO_SQUARE);
  }

  void add(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return;
    }
    while (count == xs.length) {
      coarsen();
    }
    offer(x, y);
  }

  private void offer(double x, double y) {
    if (visit(x, y)) {
      xs[count] = x;
      ys[count] = y;
      skipped[count++] = pending;
      pending = 0;
    } else {
      pending += Math.abs(x - lastX) + Math.abs(y - lastY);
    }
    lastX = x;
    lastY = y;
  }

  private void coarsen() {
    double pendingAtEnd = pending;
    double endX = lastX;
    double endY = lastY;
    side *= 2;
    count = 0;
    pending = 0;
    Arrays.fill(visited, NO_SQUARE);
    for (int i = 0; i < xs.length; i++) {
      pending += skipped[i];
      offer(xs[i], ys[i]);
    }
    pending += pendingAtEnd;
    lastX = endX;
    lastY = endY;
  }

  /** Whether the place's square is new. */
  private boolean visit(double x, double y) {
    long square = ((long) Math.floor(x / side) << 32) + (long) Math.floor(y / side);
    int slot = (int) ((square * 0x9E3779B97F4A7C15L) >>> 40) & (visited.length - 1);
    while (visited[slot] != NO_SQUARE) {
      if (visited[slot] == square) {
        return false;
      }
      slot = (slot + 1) & (visited.length - 1);
    }
    visited[slot] = square;
    return true;
  }

  /** The points that were kept, with a gap wherever the flight went on over old ground. */
  Series series() {
    Series path = new Series(new double[2 * count], new double[2 * count]);
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (skipped[i] > LONGEST_BRIDGE * side) {
        path.x()[size] = Double.NaN;
        path.y()[size++] = Double.NaN;
      }
      path.x()[size] = xs[i];
      path.y()[size++] = ys[i];
    }
    return path.first(size);
  }
}
