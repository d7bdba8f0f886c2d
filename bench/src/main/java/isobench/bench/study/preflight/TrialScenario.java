package isobench.bench.study.preflight;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.LinkFlaws;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The scenario that a preflight disturbs. It is a {@link Variant#trial}, but made of a document, so
 * that each flight derived from it can be saved and flown again.
 */
final class TrialScenario {
  private TrialScenario() {}

  /** In lockstep, under the limits of {@code preflight.require}. It must have one to judge by. */
  static Scenario of(Scenario scenario) {
    requireLimits(scenario, "require");
    Document own = scenario.document();
    Document trial =
        own.with("require", own.section("preflight.require").over(own.section("require")))
            .set("preflight=", "expect=", "clock=");
    for (Map.Entry<String, Path> file : scenario.files().entrySet()) {
      trial = trial.withText(file.getKey(), file.getValue().toAbsolutePath().toString());
    }
    for (Figure figure : Figure.OVERALL) {
      if (!figure.equals(Figure.LAPS) && trial.text("require." + figure.key()).isPresent()) {
        trial = trial.with("require." + figure.key(), "");
      }
    }
    Scenario read =
        Scenario.of(
            scenario.connection().where().isRemote() ? trial : trial.with("controller.where", ""));
    requireLimits(read, "preflight.require");
    return read;
  }

  private static void requireLimits(Scenario scenario, String key) {
    if (Variant.trial(scenario).scenario().requirements().all().isEmpty()) {
      long half = scenario.durationNs() / 2_000_000_000;
      throw new BadInput(
          "%s: %s: no bound on the flight is left to judge it by; add one, as in 'require: {after: %s, max_abs_error: %s}'"
              .formatted(
                  scenario.document().label(),
                  key,
                  half,
                  Words.number(Math.max(1e-3, Math.abs(scenario.setup().level()) / 20), 1)));
    }
  }

  /** With so much more round trip (s). */
  static Document delayed(Scenario trial, double added) {
    double own = (double) link(trial).mapToLong(LinkFlaws::delayNs).sum() / 1e9;
    return trial.document().with("link.delay", own + added);
  }

  /** The share of frames that {@code link.loss} loses. */
  static double loss(Scenario trial) {
    return link(trial).mapToDouble(LinkFlaws::loss).sum();
  }

  /** The flaws that are given directly under {@code link}, if any are. */
  private static Stream<LinkFlaws> link(Scenario trial) {
    return trial.faults().commands().stream().filter(flaws -> flaws.name().equals("link"));
  }
}
