package isobench.bench.study.stability;

import isobench.bench.scenario.Variant;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The most delay under which a trial passes, found by bisection.
 *
 * @param borne whether it passes under the scenario's own delay
 * @param added the round trip (s) that can be added to that; 0 or less if it does not
 * @param beyond what goes wrong just past it; empty if nothing did, up to the most that can be
 *     added
 */
public record DelayLimit(boolean borne, double added, Optional<String> beyond) {
  /** The first trials lie this factor either side of the guess. Later ones double it. */
  private static final double BRACKET = 1.12;

  /** Such as "1.9 s", or "at least 60 s" if nothing went wrong. */
  public String amount() {
    return (beyond.isEmpty() ? "at least " : "") + Words.quantity(added, Dimension.TIME);
  }

  /**
   * Searches for it.
   *
   * @param trial what goes wrong with so much added delay, if anything does
   * @param standing the scenario's own round trip (s)
   * @param guess at the whole round trip that passes (s)
   * @param lag the loop's other lags (s), below which a finer answer would mean nothing
   * @param tolerance a share of the whole round trip
   */
  static DelayLimit find(
      DoubleFunction<Optional<String>> trial,
      double standing,
      double guess,
      double lag,
      double tolerance) {
    Optional<String> beyond = trial.apply(0);
    boolean borne = beyond.isEmpty();
    if (!borne) {
      Optional<String> undelayed = standing > 0 ? trial.apply(-standing) : beyond;
      if (undelayed.isPresent()) {
        return new DelayLimit(false, 0 - standing, undelayed);
      }
    }
    double ceiling = standing + Variant.MOST_ADDED_DELAY;
    double passes = borne ? standing : 0;
    double fails = borne ? Double.POSITIVE_INFINITY : standing;
    double[] first = {guess * BRACKET, guess / BRACKET};
    for (int i = 0; passes < ceiling && fails - passes > tolerance * Math.max(passes, lag); i++) {
      double total = Double.isInfinite(fails) ? 2 * Math.max(passes, lag) : (passes + fails) / 2;
      if (i < first.length && first[i] > passes && first[i] < fails) {
        total = first[i];
      }
      total = Math.min(total, ceiling);
      Optional<String> trouble = trial.apply(total - standing);
      if (trouble.isEmpty()) {
        passes = total;
      } else {
        fails = total;
        beyond = trouble;
      }
    }
    return new DelayLimit(borne, passes - standing, beyond);
  }
}
