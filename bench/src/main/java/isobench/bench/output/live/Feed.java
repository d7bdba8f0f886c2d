package isobench.bench.output.live;

import io.netty.buffer.ByteBuf;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A flight as a ring of frames, which each viewer reads at its own pace. One that falls a whole
 * ring behind misses the oldest. A frame holds the extremes since the one before, so no spike is
 * lost.
 */
final class Feed implements FlightObserver {
  private static final Signal[] SIGNALS = Signal.values();

  /** The names of the numbers in a frame, in their order. */
  static final List<String> NAMES =
      Stream.concat(
              Stream.of(
                  "time",
                  "lowest_error",
                  "highest_error",
                  "round_trip",
                  "longest_lateness",
                  "overruns",
                  "failsafe"),
              Arrays.stream(SIGNALS).map(Signal::key))
          .toList();

  private static final int FIELDS = NAMES.size();

  static final int FRAME_BYTES = FIELDS * Double.BYTES;
  static final int CAPACITY = 1 << 14;

  private final double[] ring = new double[CAPACITY * FIELDS];
  private final long frameNs;
  private final Row latest = new Row();
  private long published; // frames; guarded by this
  private long dueNs;
  private boolean unpublished;
  private double lowestError = Double.POSITIVE_INFINITY;
  private double highestError = Double.NEGATIVE_INFINITY;
  private long longestRoundTripNs = Row.UNMEASURED;
  private long longestLatenessNs = Row.UNMEASURED;
  private long overruns;
  private boolean failsafe;
  private boolean failsafeSeen;

  /** A feed with at most one frame in each {@code frameNs} of plant time. */
  Feed(long frameNs) {
    this.frameNs = Math.max(1, frameNs);
  }

  @Override
  public void sampled(Row row) {
    latest.set(row);
    lowestError = Math.min(lowestError, row.error);
    highestError = Math.max(highestError, row.error);
    longestLatenessNs = Math.max(longestLatenessNs, row.latenessNs);
    unpublished = true;
    if (row.timeNs >= dueNs) {
      dueNs = (row.timeNs / frameNs + 1) * frameNs;
      publish();
    }
  }

  @Override
  public void delivered(Delivery delivery) {
    longestRoundTripNs = Math.max(longestRoundTripNs, delivery.roundTripNs);
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    if (mark == Mark.OVERRUN) {
      overruns++;
    } else if (mark == Mark.FAILSAFE_BEGAN || mark == Mark.FAILSAFE_ENDED) {
      failsafe = mark == Mark.FAILSAFE_BEGAN;
      failsafeSeen = true;
    }
  }

  @Override
  public void ended(Outcome outcome) {
    if (unpublished) {
      publish();
    }
  }

  private synchronized void publish() {
    int at = (int) (published++ % CAPACITY) * FIELDS;
    ring[at++] = latest.seconds();

    ring[at++] = lowestError;
    ring[at++] = highestError;

    ring[at++] = seconds(longestRoundTripNs);
    ring[at++] = seconds(longestLatenessNs);
    ring[at++] = (double) overruns;
    ring[at++] = failsafeSeen ? 1 : 0;
    for (Signal signal : SIGNALS) {
      ring[at++] = signal.of(latest);
    }
    lowestError = Double.POSITIVE_INFINITY;
    highestError = Double.NEGATIVE_INFINITY;
    longestRoundTripNs = Row.UNMEASURED;
    longestLatenessNs = Row.UNMEASURED;
    failsafeSeen = failsafe;
    unpublished = false;
  }

  private static double seconds(long nanoseconds) {
    return nanoseconds == Row.UNMEASURED ? Double.NaN : (double) nanoseconds / 1e9;
  }

  /** How many frames there have been. */
  synchronized long published() {
    return published;
  }

  /**
   * Copies frames from number {@code first} on, as many as there is room for. The lock is held for
   * that copy alone, and never while a socket is written.
   *
   * @return the number of the frame to ask for next
   */
  synchronized long copy(long first, ByteBuf into) {
    long next = Math.max(first, published - CAPACITY);
    for (; next < published && into.writableBytes() >= FRAME_BYTES; next++) {
      int at = (int) (next % CAPACITY) * FIELDS;
      for (int field = 0; field < FIELDS; field++) {
        into.writeDoubleLE(ring[at + field]);
      }
    }
    return next;
  }
}
