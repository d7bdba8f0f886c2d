package isobench.maps.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A spline that keeps near the range of its own points, and above zero if they do. It is a thin
 * plate, which is the smoother, unless that swings; then it is a multiquadric. What is left of an
 * overshoot is squeezed, with no kink.
 */
final class BoundedSpline implements Spline {
  /** How far it may pass its points' range, as a share of that. */
  private static final double MARGIN = 0.04;

  /** How much room to bend it needs above zero, as a share of the same. */
  private static final double LEAST_MARGIN = 0.002;

  /** A plate that strays from the multiquadric by more than this share of it is swinging. */
  private static final double AGREEMENT = 0.08;

  private static final int PROBES = 7; // along each side

  private final Spline inner;

  /** Values from low to high are left alone, and none reaches the floor or the ceiling. */
  private final double low;

  private final double high;
  private final double floor;
  private final double ceiling;

  BoundedSpline(double[] xs, double[] ys, double[] values, Box used, Coverage coverage) {
    DoubleSummaryStatistics own = Arrays.stream(values).summaryStatistics();
    double span = own.getMax() - own.getMin();
    high = own.getMax();
    ceiling = high + MARGIN * span;
    floor = Math.max(own.getMin() - MARGIN * span, own.getMin() < 0 ? Double.NEGATIVE_INFINITY : 0);
    low = Math.max(own.getMin(), floor + LEAST_MARGIN * span);
    var plate = new ThinPlate(xs, ys, values);
    Spline cones = span == 0 ? plate : new Multiquadric(xs, ys, values);
    inner = agree(plate, cones, AGREEMENT * span, used, coverage) ? plate : cones;
  }

  @Override
  public double at(double x, double y, double[] gradient) {
    double free = inner.at(x, y, gradient);
    double excess = excess(free);
    if (excess == 0) {
      return free;
    }
    double squeeze = Math.sqrt(1 + excess * excess);
    double flattening = (1 + excess * excess) * squeeze;
    gradient[0] /= flattening;
    gradient[1] /= flattening;
    double edge = free > high ? high : low;
    return edge + (free - edge) / squeeze;
  }

  /** How many margins a value lies outside. */
  private double excess(double free) {
    if (free > high && ceiling > high) {
      return (free - high) / (ceiling - high);
    }
    return free < low && floor < low ? (low - free) / (low - floor) : 0;
  }

  private static boolean agree(
      Spline one, Spline other, double tolerance, Box box, Coverage coverage) {
    double[] slopes = new double[2];
    for (int i = 0; i < PROBES; i++) {
      for (int j = 0; j < PROBES; j++) {
        double x = box.west() + box.width() * (i + 0.5) / PROBES;
        double y = box.south() + box.height() * (j + 0.5) / PROBES;
        if (Math.abs(one.at(x, y, slopes) - other.at(x, y, slopes)) > tolerance
            && coverage.contains(x, y)) {
          return false;
        }
      }
    }
    return true;
  }
}
