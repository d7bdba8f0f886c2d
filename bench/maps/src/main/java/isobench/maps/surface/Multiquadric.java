package isobench.maps.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * A constant plus a sum of cones with rounded tips, one at each point (Hardy, 1971). It has no
 * stiffness to carry a steep slope on past a point, so it hardly overshoots.
 */
final class Multiquadric implements Spline {
  /**
   * A tip's radius, as a share of the distance to the next point, where points are evenly spread.
   */
  private static final double ROUNDING = 0.5;

  private static final double RIDGE = 1e-13;

  private final double[] xs;
  private final double[] ys;
  private final double[] squaredTips;

  /** One for each point, and then the constant. */
  private final double[] weights;

  /** Through two or more distinct points. */
  Multiquadric(double[] xs, double[] ys, double[] values) {
    this.xs = xs;
    this.ys = ys;
    int n = xs.length;
    squaredTips = IntStream.range(0, n).mapToDouble(this::squaredTip).toArray();
    Box box = Box.of(xs, ys);
    double size = box.width() + box.height();
    double[][] system = new double[n + 1][n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        system[i][j] = cone(j, xs[i], ys[i]);
      }
      system[i][i] -= RIDGE * size;
      system[i][n] = 1;
      system[n][i] = size;
    }
    weights =
        new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(Arrays.copyOf(values, n + 1), false))
            .toArray();
  }

  @Override
  public double at(double x, double y, double[] gradient) {
    double sum = weights[xs.length];
    gradient[0] = gradient[1] = 0;
    for (int i = 0; i < xs.length; i++) {
      double height = cone(i, x, y);
      sum += weights[i] * height;
      gradient[0] += weights[i] * (x - xs[i]) / height;
      gradient[1] += weights[i] * (y - ys[i]) / height;
    }
    return sum;
  }

  /** The tips of a close pair are sharper still, since a round one would overshoot its twin. */
  private double squaredTip(int point) {
    double[] squared = new double[xs.length];
    Arrays.setAll(squared, i -> squaredDistance(i, xs[point], ys[point]));
    Arrays.sort(squared);
    return ROUNDING
        * ROUNDING
        * squared[1]
        * Math.sqrt(squared[1] / squared[Math.min(3, xs.length - 1)]);
  }

  private double cone(int point, double x, double y) {
    return Math.sqrt(squaredDistance(point, x, y) + squaredTips[point]);
  }

  private double squaredDistance(int point, double x, double y) {
    return (x - xs[point]) * (x - xs[point]) + (y - ys[point]) * (y - ys[point]);
  }
}
