package isobench.wire;

import isobench.control.Sample;
import isobench.control.Setup;
import java.util.Optional;

/**
 * A plant's way to its controller. One thread uses it, and does the link's I/O itself. Every method
 * but {@code close} may throw {@link LinkFailure}, and does so promptly if its thread is
 * interrupted.
 */
public interface Link extends AutoCloseable {
  /** Begins a new run, ending any before it, and returns once the controller is ready. */
  void begin(Setup setup);

  /**
   * Sends a sample without waiting, or drops it if a serial line is full. A controller that has
   * answered no sample for the link's timeout is a failure.
   */
  void send(Sample sample);

  /**
   * Takes the next usable command of this run, waiting for it at most {@code timeoutNs}; 0 only
   * polls. It may return early with nothing. Frames that are malformed, of another run, of the
   * wrong kind, not finite, absurd, or that answer a sample never sent are counted and dropped. A
   * restarted controller is set up again.
   *
   * @return whether {@code answer} was filled
   */
  boolean receive(Answer answer, long timeoutNs);

  /**
   * Lockstep: sends a sample, again if need be, until its own command comes. Answers to other
   * samples are dropped. A controller that stays silent, or gives nothing usable, for the link's
   * timeout is a failure.
   *
   * @return false if the controller answered this sample only with a command that was rejected
   */
  boolean exchange(Sample sample, Answer answer);

  /**
   * Has the controller forget the run, as one that has restarted does. The next sample sets it up
   * again.
   */
  void restart();

  /**
   * What the link has dropped or repaired since {@link #begin} returned; the same object until it
   * changes.
   */
  LinkCounts counts();

  /** What the first of the rejected frames was, and why it could not be used. */
  default Optional<String> firstRejected() {
    return Optional.empty();
  }

  /** For a run that is about to fail: what came in place of answers, as clauses that begin "; ". */
  default String heardInstead() {
    return "";
  }

  /** Ends the run, and frees the socket, port or child process. */
  @Override
  void close();
}
