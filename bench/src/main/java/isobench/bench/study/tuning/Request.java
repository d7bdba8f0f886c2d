package isobench.bench.study.tuning;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.study.stability.GainRule;
import isobench.bench.study.stability.LinearLoop;
import isobench.plants.BadInput;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What tuning is asked for.
 *
 * @param scenario as a trial, in-process
 * @param hasGains whether its own gains can be flown
 * @param reserve s; if empty, the loop's own lag and delay
 * @param phaseMargin rad
 */
record Request(Scenario scenario, boolean hasGains, OptionalDouble reserve, double phaseMargin) {
  private static final double USUAL_PHASE_MARGIN = Math.toRadians(30);

  static Request of(Scenario scenario, boolean hasGains) {
    if (!LinearLoop.describes(scenario)) {
      throw new BadInput(
          scenario.document().label()
              + ": controller: only the pi-like law can be tuned; remove 'law', 'jar' and 'class'");
    }
    return new Request(
        Variant.trial(scenario).inProcess().scenario(),
        hasGains,
        OptionalDouble.empty(),
        USUAL_PHASE_MARGIN);
  }

  Request withReserve(double seconds) {
    return new Request(scenario, hasGains, OptionalDouble.of(seconds), phaseMargin);
  }

  Request withPhaseMargin(double angle) {
    return new Request(scenario, hasGains, reserve, angle);
  }

  /** For the scenario with KEY=VALUE overrides, which are checked as the command line's are. */
  Request with(List<String> assignments) {
    Scenario changed = Scenario.of(scenario.document().with(assignments));
    return new Request(of(changed, hasGains).scenario, hasGains, reserve, phaseMargin);
  }

  /** For a loop with so much lag and delay (s). */
  Margins margins(double lag) {
    return new Margins(
        reserve.orElse(Math.min(GainRule.rounded(lag), Variant.MOST_ADDED_DELAY)), phaseMargin);
  }
}
