package isobench.maps.surface;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.util.FastMath;

/** The surface of least bending through a few dozen points: a plane plus a sum of r² ln r². */
final class ThinPlate implements Spline {
  /** Keeps the system solvable when points nearly coincide or lie on one line. */
  private static final double RIDGE = 1e-13;

  private final double originX;
  private final double originY;
  private final double perLength;
  private final double base;
  private final double[] us;
  private final double[] vs;

  /** One for each point, then the plane's constant and its slopes in u and v. */
  private final double[] weights;

  ThinPlate(double[] xs, double[] ys, double[] values) {
    int n = xs.length;
    Box box = Box.of(xs, ys);
    originX = box.middleX();
    originY = box.middleY();
    perLength = n == 1 ? 1 : 1 / Math.max(box.width(), box.height());
    base = values[0];
    us = new double[n];
    vs = new double[n];
    double[][] system = new double[n + 3][n + 3];
    double[] wanted = new double[n + 3];
    for (int i = 0; i < n; i++) {
      us[i] = (xs[i] - originX) * perLength;
      vs[i] = (ys[i] - originY) * perLength;
      for (int j = 0; j < i; j++) {
        system[i][j] = system[j][i] = kernel(us[i] - us[j], vs[i] - vs[j]);
      }
      system[i][i] = RIDGE;
      system[i][n] = system[n][i] = 1;
      system[i][n + 1] = system[n + 1][i] = us[i];
      system[i][n + 2] = system[n + 2][i] = vs[i];
      wanted[i] = values[i] - base;
    }
    system[n + 1][n + 1] = system[n + 2][n + 2] = -RIDGE;
    weights =
        new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(wanted, false))
            .toArray();
  }

  @Override
  public double at(double x, double y, double[] gradient) {
    int n = us.length;
    double u = (x - originX) * perLength;
    double v = (y - originY) * perLength;
    double sum = weights[n] + weights[n + 1] * u + weights[n + 2] * v;
    double slopeU = weights[n + 1];
    double slopeV = weights[n + 2];
    for (int i = 0; i < n; i++) {
      double du = u - us[i];
      double dv = v - vs[i];
      double squared = du * du + dv * dv;
      double log = log(squared);
      sum += weights[i] * (squared * log);
      slopeU += 2 * weights[i] * (log + 1) * du;
      slopeV += 2 * weights[i] * (log + 1) * dv;
    }
    gradient[0] = slopeU * perLength;
    gradient[1] = slopeV * perLength;
    return base + sum;
  }

  private static double kernel(double du, double dv) {
    double squared = du * du + dv * dv;
    return squared * log(squared);
  }

  /** Finite at zero, where it is always multiplied by zero. */
  private static double log(double squared) {
    return FastMath.log(squared + Double.MIN_NORMAL);
  }
}
