package isobench.plants;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;

/** Gives each random source its own stream, so that adding one leaves the others alone. */
public final class RandomStreams {
  private static final int STATE_WORDS = 16;

  private RandomStreams() {}

  /** The stream that {@code name} has under {@code seed}. */
  public static RandomGenerator of(long seed, String name) {
    long key = key(seed, name);
    // The generator's whole state is filled, since nearby seeds would otherwise start out alike.
    int[] state = new int[STATE_WORDS];
    for (int i = 0; i < state.length; i++) {
      key = mix(key);
      state[i] = (int) (key >>> 32);
    }
    return new Well512a(state);
  }

  /** What sets the stream of {@code name} apart from every other. */
  public static long key(long seed, String name) {
    long key = mix(seed);
    for (int i = 0; i < name.length(); i++) {
      key = mix(key + name.charAt(i));
    }
    return key;
  }

  /** One round of SplitMix64 (Steele, Lea and Flood, 2014). */
  public static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
