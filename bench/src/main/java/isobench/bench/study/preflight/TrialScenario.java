package isobench.bench.study.preflight;

import isobench.bench.scenario.LinkFlaws;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.util.stream.Stream;

/** The scenario that a preflight disturbs. Each flight derived from it can be saved. */
final class TrialScenario {
  private TrialScenario() {}

  /** In lockstep, under the limits of {@code preflight.require}. It must have one to judge by. */
  static Scenario of(Scenario scenario) {
    requireLimits(scenario, "require");
    Document own = scenario.document();
    Document require = own.section("preflight.require").over(own.section("require"));
    Scenario read = Scenario.of(Variant.trialDocument(scenario, require).set("preflight="));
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
