package isobench.bench.flight.loop;

/**
 * Tells a spinning loop when to sleep for a moment. A controller on this machine whose answer is
 * overdue is most likely queued behind another task, and Linux moves it only to a core that idles.
 */
final class OverdueNap {
  private static final long NAP_NS = 100_000;

  /** So much must be left before the next sample, since a sleep overshoots. */
  private static final long ROOM_NS = 3 * NAP_NS;

  /** The estimate moves by this part of itself with each answer. */
  private static final long STEPS = 32;

  private long medianNs = NAP_NS;
  private long nappedFor = -1;

  void answered(long roundTripNs) {
    medianNs += Long.signum(roundTripNs - medianNs) * (medianNs / STEPS + 1);
  }

  /** How long to sleep now, for a sample that has waited so long; 0 but for once a sample. */
  long lengthNs(long seq, long waitedNs, long leftNs) {
    if (seq == nappedFor || waitedNs <= 2 * medianNs || leftNs < ROOM_NS) {
      return 0;
    }
    nappedFor = seq;
    return NAP_NS;
  }
}
