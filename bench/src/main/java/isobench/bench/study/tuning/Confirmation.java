package isobench.bench.study.tuning;

import isobench.bench.flight.Batch;
import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.LawDesign;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.SettlingProbe;
import isobench.bench.study.stability.Turning;
import isobench.plants.RandomStreams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.hipparchus.random.RandomGenerator;

/** Puts designs to the scenario's whole flight, on its own seed and on fresh ones. */
final class Confirmation {
  private static final int FRESH_SEEDS = 3;

  private final Scenario scenario;
  private final Route route;
  private final TrialFlights course;
  private final double reserve;
  private final int threads;
  private final long[] freshSeeds;
  private int flights;

  /**
   * A design put to the test.
   *
   * @param flight the scenario's own flight with it
   * @param fresh the same on seeds that the search never saw
   * @param trouble why it is not confirmed, if it is not
   */
  record Trial(LawDesign design, Result flight, List<Result> fresh, Optional<String> trouble) {}

  /**
   * The outcome.
   *
   * @param before the flight with the scenario's own gains, if it has any
   * @param trial the first design that was confirmed, or else the first that was tried
   */
  record Verdict(Optional<Result> before, Trial trial) {}

  Confirmation(Scenario scenario, Route route, TrialFlights course, double reserve, int threads) {
    this.scenario = scenario;
    this.route = route;
    this.course = course;
    this.reserve = reserve;
    this.threads = threads;
    RandomGenerator random = RandomStreams.of(scenario.seed(), "confirmation");
    freshSeeds =
        LongStream.generate(() -> random.nextInt(Integer.MAX_VALUE))
            .limit(scenario.isRandom() ? FRESH_SEEDS : 0)
            .toArray();
  }

  /** Tries the finalists in turn, of which there must be at least one. */
  Verdict of(List<LawDesign> finalists, boolean hasGains) {
    List<LawDesign> opening = new ArrayList<>(finalists.subList(0, 1));
    if (hasGains) {
      opening.add(LawDesign.of(scenario));
    }
    List<Result> flown = fly(opening.stream().map(it -> it.on(course.whole().scenario())).toList());
    Optional<Result> before = flown.stream().skip(1).findFirst();
    Trial first = trial(finalists.get(0), flown.get(0));
    Trial latest = first;
    for (int i = 1; i < finalists.size() && latest.trouble.isPresent(); i++) {
      LawDesign design = finalists.get(i);
      latest = trial(design, fly(List.of(design.on(course.whole().scenario()))).get(0));
    }
    return new Verdict(before, latest.trouble.isEmpty() ? latest : first);
  }

  /** The flights so far. */
  int flights() {
    return flights;
  }

  private Trial trial(LawDesign design, Result own) {
    if (trouble(own).isPresent()) {
      return new Trial(design, own, List.of(), trouble(own));
    }
    List<Result> fresh =
        fly(
            LongStream.of(freshSeeds)
                .mapToObj(it -> design.on(course.whole().seeded(it).scenario()))
                .toList());
    Optional<String> trouble =
        fresh.stream()
            .flatMap(
                it -> trouble(it).map(why -> why + ", on seed " + it.scenario().seed()).stream())
            .findFirst()
            .or(() -> troubleWithReserve(design));
    return new Trial(design, own, fresh, trouble);
  }

  private List<Result> fly(List<Scenario> scenarios) {
    flights += scenarios.size();
    return Batch.map(threads, scenarios, each -> new Flight(each).fly());
  }

  private Optional<String> trouble(Result result) {
    if (!result.passed()) {
      return Optional.of(result.reason());
    }
    // Even a scenario that requires nothing does not want its vehicle slammed against a limit.
    double limit = scenario.vehicle().model().attitudeLimit();
    boolean excused =
        !scenario.faults().schedule().isEmpty()
            || Turning.attitudeAt(scenario, route.tightest()) > limit / 2;
    return excused || result.figure(Figure.MAX_TILT) < limit
        ? Optional.empty()
        : Optional.of(
            "the " + Turning.attitudeName(scenario) + " reaches its limit in steady flight");
  }

  private Optional<String> troubleWithReserve(LawDesign design) {
    flights += 2;
    return new SettlingProbe(design.on(scenario), route, threads)
        .trouble(reserve)
        .map(why -> why + " once the reserve is used up");
  }
}
