package isobench.bench.study.tuning;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.FirstDesign;
import isobench.bench.study.stability.GainRule;
import isobench.bench.study.stability.LawDesign;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Stability;
import isobench.bench.study.tuning.Confirmation.Trial;
import isobench.bench.study.tuning.DesignSpace.Placed;
import isobench.plants.RandomStreams;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;

/**
 * One try at tuning a scenario. A rule from the linear loop gives the first design, and a wide
 * search flies a cheap stand-in for the plant. Where the plant flies the winner worse than that, a
 * narrow search flies the plant itself. Whole flights on fresh seeds confirm the result, which the
 * scenario's seed decides completely.
 */
final class Attempt {
  // What one leg may cost, and what a round may spend on all of them.
  private static final double MOST_LEG_SAMPLES = 1e5;
  private static final double MOST_LEG_TICKS = 6e5;
  private static final double WIDE_SAMPLES = 4e6;
  private static final double NARROW_TICKS = 1e7;

  /** The stand-in is believed if the plant's cost is no more than this above its own. */
  private static final double AGREEMENT = 0.15;

  private static final int SEARCH_SEEDS = 3;
  private static final int RUN_OFF_SEEDS = 12;
  private static final int LEADERS = 4;

  // What the finalists give up, in the bandwidth's logarithm.
  private static final double SMALL_RETREAT = 0.07;
  private static final double RETREAT = 0.2;

  private final Request request;
  private final Scenario scenario;
  private final Route route;
  private final LinearLoop loop;
  private final Margins margins;
  private final DesignSpace space;
  private final TrialFlights trialFlights;
  private final Cost cost;
  private final StandIn standIn;
  private final List<Leg> cheap;
  private final Search first;
  private final RandomGenerator random;
  private final int threads;
  private final BiConsumer<Double, String> progress;
  private final long seed;

  /**
   * Makes the first round of the search, and tells the listener what share is done and of which
   * stage.
   */
  Attempt(Request request, Route route, int threads, BiConsumer<Double, String> progress) {
    this.progress = progress;
    this.request = request;
    this.route = route;
    this.threads = threads;
    scenario = request.scenario();
    LinearLoop ownLoop = LinearLoop.of(scenario, route);
    double lag = ownLoop.lagAndDelay();
    margins = request.margins(lag);
    Scenario base = FirstDesign.settled(scenario, route, margins.reserve());
    loop = ownLoop.with(base.setup().gains(), base.setup().options());
    space = new DesignSpace(base, route, loop, margins);
    double filter = GainRule.of(base, route, loop, 0).filterTime();
    trialFlights = new TrialFlights(scenario, route, lag + filter + margins.reserve() / 2);
    cost = new Cost(scenario, route);
    standIn = new StandIn(scenario, route, loop);
    random = RandomStreams.of(scenario.seed(), "tuning");
    seed = random.nextLong();
    cheap = legs(MOST_LEG_SAMPLES * scenario.period(), seed, SEARCH_SEEDS);
    first = search(standIn, cheap);
    first.explore(
        WIDE_SAMPLES * scenario.period(),
        random,
        share -> progress.accept(0.3 * share, "searching with a stand-in"));
  }

  /** Whether the first round found a design with which the stand-in meets the requirements. */
  boolean isPromising() {
    return first.best().filter(found -> first.score(found.design()).passed()).isPresent();
  }

  Tuning finish() {
    if (first.best().isEmpty()) {
      return Tuning.noDesign(scenario, margins);
    }
    Placed rough = first.best().get();
    List<Leg> real = legs(MOST_LEG_TICKS * loop.tick(), seed, SEARCH_SEEDS);
    Search narrow = new Search(space, cost, real, threads);
    narrow.tryAt(rough.point());
    StandIn matched =
        standIn.matching(narrow.score(rough.design()), search(standIn, real).score(rough.design()));

    Search second = search(matched, cheap);
    second.tryAt(rough.point());
    second.explore(
        WIDE_SAMPLES * scenario.period(),
        random,
        share -> progress.accept(0.3 + 0.3 * share, "searching with a stand-in"));
    // The best on a few seeds owes much to their luck, so the leaders meet again on more.
    Search runOff =
        search(matched, legs(MOST_LEG_SAMPLES * scenario.period(), ~seed, RUN_OFF_SEEDS));
    if (scenario.isRandom()) {
      Stream.concat(first.leaders(LEADERS).stream(), second.leaders(2 * LEADERS).stream())
          .forEach(it -> runOff.tryAt(it.point()));
    }
    Placed found = runOff.best().or(second::best).orElse(rough);
    narrow.tryAt(found.point());
    Search.Score onPlant = narrow.score(found.design());
    Search.Score onStandIn = search(matched, real).score(found.design());
    // The plant will not do what even its stand-in cannot.
    boolean hopeless = !onPlant.passed() && !onStandIn.passed();
    boolean believed = hopeless || onPlant.cost() <= onStandIn.cost() + AGREEMENT;
    if (!believed) {
      narrow.tryAt(space.origin());
      narrow.refine(
          NARROW_TICKS * loop.tick(),
          share -> progress.accept(0.6 + 0.25 * share, "refining on the plant"));
    }
    List<LawDesign> finalists =
        finalists(believed ? found : narrow.best().orElse(found), found, narrow, hopeless);
    int searched =
        first.flights() + second.flights() + runOff.flights() + narrow.flights() + 2 * real.size();

    progress.accept(0.85, "confirming on fresh seeds");
    var confirmation = new Confirmation(scenario, route, trialFlights, margins.reserve(), threads);
    Trial trial = confirmation.of(finalists);
    Stability best = space.stability(trial.design());
    return Tuning.of(scenario, trial, margins, best, searched + confirmation.flights());
  }

  /**
   * The whole flight with the scenario's own gains. A flight that has lost the line spends most of
   * its time looking for it, so that is left out unless all else passes.
   */
  Result before() {
    Scenario whole = trialFlights.whole().scenario();
    Result quick = new Flight(Leg.withoutIsoline(whole)).flyAsTrial();
    boolean complete = quick.scenario().requirements().equals(whole.requirements());
    return complete || !quick.passed() ? quick : new Flight(whole).flyAsTrial();
  }

  private Search search(StandIn vehicle, List<Leg> legs) {
    return new Search(
        space, cost, legs.stream().map(leg -> leg.onStandIn(vehicle)).toList(), threads);
  }

  /** Short legs are flown on several seeds, lest the gains suit one seed's luck. */
  private List<Leg> legs(double affordable, long firstSeed, int mostSeeds) {
    List<Leg> laidOut = trialFlights.legs(affordable);
    double each = laidOut.get(0).flight().duration();
    double seeds = scenario.isRandom() ? Math.min(mostSeeds, affordable / each) : 1;
    List<Leg> legs = new ArrayList<>();
    for (int i = 0; i == 0 || i + 1 <= seeds; i++) {
      for (Leg leg : laidOut) {
        if (i == 0 || !leg.delayed()) {
          legs.add(leg.drawn(firstSeed + i, margins.reserve()));
        }
      }
    }
    return legs;
  }

  /** The designs to confirm, the most promising first. */
  private List<LawDesign> finalists(
      Placed best, Placed ofStandIn, Search onPlant, boolean hopeless) {
    List<LawDesign> finalists = new ArrayList<>(List.of(best.design(), ofStandIn.design()));
    LawDesign own = LawDesign.of(scenario);
    if (request.hasGains() && space.keepsMargins(own)) {
      finalists.add(onPlant.score(own).cost() < onPlant.score(best.design()).cost() ? 0 : 1, own);
    }
    if (!hopeless) {
      Stream.of(
              DesignSpace.quieter(best.point(), SMALL_RETREAT),
              DesignSpace.slowed(best.point(), RETREAT),
              DesignSpace.slowed(best.point(), 2 * RETREAT))
          .flatMap(point -> space.nearest(point).stream())
          .forEach(it -> finalists.add(it.design()));
    }
    return finalists.stream().distinct().toList();
  }
}
