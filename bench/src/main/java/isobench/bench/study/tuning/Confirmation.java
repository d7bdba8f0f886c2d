package isobench.bench.study.tuning;

import isobench.bench.flight.Batch;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.JudgedFlight;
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
  private final TrialFlights trialFlights;
  private final double reserve;
  private final int threads;
  private final List<Long> seeds; // the scenario's own, and then the fresh ones
  private int flights;

  /**
   * A design put to the test.
   *
   * @param flight the scenario's own flight with it
   * @param fresh the same on seeds that the search never saw
   * @param lost the first of those flights that is
   * @param trouble why it is not confirmed, if it is not
   */
  record Trial(
      LawDesign design,
      Result flight,
      List<Result> fresh,
      Optional<JudgedFlight> lost,
      Optional<String> trouble,
      boolean failsOnlyWithReserve) {}

  Confirmation(
      Scenario scenario, Route route, TrialFlights trialFlights, double reserve, int threads) {
    this.scenario = scenario;
    this.route = route;
    this.trialFlights = trialFlights;
    this.reserve = reserve;
    this.threads = threads;
    RandomGenerator random = RandomStreams.of(scenario.seed(), "confirmation");
    LongStream fresh =
        LongStream.generate(() -> random.nextInt(Integer.MAX_VALUE))
            .limit(scenario.isRandom() ? FRESH_SEEDS : 0);
    seeds = LongStream.concat(LongStream.of(scenario.seed()), fresh).boxed().toList();
  }

  /** The first finalist that is confirmed, or else the first of all. There must be one. */
  Trial of(List<LawDesign> finalists) {
    Trial first = trial(finalists.get(0));
    Trial latest = first;
    for (int i = 1; i < finalists.size() && latest.trouble.isPresent(); i++) {
      latest = trial(finalists.get(i));
    }
    return latest.trouble.isEmpty() ? latest : first;
  }

  /** The flights so far. */
  int flights() {
    return flights;
  }

  private Trial trial(LawDesign design) {
    // The seeds fly in pairs, so that a design that fails is dropped early, on any number of
    // threads.
    List<JudgedFlight> flown = new ArrayList<>();
    for (int i = 0;
        i < seeds.size() && flown.stream().allMatch(it -> trouble(it).isEmpty());
        i += 2) {
      flown.addAll(
          Batch.map(
              threads,
              seeds.subList(i, Math.min(seeds.size(), i + 2)),
              seed ->
                  JudgedFlight.fly(
                      design.on(trialFlights.whole().seeded(seed).scenario()), route)));
    }
    flights += flown.size();
    List<JudgedFlight> fresh = flown.subList(1, flown.size());
    Optional<String> trouble =
        trouble(flown.get(0))
            .or(
                () ->
                    fresh.stream()
                        .flatMap(
                            it ->
                                trouble(it)
                                    .map(why -> why + ", on seed " + it.result().scenario().seed())
                                    .stream())
                        .findFirst());
    Optional<String> withReserve =
        trouble.isEmpty() ? troubleWithReserve(design) : Optional.empty();
    return new Trial(
        design,
        flown.get(0).result(),
        fresh.stream().map(JudgedFlight::result).toList(),
        flown.stream().filter(it -> it.lost().isPresent()).findFirst(),
        trouble.or(() -> withReserve),
        withReserve.isPresent());
  }

  private Optional<String> trouble(JudgedFlight flight) {
    if (flight.trouble().isPresent()) {
      return flight.trouble();
    }
    Result result = flight.result();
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
