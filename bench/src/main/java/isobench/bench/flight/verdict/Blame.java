package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Tells a real-time run that the bench spoiled from one that the controller failed. */
final class Blame {
  /** Overruns of more than this share of the samples are worth a word in any run. */
  private static final double TOLERATED_OVERRUNS = 0.01;

  private enum Side {
    BENCH,
    CONTROLLER,
    /** Such as a tracking error, which lateness may or may not have caused. */
    UNKNOWN
  }

  private Blame() {}

  /** Empty if the bench kept time, or if the controller would have failed on one that did. */
  static Optional<String> onBench(Result result) {
    Absences absences = result.timings().absences();
    if (absences == null) {
      return Optional.empty();
    }
    Set<Side> sides = EnumSet.noneOf(Side.class);
    // The checks of a flight that was cut short say nothing of why it was.
    result
        .outcome()
        .failure()
        .ifPresentOrElse(
            failure -> sides.add(side(failure, result, absences)),
            () -> result.failed().forEach(check -> sides.add(side(check, absences))));
    double longest = result.timings().seconds(Measure.LATENESS, Percentile.MAX);
    long overruns = result.outcome().traffic().overruns();
    boolean ranLate =
        (double) overruns > TOLERATED_OVERRUNS * (double) result.outcome().samples()
            || 1e9 * longest * result.scenario().pacing().speed()
                > (double) result.scenario().failsafe().afterNs();
    if (sides.contains(Side.CONTROLLER) || !(ranLate || sides.contains(Side.BENCH))) {
      return Optional.empty();
    }
    String verdict =
        sides.isEmpty()
            ? "the bench itself ran late, which is no fault of the controller"
            : sides.contains(Side.UNKNOWN)
                ? "the bench itself ran late, which may or may not be why the run failed"
                : "the bench is at fault, not the controller";
    return Optional.of(
        "%s: it woke up to %s late, and overran %s of %s periods"
            .formatted(
                verdict,
                Words.quantity(longest, Dimension.TIME),
                overruns,
                result.outcome().samples()));
  }

  private static Side side(RunBroke failure, Result result, Absences absences) {
    return switch (failure.kind()) {
      case CONTROLLER -> Side.CONTROLLER;
      case FAILSAFE ->
          absences.without(Figure.FAILSAFES, result.figure(Figure.FAILSAFES)) > 0
              ? Side.CONTROLLER
              : Side.BENCH;
      default -> Side.UNKNOWN;
    };
  }

  private static Side side(Check check, Absences absences) {
    double own = absences.without(check.requirement().figure(), check.value());
    if (Double.isNaN(own) || Double.isNaN(check.value())) {
      return Side.UNKNOWN;
    }
    return own <= check.requirement().bound() ? Side.BENCH : Side.CONTROLLER;
  }
}
