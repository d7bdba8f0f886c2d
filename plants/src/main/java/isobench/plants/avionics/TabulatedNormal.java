package isobench.plants.avionics;

import isobench.plants.RandomStreams;
import org.hipparchus.special.Erf;

/**
 * Normal draws from a table of 4096 quantiles, so none lies beyond 3.7. An inner loop takes several
 * at every tick, and exact ones would cost as much as the physics.
 */
final class TabulatedNormal {
  private static final int BITS = 12;
  private static final long GOLDEN = 0x9E3779B97F4A7C15L; // SplitMix64's increment

  private long counter;

  TabulatedNormal(long key) {
    counter = key;
  }

  /** The next draw, of mean 0 and standard deviation 1. */
  double next() {
    counter += GOLDEN;
    return Quantiles.TABLE[(int) (RandomStreams.mix(counter) >>> (Long.SIZE - BITS))];
  }

  /** A class of its own, so that a flight with no noise never fills it. */
  private static final class Quantiles {
    static final float[] TABLE = new float[1 << BITS];

    static {
      for (int i = 0; i < TABLE.length; i++) {
        TABLE[i] = (float) (Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / TABLE.length - 1));
      }
    }
  }
}
