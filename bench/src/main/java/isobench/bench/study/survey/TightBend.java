package isobench.bench.study.survey;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Spot;
import isobench.bench.study.stability.Turning;
import isobench.plants.Dimension;
import isobench.plants.Lean;
import java.util.Optional;

/** Says so where a first scenario's isoline bends more than its vehicle can, or may. */
final class TightBend {
  /**
   * A slower flight is advised with this share of the turn in use, and the rest for corrections.
   */
  private static final double SHARE_USED = 0.5;

  private TightBend() {}

  /** The attitude is the most bank or tilt (rad) that the scenario allows. */
  static Optional<String> warning(Scenario scenario, double attitude, Survey survey) {
    Spot bend = Route.of(scenario).orElseThrow().tightest();
    double needed = Turning.attitudeAt(scenario, bend);
    Optional<String> cause = Turning.obstacle(scenario, bend);
    if (cause.isEmpty() && needed > attitude) {
      cause =
          Optional.of(
              "its tightest bend takes %s of %s, and the scenario allows %s"
                  .formatted(
                      Words.quantity(needed, Dimension.ANGLE),
                      Turning.attitudeName(scenario),
                      Words.quantity(attitude, Dimension.ANGLE)));
    }
    double turnRate =
        Math.min(Turning.rateAt(scenario, attitude), scenario.vehicle().model().greatestTurnRate());
    return cause.map(
        why ->
            "this lap cannot be flown as written: "
                + why
                + remedy(scenario, bend, turnRate, survey));
  }

  private static String remedy(Scenario scenario, Spot bend, double turnRate, Survey survey) {
    double speed = scenario.setup().speed();
    for (int loop = 0; loop < survey.loops().size(); loop++) {
      if (SHARE_USED * turnRate * survey.loops().get(loop).line().tightestRadius() > speed) {
        return ". Try --loop " + (loop + 1) + ", whose bends are wide enough";
      }
    }
    double slower = Math.sqrt(SHARE_USED * turnRate * speed / Math.abs(bend.curvature()));
    if (scenario.vehicle().model().lean() == Lean.TILT) {
      return ". Try --speed " + Words.number(slower, 2);
    }
    double lap = Route.of(scenario).orElseThrow().isoline().length();
    return lap < 2 * Math.PI * speed / turnRate
        ? ". For so short a lap, try --plant crazyflie"
        : "";
  }
}
