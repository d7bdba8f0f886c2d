package isobench.plants.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.FastMath;

/**
 * Turbulence's factor: the exponential of smooth noise at four sizes, each a third of the last.
 * Their variances go as size^⅔, as a scalar's do in the inertial range (Obukhov and Corrsin).
 */
final class Eddies {
  private static final int SIZES = 4;
  private static final double SIZE_RATIO = 3;

  private final SmoothNoise[] noises = new SmoothNoise[SIZES];
  private final double[] deviations = new double[SIZES];
  private final double logVariance;
  private final double perMetre;
  private final double perSecond;

  Eddies(Air.Turbulence turbulence, long seed) {
    double variance = turbulence.intensity() * turbulence.intensity();
    logVariance = FastMath.log1p(variance);
    double[] shares = shares();
    for (int i = 0; i < SIZES; i++) {
      noises[i] = new SmoothNoise(seed, "turbulence " + i);
      deviations[i] = Math.sqrt(logVariance * shares[i]);
    }
    // The factor's correlation is 1/e where that of its logarithm is this.
    double correlation =
        variance > 0 ? FastMath.log1p(variance / Math.E) / logVariance : 1 / Math.E;
    double reach = distanceAt(correlation, shares);
    perMetre = reach / turbulence.length();
    perSecond = reach / turbulence.time();
  }

  /** At a place in the air's own frame (m). */
  double factor(double x, double y, double seconds) {
    if (logVariance == 0) {
      return 1;
    }
    double logarithm = -logVariance / 2;
    double fineness = 1;
    for (int i = 0; i < SIZES; i++) {
      double inSpace = fineness * perMetre;
      logarithm +=
          deviations[i] * noises[i].at(inSpace * x, inSpace * y, fineness * perSecond * seconds);
      fineness *= SIZE_RATIO;
    }
    return FastMath.exp(logarithm);
  }

  private static double[] shares() {
    double[] sizes =
        IntStream.range(0, SIZES)
            .mapToDouble(i -> FastMath.pow(SIZE_RATIO, -2.0 * i / 3))
            .toArray();
    double sum = Arrays.stream(sizes).reduce(0, Double::sum);
    return Arrays.stream(sizes).map(each -> each / sum).toArray();
  }

  /** In lengths of the largest eddies. */
  private static double distanceAt(double correlation, double[] shares) {
    UnivariateFunction excess =
        distance -> {
          double sum = -correlation;
          for (int i = 0; i < SIZES; i++) {
            double apart = distance * FastMath.pow(SIZE_RATIO, i);
            sum += shares[i] * FastMath.exp(-apart * apart);
          }
          return sum;
        };
    return new BrentSolver().solve(100, excess, 0, 2);
  }
}
