package isobench.maps.surface;

import isobench.plants.BadInput;
import java.util.function.IntToDoubleFunction;

/**
 * A surface through scattered points: small splines, blended by a partition of unity.
 *
 * <p>Loading only sorts the points. A spline is fitted when a look-up first comes near it, so a
 * flight pays for the ground that it covers and not for the map.
 */
final class ScatteredSurface implements Surface {
  /** With more points than this, fitting all over the map takes too long for a sketch. */
  private static final int MAX_POINTS_TO_FIT = 20_000;

  /** Turns x into the units of y, so that distances are the same in all directions. */
  private final double aspect;

  private final Box extent;
  private final PointTree points;
  private final Coverage coverage;
  private final Patch root;
  private final Fit fit;
  private final double averagedOver; // m

  /**
   * Each sample of a flight asks again and again at two places: its own, and one on the isoline.
   */
  @SuppressWarnings("ThreadLocalUsage") // each surface has look-ups of its own
  private final ThreadLocal<LookUp[]> lastTwo =
      ThreadLocal.withInitial(() -> new LookUp[] {new LookUp(), new LookUp()});

  /** What was found at a place. */
  private static final class LookUp {
    final double[] gradient = new double[2];
    double mapX = Double.NaN;
    double y;
    double value;

    boolean isAt(double otherX, double otherY) {
      return mapX == otherX && y == otherY;
    }
  }

  ScatteredSurface(double[] xs, double[] ys, double[] values, boolean masked, Fit fit) {
    this.fit = fit;
    extent = Box.of(xs, ys);
    aspect = fit.aspect(extent.middleY());
    points = PointTree.of(xs, ys, values, aspect, i -> !Double.isNaN(values[i]));
    if (points.size() < 3) {
      throw new BadInput("a map needs values at 3 places or more, and this has " + points.size());
    }
    PointTree blanks = PointTree.of(xs, ys, values, aspect, i -> Double.isNaN(values[i]));
    coverage = new Coverage(points, blanks, masked, fit.maxGap() / fit.unit());
    PointTree nodes = points;
    Spline.Fitter fitter = (east, north, heights, used) -> new ThinPlate(east, north, heights);
    if (fit.bounded()) {
      var thinning = new Thinning(points, Spacing.of(points, coverage));
      nodes = thinning.means();
      fitter =
          (east, north, heights, used) -> new BoundedSpline(east, north, heights, used, coverage);
      averagedOver = nodes.size() < points.size() ? thinning.widest() * fit.unit() : 0;
    } else {
      averagedOver = 0;
    }
    root = new Patch(nodes, heights(nodes, fit), fitter, Box.of(points.xs, points.ys));
  }

  private static IntToDoubleFunction heights(PointTree nodes, Fit fit) {
    return fit.smoothing() > 0
        ? new PointBlur(nodes, fit.smoothing() / fit.unit())
        : point -> nodes.values[point];
  }

  @Override
  public Box extent() {
    return extent;
  }

  @Override
  public double value(double mapX, double y, double seconds) {
    return lookUp(mapX, y).value;
  }

  @Override
  public void gradient(double mapX, double y, double seconds, double[] gradient) {
    System.arraycopy(lookUp(mapX, y).gradient, 0, gradient, 0, 2);
  }

  private LookUp lookUp(double mapX, double y) {
    LookUp[] known = lastTwo.get();
    if (known[0].isAt(mapX, y)) {
      return known[0];
    }
    LookUp older = known[1];
    if (!older.isAt(mapX, y)) {
      older.value = blend(mapX * aspect, y, older.gradient);
      older.mapX = mapX;
      older.y = y;
    }
    known[1] = known[0];
    known[0] = older;
    return older;
  }

  /** Returns the value, and writes the gradient. */
  private double blend(double x, double y, double[] gradient) {
    if (!coverage.contains(x, y)) {
      gradient[0] = gradient[1] = Double.NaN;
      return Double.NaN;
    }
    double mean = 0;
    double total = 0;
    double totalX = 0;
    double totalY = 0;
    double sum = 0;
    double sumX = 0;
    double sumY = 0;
    double base = 0;
    for (Patch leaf : root.leavesNear(x, y)) {
      double weight = leaf.weight(x, y);
      if (weight > 0) {
        double value = leaf.spline().at(x, y, gradient);
        base = total == 0 ? value : base;
        double weightX = weight * leaf.relativeSlopeX(x);
        double weightY = weight * leaf.relativeSlopeY(y);
        total += weight;
        mean += (value - mean) * (weight / total);
        totalX += weightX;
        totalY += weightY;
        sum += weight * (value - base);
        sumX += weightX * (value - base) + weight * gradient[0];
        sumY += weightY * (value - base) + weight * gradient[1];
      }
    }
    gradient[0] = (sumX - sum / total * totalX) / total * aspect;
    gradient[1] = (sumY - sum / total * totalY) / total;
    return mean;
  }

  @Override
  public double sketch(double mapX, double y) {
    double x = mapX * aspect;
    return points.size() > MAX_POINTS_TO_FIT && coverage.contains(x, y)
        ? points.values[points.nearest(x, y)]
        : value(mapX, y, 0);
  }

  @Override
  public SurfaceRange range() {
    return PointRange.of(points, root, (x, y) -> value(x / aspect, y, 0));
  }

  @Override
  public double crossValidatedError() {
    Spacing spacing = Spacing.of(points, coverage);
    var flat = new Fit(false, fit.unit(), fit.smoothing(), fit.maxGap(), fit.bounded());
    return CrossValidation.ofPoints(
        points,
        spacing.isTrack() ? 2 * spacing.gap() : 0,
        rest -> new ScatteredSurface(rest.xs, rest.ys, rest.values, false, flat));
  }

  @Override
  public double averagedOver() {
    return averagedOver;
  }
}
