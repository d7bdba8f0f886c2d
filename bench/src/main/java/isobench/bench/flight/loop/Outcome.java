package isobench.bench.flight.loop;

import java.util.Optional;

/**
 * How a flight ended, and what the loop counted.
 *
 * @param failure why it did not reach its end, if it did not
 * @param steps physics steps
 * @param flownNs the plant time of the last row
 * @param wallNs wall time of the loop alone
 * @param firstRejected what the first rejected frame was, and why it could not be used
 */
public record Outcome(
    Optional<RunBroke> failure,
    long steps,
    long samples,
    long flownNs,
    long wallNs,
    Traffic traffic,
    Optional<String> firstRejected) {

  /**
   * Counts of frames and of their absence.
   *
   * @param lost samples whose command never came, leaving out those still under way at the end
   * @param stale commands dropped for being older than the one in force
   * @param duplicates commands dropped for being the one in force
   * @param rejected frames that were malformed, of another run, not finite or absurd
   * @param resent samples sent again in lockstep
   * @param restarts times that the controller was set up again
   * @param overruns wake-ups a whole period late, or more
   * @param missedDeadlines samples whose command was not in force within a period
   */
  public record Traffic(
      long lost,
      long stale,
      long duplicates,
      long rejected,
      long resent,
      long restarts,
      long failsafes,
      long overruns,
      long missedDeadlines) {}

  public Optional<String> broke() {
    return failure.map(RunBroke::getMessage);
  }

  /** Whether an outside autopilot did not start, died or stalled, which says nothing of the law. */
  public boolean lostItsAutopilot() {
    return failure.filter(broke -> broke.kind() == RunBroke.Kind.AUTOPILOT).isPresent();
  }

  /** A flight that broke before plant time started. */
  public static Outcome neverStarted(RunBroke cause) {
    return new Outcome(
        Optional.of(cause), 0, 0, 0, 0, new Traffic(0, 0, 0, 0, 0, 0, 0, 0, 0), Optional.empty());
  }

  /** This outcome, broken by {@code cause} unless something had broken it before. */
  public Outcome brokenBy(RunBroke cause) {
    return new Outcome(
        failure.or(() -> Optional.of(cause)),
        steps,
        samples,
        flownNs,
        wallNs,
        traffic,
        firstRejected);
  }
}
