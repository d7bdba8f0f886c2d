package isobench.bench.flight.verdict;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.List;
import java.util.Optional;

/** Tells a real-time run that the bench spoiled from one that the controller failed. */
final class Blame {
  /** Overruns of more than this share of the samples spoil any run. */
  private static final double TOLERATED_OVERRUNS = 0.01;

  private static final List<Measure> OWN_MEASURES =
      List.of(Measure.LATENESS, Measure.STEP_TIME, Measure.PERIOD_JITTER, Measure.GC_PAUSE);

  /** These are counted from the scheduled instant, so the bench's lateness is a part of them. */
  private static final List<Measure> SHARED_MEASURES =
      List.of(Measure.ROUND_TRIP, Measure.TRANSPORT, Measure.COMMAND_AGE);

  private Blame() {}

  static Optional<String> onBench(Result result) {
    double longest = result.timings().seconds(Measure.LATENESS, Percentile.MAX);
    if (Double.isNaN(longest)) {
      return Optional.empty();
    }
    long overruns = result.outcome().traffic().overruns();
    double longestInPlantNs = 1e9 * longest * result.scenario().pacing().speed();
    List<Check> failed = result.failed();
    boolean spoiled =
        (double) overruns > TOLERATED_OVERRUNS * (double) result.outcome().samples()
            || longestInPlantNs > (double) result.scenario().failsafe().afterNs()
            || (!failed.isEmpty() && failed.stream().allMatch(check -> explains(result, check)));
    if (!spoiled) {
      return Optional.empty();
    }
    String verdict =
        result.passed()
            ? "the bench itself ran late, which is no fault of the controller"
            : "the bench is at fault, not the controller";
    return Optional.of(
        "%s: it woke up to %s late, and overran %s of %s periods"
            .formatted(
                verdict,
                Words.quantity(longest, Dimension.TIME),
                overruns,
                result.outcome().samples()));
  }

  /** Whether the check would have passed on a bench that was never late. */
  private static boolean explains(Result result, Check check) {
    Figure figure = check.requirement().figure();
    if (figure.equals(Figure.OVERRUNS) || figure.equals(Figure.MISSED)) {
      return result.figure(Figure.OVERRUNS) >= -check.margin();
    }
    for (Percentile percentile : Percentile.values()) {
      if (OWN_MEASURES.stream().anyMatch(own -> own.at(percentile).equals(figure))) {
        return true;
      } else if (SHARED_MEASURES.stream()
          .anyMatch(shared -> shared.at(percentile).equals(figure))) {
        return result.figure(Measure.LATENESS.at(percentile)) >= -check.margin();
      }
    }
    return false;
  }
}
