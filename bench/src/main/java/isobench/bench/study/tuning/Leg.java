package isobench.bench.study.tuning;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.study.stability.LawDesign;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One of a design's flights in the search, whose distance and laps are only estimated.
 *
 * @param delayed whether the reserve is used up in it
 * @param line the isoline whose laps count
 * @param lapsUntilNs the scenario's own duration, which the leg may outlast
 */
record Leg(Scenario flight, boolean delayed, Isoline line, long lapsUntilNs) {
  /** On a seed, and with a reserve (s) used up if it is a delayed leg. */
  Leg drawn(long seed, double reserve) {
    Variant drawn =
        new Variant(flight).delayedBy(delayed ? reserve : 0).seeded(delayed ? ~seed : seed);
    return new Leg(drawn.scenario(), delayed, line, lapsUntilNs);
  }

  Leg onStandIn(StandIn standIn) {
    return new Leg(standIn.flying(flight), delayed, line, lapsUntilNs);
  }

  Result fly(LawDesign design) {
    Flight trial = new Flight(withoutIsoline(design.on(flight))).untimed();
    List<Supplier<Check>> estimates = new ArrayList<>();
    for (Requirement required : flight.requirements().all()) {
      if (required.figure().equals(Figure.LAPS)) {
        var laps = new LapEstimate(line, lapsUntilNs);
        trial.observer(laps);
        estimates.add(() -> new Check(required, laps.laps()));
      } else if (required.figure().needsIsoline()) {
        var distance = new DistanceEstimate(flight.site().field(), required);
        trial.observer(distance);
        estimates.add(distance::check);
      }
    }
    Result result = trial.flyAsTrial();
    for (Supplier<Check> estimate : estimates) {
      result = result.checkedFirst(estimate.get());
    }
    return result;
  }

  /** The flight without the requirements that take the nearest point of the isoline. */
  static Scenario withoutIsoline(Scenario flight) {
    Requirements required = flight.requirements();
    List<Requirement> others =
        required.all().stream().filter(it -> !it.figure().needsIsoline()).toList();
    return new Variant(flight).requiring(required.steady(), others).scenario();
  }
}
