package isobench.maps.geo;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.util.FastMath;

/**
 * Goes from a local plane to a projected map by a polynomial that is fitted once. Proj4J itself
 * allocates, is not safe to share, and gives bits that may differ between machines.
 */
final class ProjectedFrame implements MapFrame {
  private static final int DEGREE = 6;
  private static final int NODES = 9; // each way

  /** The last bits of Proj4J's results are dropped, at about a tenth of a millimetre. */
  private static final double GRAIN = 0x1p-13;

  private final double radius;

  /**
   * The coefficient of uⁱvʲ is at i·(DEGREE + 1) + j, where u and v are x and y over the radius.
   */
  private final double[] east;

  private final double[] north;

  /** Holds to within a few parts in a million out to the radius (m), and is exact at the origin. */
  ProjectedFrame(Projection projection, LocalPlane plane, double mapX, double mapY, double radius) {
    this.radius = radius;
    double grain = GRAIN / projection.unit();
    double[] origin = projection.fromLonLat(plane.mapX(0, 0), plane.mapY(0, 0));
    double[][] terms = new double[NODES * NODES][];
    double[][] offsets = new double[2][terms.length];
    for (int node = 0; node < terms.length; node++) {
      double u = chebyshev(node % NODES);
      double v = chebyshev(node / NODES);
      double x = u * radius;
      double y = v * radius;
      double[] place = projection.fromLonLat(plane.mapX(x, y), plane.mapY(x, y));
      terms[node] = terms(u, v);
      offsets[0][node] = Math.rint((place[0] - origin[0]) / grain) * grain;
      offsets[1][node] = Math.rint((place[1] - origin[1]) / grain) * grain;
    }
    DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(terms)).getSolver();
    east = spread(mapX, solver.solve(new ArrayRealVector(offsets[0])).toArray());
    north = spread(mapY, solver.solve(new ArrayRealVector(offsets[1])).toArray());
  }

  @Override
  public double mapX(double x, double y) {
    return evaluate(east, x, y, 0, 0);
  }

  @Override
  public double mapY(double x, double y) {
    return evaluate(north, x, y, 0, 0);
  }

  @Override
  public void toMetres(double x, double y, double[] gradient) {
    double perMapX = gradient[0] / radius;
    double perMapY = gradient[1] / radius;
    gradient[0] = perMapX * evaluate(east, x, y, 1, 0) + perMapY * evaluate(north, x, y, 1, 0);
    gradient[1] = perMapX * evaluate(east, x, y, 0, 1) + perMapY * evaluate(north, x, y, 0, 1);
  }

  /** The polynomial, or with byU or byV at 1 its derivative, by Horner's rule. */
  private double evaluate(double[] coefficients, double x, double y, int byU, int byV) {
    double u = x / radius;
    double v = y / radius;
    if (Math.abs(u) > 2 || Math.abs(v) > 2) {
      return Double.NaN; // far outside its fit, a polynomial could fold back onto the map
    }
    double sum = 0;
    for (int i = DEGREE; i >= byU; i--) {
      double inner = 0;
      for (int j = DEGREE - i; j >= byV; j--) {
        inner = inner * v + coefficients[i * (DEGREE + 1) + j] * (byV == 1 ? j : 1);
      }
      sum = sum * u + inner * (byU == 1 ? i : 1);
    }
    return sum;
  }

  private static double chebyshev(int node) {
    return FastMath.cos(Math.PI * (node + 0.5) / NODES);
  }

  /** Every power up to the degree, but for the constant. */
  private static double[] terms(double u, double v) {
    double[] terms = new double[(DEGREE + 1) * (DEGREE + 2) / 2 - 1];
    int next = 0;
    for (int i = 0; i <= DEGREE; i++) {
      for (int j = i == 0 ? 1 : 0; i + j <= DEGREE; j++) {
        terms[next++] = FastMath.pow(u, i) * FastMath.pow(v, j);
      }
    }
    return terms;
  }

  private static double[] spread(double constant, double[] solution) {
    double[] coefficients = new double[(DEGREE + 1) * (DEGREE + 1)];
    coefficients[0] = constant;
    int next = 0;
    for (int i = 0; i <= DEGREE; i++) {
      for (int j = i == 0 ? 1 : 0; i + j <= DEGREE; j++) {
        coefficients[i * (DEGREE + 1) + j] = solution[next++];
      }
    }
    return coefficients;
  }
}
