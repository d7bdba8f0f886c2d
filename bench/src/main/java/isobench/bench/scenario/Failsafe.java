package isobench.bench.scenario;

import isobench.bench.scenario.document.Section;

/**
 * What the plant does when commands stop.
 *
 * @param afterNs plant time without a new command, counted from the last one
 */
public record Failsafe(long afterNs, Action action) {
  private static final long SHORTEST_DEFAULT_NS = 1_000_000_000;
  private static final int DEFAULT_PERIODS = 5;

  public enum Action {
    /** Stop turning: wings level, no acceleration, or the same velocity. */
    STRAIGHT,
    /** Keep the last command. The gap is still marked. */
    HOLD,
    /** End the run as broken. */
    END
  }

  static Failsafe read(Section failsafe, long periodNs) {
    long defaultNs = Math.max(SHORTEST_DEFAULT_NS, DEFAULT_PERIODS * periodNs);
    long afterNs = failsafe.timeNs("after", Section.LONGEST_TIME, defaultNs);
    if (afterNs < periodNs) {
      throw failsafe.error("after", "must be at least the sample period, or it would always act");
    }
    return new Failsafe(afterNs, failsafe.choice("action", Action.STRAIGHT));
  }
}
