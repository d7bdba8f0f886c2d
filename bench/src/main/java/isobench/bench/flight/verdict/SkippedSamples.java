package isobench.bench.flight.verdict;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Gives a round trip to each sample that the real link or the controller passed over: the time
 * until a newer one was answered. A stalled controller answers only its newest sample, and
 * promptly, so without this the stall would leave no trace in the percentiles.
 */
final class SkippedSamples {
  /** A sample is given this many periods to turn up after all; a power of two. */
  private static final int SLOTS = 1 << 16;

  private static final long NONE = -1;

  private final long wallPeriodNs;
  private final LongConsumer roundTrips;
  private final long[] accountedFor = new long[SLOTS];
  private final long[] overtaken = new long[SLOTS];
  private final long[] waitedNs = new long[SLOTS];
  private long newest = NONE;

  SkippedSamples(long wallPeriodNs, LongConsumer roundTrips) {
    this.wallPeriodNs = wallPeriodNs;
    this.roundTrips = roundTrips;
    Arrays.fill(accountedFor, NONE);
    Arrays.fill(overtaken, NONE);
  }

  /** Leaves out a sample that was answered, or that the bench itself dropped. */
  void exclude(long seq) {
    accountedFor[slot(seq)] = seq;
    if (overtaken[slot(seq)] == seq) {
      overtaken[slot(seq)] = NONE;
    }
  }

  void answered(long seq, long roundTripNs) {
    exclude(seq);
    for (long older = newest + 1; older < seq; older++) {
      int slot = slot(older);
      if (accountedFor[slot] < older) {
        record(slot);
        overtaken[slot] = older;
        waitedNs[slot] = roundTripNs + (seq - older) * wallPeriodNs;
      }
    }
    newest = Math.max(newest, seq);
  }

  /** No more answers will come. */
  void end() {
    for (int slot = 0; slot < SLOTS; slot++) {
      record(slot);
    }
  }

  private void record(int slot) {
    if (overtaken[slot] != NONE) {
      overtaken[slot] = NONE;
      roundTrips.accept(waitedNs[slot]);
    }
  }

  private static int slot(long seq) {
    return (int) seq & (SLOTS - 1);
  }
}
