package isobench.maps.surface;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Scattered points that go right round the Earth. Those near the seam are repeated beyond it, and
 * across a band there the surface fades from one copy to the other.
 */
final class GlobalScatter implements Surface {
  /** Points over more degrees of longitude than this are taken to close the circle. */
  static final double MIN_WIDTH = 330;

  private static final double OVERLAP = 60; // degrees repeated at either end
  private static final double BAND = 10; // degrees

  private final Box extent;
  private final Surface unrolled;

  GlobalScatter(Points points, Fit fit) {
    Box box = points.bounds();
    extent = new Box(box.west(), box.south(), box.west() + 360, box.north());
    int n = points.xs.length;
    int[] copies =
        IntStream.range(0, 3 * n)
            .filter(i -> Math.abs(shifted(points, i) - extent.middleX()) <= 180 + OVERLAP)
            .toArray();
    unrolled =
        new ScatteredSurface(
            Arrays.stream(copies).mapToDouble(i -> shifted(points, i)).toArray(),
            Arrays.stream(copies).mapToDouble(i -> points.ys[i / 3]).toArray(),
            Arrays.stream(copies).mapToDouble(i -> points.values[i / 3]).toArray(),
            points.masked,
            fit);
  }

  @Override
  public Box extent() {
    return extent;
  }

  @Override
  public double value(double x, double y, double seconds) {
    double own = unrolled.value(x, y, seconds);
    double s = (x - extent.west()) / BAND;
    return s < 1 ? own + fade(s) * (unrolled.value(x + 360, y, seconds) - own) : own;
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    unrolled.gradient(x, y, seconds, gradient);
    double s = (x - extent.west()) / BAND;
    if (s < 1) {
      double east = gradient[0];
      double north = gradient[1];
      double step = unrolled.value(x + 360, y, seconds) - unrolled.value(x, y, seconds);
      unrolled.gradient(x + 360, y, seconds, gradient);
      gradient[0] = east + fade(s) * (gradient[0] - east) - 6 * s * (1 - s) / BAND * step;
      gradient[1] = north + fade(s) * (gradient[1] - north);
    }
  }

  @Override
  public double sketch(double x, double y) {
    return unrolled.sketch(x, y);
  }

  @Override
  public SurfaceRange range() {
    return unrolled.range();
  }

  @Override
  public double crossValidatedError() {
    return unrolled.crossValidatedError();
  }

  @Override
  public double averagedOver() {
    return unrolled.averagedOver();
  }

  /** Copy 3i + k of point i lies k − 1 turns to the east of it. */
  private static double shifted(Points points, int copy) {
    return points.xs[copy / 3] + 360.0 * (copy % 3 - 1);
  }

  private static double fade(double s) {
    return (1 - s) * (1 - s) * (1 + 2 * s);
  }
}
