package isobench.plants;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * Standard normal numbers by Marsaglia's polar method. Hipparchus's own {@code nextGaussian} makes
 * garbage, which a step must not.
 */
public final class NormalDraws {
  private final RandomGenerator random;
  private double spare = Double.NaN;

  public NormalDraws(RandomGenerator random) {
    this.random = random;
  }

  /** The next draw, of mean 0 and standard deviation 1. */
  public double next() {
    if (!Double.isNaN(spare)) {
      double draw = spare;
      spare = Double.NaN;
      return draw;
    }
    while (true) {
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      double squared = x * x + y * y;
      if (squared > 0 && squared < 1) {
        double scale = Math.sqrt(-2 * FastMath.log(squared) / squared);
        spare = y * scale;
        return x * scale;
      }
    }
  }
}
