package isobench.bench.study.preflight;

import isobench.bench.scenario.PreflightKey;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.preflight.CheckFlights.Flown;
import isobench.bench.study.stability.DelayLimit;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Margin;
import isobench.plants.Dimension;
import java.util.Optional;
import java.util.function.Consumer;

/** Whether the loop's lag and delay could double, by the figures of {@code margin}. */
final class DelayCheck {
  private DelayCheck() {}

  /** A law that chatters never settles, so only its flights against their limits can judge it. */
  static StageResult of(Trials trials, boolean chatters, Consumer<String> progress) {
    Scenario trial = trials.scenario();
    double own = LinearLoop.of(trial, trials.route()).lagAndDelay();
    double needed = trials.settings().number(PreflightKey.DELAY_MARGIN, own);
    if (trial.faults().standingDelay() + needed > Variant.MOST_ADDED_DELAY) {
      return StageResult.notRun(
          Stage.DELAY_MARGIN,
          "it needs %s more round trip, and a link is at most %s late; ask for less with %s"
              .formatted(
                  time(needed),
                  time(Variant.MOST_ADDED_DELAY),
                  PreflightKey.DELAY_MARGIN.dotted()));
    }
    // The search for the figures leaves out the flight of a long scenario, so that is flown here.
    Flown delayed =
        trials.flights().fly("delayed", Scenario.of(TrialScenario.delayed(trial, needed)));
    Margin margin = Margin.of(trial, trials.route(), trials.threads(), progress);
    Optional<DelayLimit> limit = chatters ? margin.required() : Optional.of(margin.least());
    Optional<DelayLimit> tooLow = limit.filter(it -> !it.borne() || it.added() < needed);
    String need =
        "it needs " + time(needed) + (needed == own ? " for its lag and delay to double" : "");
    String detail;
    if (tooLow.isPresent()) {
      detail = "%s, and %s; %s".formatted(need, bears(tooLow.get()), pastIt(tooLow.get()));
    } else if (delayed.failure().isPresent()) {
      detail = "%s, and with that %s".formatted(need, delayed.inWords());
    } else {
      detail = need + limit.map(it -> ", and " + bears(it)).orElse(", and flies with that");
    }
    return StageResult.of(
            Stage.DELAY_MARGIN, tooLow.isEmpty() && delayed.failure().isEmpty(), detail)
        .withFailures(delayed.failure().stream().toList())
        .withAccount(margin.lines());
  }

  private static String bears(DelayLimit limit) {
    return "bears " + (limit.borne() ? limit.amount() : "no") + " more round trip";
  }

  private static String pastIt(DelayLimit limit) {
    return (limit.borne() ? "past that " : "") + limit.beyond().orElse("nothing was tried");
  }

  private static String time(double seconds) {
    return Words.quantity(seconds, Dimension.TIME);
  }
}
