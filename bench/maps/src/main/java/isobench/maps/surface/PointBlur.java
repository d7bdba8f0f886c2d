package isobench.maps.surface;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.FastMath;

/**
 * Smooths scattered values: each becomes the height, at its own place, of the plane that best fits
 * its neighbours under a Gaussian weight. A plain mean would lean towards the denser side.
 */
final class PointBlur implements IntToDoubleFunction {
  private static final double REACH = 4; // deviations

  /** Flattens the plane in a direction in which the neighbours say nothing. */
  private static final double RIDGE = 1e-6;

  private final PointTree points;
  private final double sigma;

  PointBlur(PointTree points, double sigma) {
    this.points = points;
    this.sigma = sigma;
  }

  @Override
  public double applyAsDouble(int point) {
    var moments = new Moments(point);
    points.visit(Box.around(points.xs[point], points.ys[point], REACH * sigma), moments::add);
    return points.values[point] + moments.height();
  }

  /** Weighted sums of the neighbours' offsets u and v and their rises f from one point. */
  private final class Moments {
    private final int centre;
    private double w;
    private double u;
    private double v;
    private double f;
    private double uu;
    private double uv;
    private double vv;
    private double uf;
    private double vf;

    Moments(int centre) {
      this.centre = centre;
    }

    boolean add(int point) {
      double du = (points.xs[point] - points.xs[centre]) / sigma;
      double dv = (points.ys[point] - points.ys[centre]) / sigma;
      double df = points.values[point] - points.values[centre];
      double weight = FastMath.exp(-(du * du + dv * dv) / 2);
      w += weight;
      u += weight * du;
      v += weight * dv;
      f += weight * df;
      uu += weight * du * du;
      uv += weight * du * dv;
      vv += weight * dv * dv;
      uf += weight * du * df;
      vf += weight * dv * df;
      return true;
    }

    double height() {
      double a = uu - u * u / w + RIDGE;
      double b = uv - u * v / w;
      double c = vv - v * v / w + RIDGE;
      double p = uf - u * f / w;
      double q = vf - v * f / w;
      return (f - (u * (c * p - b * q) + v * (a * q - b * p)) / (a * c - b * b)) / w;
    }
  }
}
