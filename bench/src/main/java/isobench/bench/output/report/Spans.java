package isobench.bench.output.report;

/**
 * Stretches of time in fixed memory. When there are too many the nearest merge; none is dropped.
 */
final class Spans {
  private static final int MOST = 512;

  private final long[] fromNs = new long[MOST];
  private final long[] untilNs = new long[MOST];
  private int count;
  private long bridgedNs = 1; // gaps this short are closed

  /** Takes a stretch. They come in about the order of their starts. */
  void add(long startNs, long endNs) {
    while (count == MOST) {
      bridgedNs *= 2;
      count = 0;
      for (int i = 0; i < MOST; i++) {
        append(fromNs[i], untilNs[i]);
      }
    }
    append(startNs, endNs);
  }

  private void append(long startNs, long endNs) {
    int last = count - 1;
    if (count > 0 && startNs - untilNs[last] <= bridgedNs && fromNs[last] - endNs <= bridgedNs) {
      fromNs[last] = Math.min(fromNs[last], startNs);
      untilNs[last] = Math.max(untilNs[last], endNs);
    } else {
      fromNs[count] = startNs;
      untilNs[count++] = endNs;
    }
  }

  /** The starts as x and the ends as y, in seconds. */
  Series series() {
    Series ends = new Series(new double[count], new double[count]);
    for (int i = 0; i < count; i++) {
      ends.x()[i] = (double) fromNs[i] / 1e9;
      ends.y()[i] = (double) untilNs[i] / 1e9;
    }
    return ends;
  }
}
