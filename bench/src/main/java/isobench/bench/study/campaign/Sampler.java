package isobench.bench.study.campaign;

import isobench.plants.RandomStreams;
import java.util.List;
import org.hipparchus.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Places each run among the varied keys. A run's place follows from the seed and its number alone,
 * so runs may be flown in any order, anywhere.
 */
final class Sampler {
  /** The ways to draw. */
  enum Method {
    RANDOM,
    SOBOL
  }

  /** Shares lie in the middles of this many steps, and so are never 0 or 1. */
  private static final double STEPS = 0x1p48;

  private static final int SPARE_BITS = Long.SIZE - 48;

  private final long seed;
  private final List<Variation> variations;
  private final int combinations;
  private final @Nullable SobolSequenceGenerator sobol;

  Sampler(long seed, Method method, List<Variation> variations) {
    this.seed = seed;
    this.variations = variations;
    combinations = (int) combinations(variations);
    sobol =
        method == Method.SOBOL && !variations.isEmpty()
            ? new SobolSequenceGenerator(variations.size())
            : null;
  }

  /** How many runs it takes to fly every combination of the lists and grids. */
  static double combinations(List<Variation> variations) {
    return variations.stream().mapToDouble(Variation::crossings).reduce(1, (a, b) -> a * b);
  }

  /** The scenario's seed in a run. It is short enough for a spreadsheet to keep every digit. */
  long seedOf(int run) {
    return bits("seed of run " + run);
  }

  /** For each varied key, the quantile of its value in this run. */
  double[] shares(int run) {
    double[] shares = new double[variations.size()];
    // Each combination has a whole Sobol sequence of its own: every nth point of one is far from
    // even.
    double[] point = sobolPoint(run / combinations);
    int dimension = 0;
    int period = combinations;
    for (int i = 0; i < shares.length; i++) {
      Variation variation = variations.get(i);
      if (variation.spread() instanceof Spread.Listed list && list.crossed()) {
        period /= list.values().size();
        shares[i] = list.share(run / period % list.values().size());
      } else if (sobol == null) {
        shares[i] = share(bits(variation.key() + " in run " + run));
      } else {
        // A random digital shift keeps the net even, and lets the seed choose among such nets.
        long shift = bits(variation.key() + " in combination " + run % combinations);
        shares[i] = share((long) (point[dimension++] * STEPS) ^ shift);
      }
    }
    return shares;
  }

  private double[] sobolPoint(int index) {
    if (sobol == null) {
      return new double[0];
    }
    synchronized (sobol) {
      return sobol.skipTo(index);
    }
  }

  private long bits(String purpose) {
    return RandomStreams.of(seed, purpose).nextLong() >>> SPARE_BITS;
  }

  private static double share(long step) {
    return ((double) step + 0.5) / STEPS;
  }
}
