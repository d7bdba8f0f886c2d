package isobench.maps.surface;

import org.hipparchus.util.FastMath;

/**
 * How to lay a surface through samples.
 *
 * @param degrees whether x and y are longitude and latitude
 * @param unit the metres in one unit of y
 * @param smoothing the standard deviation of a Gaussian blur (m); 0 for none
 * @param maxGap how far from any scattered point there is still data (m); 0 to choose
 * @param bounded whether to keep within the range of the data, at the cost of passing through all
 */
public record Fit(boolean degrees, double unit, double smoothing, double maxGap, boolean bounded) {
  /** The exact fit. */
  public Fit(boolean degrees, double unit, double smoothing, double maxGap) {
    this(degrees, unit, smoothing, maxGap, false);
  }

  public Fit withinData() {
    return new Fit(degrees, unit, smoothing, maxGap, true);
  }

  /** The length of a unit of x, in units of y. */
  double aspect(double y) {
    return degrees ? Math.max(0.01, FastMath.cos(FastMath.toRadians(y))) : 1;
  }
}
