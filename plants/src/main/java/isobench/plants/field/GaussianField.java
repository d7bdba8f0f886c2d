package isobench.plants.field;

import java.util.List;
import org.hipparchus.util.FastMath;

/** A sum of round Gaussian bumps. */
public final class GaussianField implements Field {
  /**
   * One bump, peak·exp(−distance²/spread).
   *
   * @param peak the value at the centre
   * @param centerX m
   * @param centerY m
   * @param spread m²
   */
  public record Bump(double peak, double centerX, double centerY, double spread) {
    double value(double x, double y) {
      double east = x - centerX;
      double north = y - centerY;
      return peak * FastMath.exp(-(east * east + north * north) / spread);
    }
  }

  private final Bump[] bumps;

  public GaussianField(List<Bump> bumps) {
    this.bumps = bumps.toArray(Bump[]::new);
  }

  @Override
  public double value(double x, double y, double seconds) {
    double sum = 0;
    for (Bump bump : bumps) {
      sum += bump.value(x, y);
    }
    return sum;
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    gradient[0] = 0;
    gradient[1] = 0;
    for (Bump bump : bumps) {
      double scale = -2 * bump.value(x, y) / bump.spread();
      gradient[0] += scale * (x - bump.centerX());
      gradient[1] += scale * (y - bump.centerY());
    }
  }
}
