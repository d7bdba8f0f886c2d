package isobench.bench.output.report;

import java.util.Arrays;

/**
 * A signal of any length in fixed memory. Time is cut into equal buckets, each of which keeps its
 * lowest and highest sample with their instants. When time outgrows them, neighbours merge.
 */
final class MinMaxSeries {
  private static final long EMPTY = -1;

  // Each bucket has two places: its lowest sample, then its highest.
  private final long[] timesNs;
  private final double[] values;
  private int widthBits = 16; // a bucket is 2^widthBits ns long

  MinMaxSeries(int buckets) {
    timesNs = new long[2 * buckets];
    values = new double[2 * buckets];
    Arrays.fill(timesNs, EMPTY);
  }

  /** Takes a sample. A bucket that gets only NaN becomes a gap. */
  void add(long timeNs, double value) {
    while (timeNs >> widthBits >= timesNs.length / 2) {
      widen();
    }
    int low = 2 * (int) (timeNs >> widthBits);
    boolean first = timesNs[low] == EMPTY || Double.isNaN(values[low]);
    if (first || value < values[low]) {
      timesNs[low] = timeNs;
      values[low] = value;
    }
    if (first || value > values[low + 1]) {
      timesNs[low + 1] = timeNs;
      values[low + 1] = value;
    }
  }

  private void widen() {
    widthBits++;
    // Samples only ever move to a bucket that has already been emptied.
    for (int low = 0; low < timesNs.length; low += 2) {
      long lowNs = timesNs[low];
      if (lowNs != EMPTY) {
        long highNs = timesNs[low + 1];
        double high = values[low + 1];
        timesNs[low] = EMPTY;
        add(lowNs, values[low]);
        add(highNs, high);
      }
    }
  }

  /** The samples that were kept, over seconds, in order. */
  Series series() {
    Series kept = new Series(new double[values.length], new double[values.length]);
    int count = 0;
    for (int low = 0; low < timesNs.length; low += 2) {
      if (timesNs[low] != EMPTY) {
        int earlier = timesNs[low] <= timesNs[low + 1] ? low : low + 1;
        copy(earlier, kept, count++);
        if (timesNs[low] != timesNs[low + 1] || values[low] < values[low + 1]) {
          copy(earlier ^ 1, kept, count++);
        }
      }
    }
    return kept.first(count);
  }

  private void copy(int place, Series into, int index) {
    into.x()[index] = (double) timesNs[place] / 1e9;
    into.y()[index] = values[place];
  }
}
