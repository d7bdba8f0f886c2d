package isobench.bench.study.tuning;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.document.Quantities;
import isobench.bench.study.stability.GainRule;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Obstacle;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Spot;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Range;
import java.util.Optional;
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
  private static final Range RESERVES = Range.between(0, Variant.MOST_ADDED_DELAY);
  private static final Range PHASE_MARGINS = Range.between(0, Math.toRadians(80));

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

  /** From the text of the option. */
  Request withReserve(String time) {
    double seconds = Quantities.ofOption("--reserve", time, Dimension.TIME, RESERVES);
    return new Request(scenario, hasGains, OptionalDouble.of(seconds), phaseMargin);
  }

  /** From the text of the option. */
  Request withPhaseMargin(String angle) {
    double radians = Quantities.ofOption("--phase-margin", angle, Dimension.ANGLE, PHASE_MARGINS);
    return new Request(scenario, hasGains, reserve, radians);
  }

  Request with(Scenario changed) {
    return new Request(of(changed, hasGains).scenario, hasGains, reserve, phaseMargin);
  }

  /** The tightest that the flight comes to. */
  Spot tightestBend(Route route) {
    return route.tightestWithin(scenario.setup().speed() * scenario.duration());
  }

  Optional<Obstacle> obstacle(Route route) {
    return Obstacle.of(scenario, tightestBend(route));
  }

  /** For a loop with so much lag and delay (s). */
  Margins margins(double lag) {
    return new Margins(
        reserve.orElse(Math.min(GainRule.rounded(lag), Variant.MOST_ADDED_DELAY)), phaseMargin);
  }
}
