package isobench.bench.study.survey;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.JudgedFlight;
import isobench.bench.study.stability.Obstacle;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Spot;
import isobench.bench.study.stability.Turning;
import isobench.plants.Dimension;
import java.util.Optional;

/** Whether a first scenario's vehicle takes the tightest bend of its isoline. */
final class TightBend {
  private final Scenario scenario;
  private final Route route;
  private final Spot bend;

  TightBend(Scenario scenario) {
    this.scenario = scenario;
    route = Route.of(scenario).orElseThrow();
    bend = route.tightest();
  }

  /** Why no gains could take it: it asks more bank or tilt than the vehicle can, or may, give. */
  Optional<String> obstacle() {
    double needed = Turning.attitudeAt(scenario, bend);
    double allowed = Math.toRadians(FirstScenario.MOST_ATTITUDE);
    Optional<String> obstacle = Obstacle.of(scenario, bend).map(Obstacle::inFull);
    if (obstacle.isPresent() || needed <= allowed) {
      return obstacle;
    }
    return Optional.of(
        "its tightest bend takes %s of %s, and the scenario allows %s"
            .formatted(
                Words.quantity(needed, Dimension.ANGLE),
                Turning.attitudeName(scenario),
                Words.quantity(allowed, Dimension.ANGLE)));
  }

  /**
   * How a flight through it is lost, if it is. A vehicle that can lean far enough may still do so
   * too late.
   */
  Optional<String> lostInTrial() {
    return JudgedFlight.fly(trial(), route)
        .lost()
        .map(
            how ->
                "in a trial through its tightest bend, of radius %s, %s; 'isobench tune' may find gains that hold it"
                    .formatted(
                        Words.quantity(1 / Math.abs(bend.curvature()), Dimension.LENGTH), how));
  }

  /** A short lap whole. Of a long one, the time to settle and as much again round the bend. */
  private Scenario trial() {
    double settling = (double) scenario.requirements().steady().fromNs() / 1e9;
    if (scenario.duration() <= 2 * settling) {
      return scenario;
    }
    double way = settling * scenario.setup().speed();
    return Route.trialFrom(scenario, route.before(bend, 1.5 * way, 2 * way), 0)
        .lasting(2 * settling)
        .scenario();
  }
}
