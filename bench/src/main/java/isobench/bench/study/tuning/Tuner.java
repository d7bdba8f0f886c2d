package isobench.bench.study.tuning;

import isobench.bench.flight.Batch;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.FirstDesign;
import isobench.bench.study.stability.GainRule;
import isobench.bench.study.stability.LawDesign;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Turning;
import isobench.bench.study.tuning.DesignSpace.Placed;
import isobench.bench.study.tuning.TrialFlights.Leg;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.RandomStreams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.random.RandomGenerator;

/**
 * Picks gains and a filter for the PI-like law. A rule from the linear loop gives the first design,
 * a wide search flies a cheap stand-in for the plant, a narrow one flies the plant itself, and
 * whole flights on fresh seeds confirm the winner. The scenario's seed decides the result
 * completely.
 */
public final class Tuner {
  // What one leg may cost, and what a stage may spend on all of them.
  private static final double MOST_LEG_SAMPLES = 1e5;
  private static final double MOST_LEG_TICKS = 6e5;
  private static final double WIDE_SAMPLES = 1.2e7;
  private static final double NARROW_TICKS = 1e7;

  private static final int SEARCH_SEEDS = 3;
  private static final int RETREATS = 3;
  private static final double RETREAT = 0.15; // in the bandwidth's logarithm

  private final Scenario scenario;
  private final boolean hasGains;
  private int threads = Batch.defaultThreads();
  private OptionalDouble askedReserve = OptionalDouble.empty();
  private BiConsumer<Double, String> progress = (share, stage) -> {};

  public Tuner(Scenario scenario) {
    this(scenario, true);
  }

  private Tuner(Scenario scenario, boolean hasGains) {
    if (!LinearLoop.describes(scenario)) {
      throw new BadInput(
          scenario.document().label()
              + ": controller: only the pi-like law can be tuned; remove 'law', 'jar' and 'class'");
    }
    this.scenario = Variant.trial(scenario).inProcess().scenario();
    this.hasGains = hasGains;
  }

  /** A tuner for a scenario whose gains may be missing, or not even valid. */
  public static Tuner of(Document document) {
    try {
      return new Tuner(Scenario.of(document));
    } catch (BadInput perhapsTheGains) {
      // Any other fault is reported by this second reading.
      return new Tuner(
          Scenario.of(document.with("controller.gains", "{c1: 0, c3: 0, c4: 1, c5: 0}")), false);
    }
  }

  /** Flies so many flights at a time. */
  public Tuner threads(int count) {
    threads = count;
    return this;
  }

  /** Keeps this much more round trip (s) in hand. The default is the loop's own lag and delay. */
  public Tuner reserve(double seconds) {
    askedReserve = OptionalDouble.of(seconds);
    return this;
  }

  /** Tells the listener what share is done, and which stage is under way. */
  public Tuner progress(BiConsumer<Double, String> listener) {
    progress = listener;
    return this;
  }

  /** Tunes it, or finds why nothing can work. */
  public Tuning tune() {
    Optional<Route> route = Route.of(scenario);
    if (route.isEmpty()) {
      return Tuning.impossible(scenario, Route.whyNone(scenario));
    }
    double reach = scenario.setup().speed() * (double) scenario.durationNs() / 1e9;
    return Turning.obstacle(scenario, route.get().tightestWithin(reach))
        .map(why -> Tuning.impossible(scenario, why))
        .orElseGet(() -> tuneAlong(route.get()));
  }

  private Tuning tuneAlong(Route route) {
    LinearLoop loop = LinearLoop.of(scenario, route);
    if (!loop.innerLoopsStable()) {
      return Tuning.impossible(
          scenario, "the plant's own inner loops are unstable. Check plant.parameters");
    }
    double lag = loop.lag() + scenario.faults().standingDelay();
    double reserve = askedReserve.orElse(Math.min(GainRule.rounded(lag), Variant.MOST_ADDED_DELAY));
    Scenario base = FirstDesign.settled(scenario, route, reserve);
    DesignSpace space = new DesignSpace(base, route, reserve);
    double filter = GainRule.of(base, route, LinearLoop.of(base, route), 0).filterTime();
    TrialFlights course = new TrialFlights(scenario, route, lag + filter + reserve / 2);
    RandomGenerator random = RandomStreams.of(scenario.seed(), "tuning");
    Cost cost = new Cost(scenario, route);

    long seed = random.nextLong();
    double period = (double) scenario.periodNs() / 1e9;
    List<Leg> cheap =
        legs(
            course,
            MOST_LEG_SAMPLES * period,
            it -> it.withStandIn(loop.innerLag()),
            reserve,
            seed);
    Search wide = new Search(space, cost, cheap, threads);
    wide.explore(
        WIDE_SAMPLES * period,
        random,
        share -> progress.accept(0.3 * share, "searching with a stand-in"));

    List<Leg> real = legs(course, MOST_LEG_TICKS * loop.tick(), it -> it, reserve, seed);
    Search narrow = new Search(space, cost, real, threads);
    narrow.tryAt(space.origin());
    wide.best().ifPresent(found -> narrow.tryAt(found.point()));
    narrow.refine(
        NARROW_TICKS * loop.tick(),
        share -> progress.accept(0.3 + 0.55 * share, "refining on the plant"));

    List<LawDesign> finalists = finalists(space, narrow, wide);
    if (finalists.isEmpty()) {
      return Tuning.impossible(
          scenario,
          "no gains keep a reserve of %s on an isoline this short. Lower --reserve, or the delay"
              .formatted(Words.quantity(reserve, Dimension.TIME)));
    }
    progress.accept(0.85, "confirming on fresh seeds");
    var confirmation = new Confirmation(scenario, route, course, reserve, random, threads);
    Confirmation.Verdict verdict = confirmation.of(finalists, hasGains);
    int flights = wide.flights() + narrow.flights() + confirmation.flights();
    return Tuning.of(scenario, verdict, reserve, flights);
  }

  /**
   * The course's legs. Short ones are flown on several seeds, lest the gains suit one seed's luck.
   */
  private List<Leg> legs(
      TrialFlights course,
      double affordable,
      UnaryOperator<Variant> plant,
      double reserve,
      long seed) {
    LongFunction<List<Leg>> onSeed =
        each ->
            course.legs(
                affordable,
                (flight, delayed) ->
                    plant
                        .apply(flight)
                        .delayedBy(delayed ? reserve : 0)
                        .seeded(delayed ? ~each : each));
    List<Leg> legs = new ArrayList<>(onSeed.apply(seed));
    if (Confirmation.isRandom(scenario) && legs.get(0).seconds() * SEARCH_SEEDS <= affordable) {
      for (int i = 1; i < SEARCH_SEEDS; i++) {
        onSeed.apply(seed + i).stream().filter(leg -> !leg.delayed()).forEach(legs::add);
      }
    }
    return legs;
  }

  /** The designs to confirm, the most promising first. */
  private List<LawDesign> finalists(DesignSpace space, Search narrow, Search wide) {
    List<LawDesign> finalists = new ArrayList<>();
    Optional<Placed> best = narrow.best();
    best.ifPresent(found -> finalists.add(found.design()));
    LawDesign own = LawDesign.of(scenario);
    if (hasGains && space.keepsReserve(own)) {
      boolean better = best.isEmpty() || narrow.costOf(own) < narrow.costOf(best.get().design());
      finalists.add(better ? 0 : 1, own);
    }
    wide.best().ifPresent(found -> finalists.add(found.design()));
    for (int i = 1; i <= RETREATS && best.isPresent(); i++) {
      space
          .nearest(DesignSpace.slowed(best.get().point(), i * RETREAT))
          .ifPresent(slower -> finalists.add(slower.design()));
    }
    return finalists.stream().distinct().toList();
  }
}
