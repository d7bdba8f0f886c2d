package isobench.bench.flight.loop;

import isobench.control.Sample;
import isobench.wire.Answer;
import isobench.wire.LinkCounts;
import java.util.Optional;

/** A clock with its link: it decides when the loop may go on, and when each answer arrives. */
public interface Pace {
  /** Takes answers as they come off the link. */
  @FunctionalInterface
  interface Inbox {
    /**
     * Takes one answer, which it copies.
     *
     * @param receivedNs the plant time at which it came
     * @param measuredNs wall time from when its sample was due to leave; 0 if not measured
     */
    void answered(Answer answer, long receivedNs, long measuredNs);
  }

  /** Whether plant time follows the wall clock. */
  default boolean keepsTime() {
    return false;
  }

  /** Plant time starts now. */
  default void start() {}

  /**
   * Returns once a plant time is due, having handed over the answers that came meanwhile.
   *
   * @return by how much wall time it is late, or {@link Row#UNMEASURED}
   */
  default long waitUntil(long plantNs, Inbox inbox) {
    return Row.UNMEASURED;
  }

  /** Wall time since {@link #waitUntil} returned, or {@link Row#UNMEASURED}. */
  default long sinceWakingNs() {
    return Row.UNMEASURED;
  }

  /** Gives the controller a sample that is due to reach it at {@code plantNs}. */
  void transmit(Sample sample, long plantNs, Inbox inbox);

  /** Has the controller forget the run. A log already holds what came of that. */
  default void restartController() {}

  /** After the last sample, hands over the answers that are still on the link. */
  default void finish(Inbox inbox) {}

  /** What the link has dropped or repaired. */
  LinkCounts counts();

  /** What the first of the rejected frames was. */
  default Optional<String> firstRejected() {
    return Optional.empty();
  }
}
