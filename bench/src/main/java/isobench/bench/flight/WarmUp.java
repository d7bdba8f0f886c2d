package isobench.bench.flight;

import isobench.bench.flight.loop.ClosedLoop;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Observers;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Pace;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.FlightMeter;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.Where;
import isobench.wire.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/**
 * Flies the scenario over and over before plant time starts, so that the JIT has compiled the very
 * code that will be timed, and then times the bench against its own {@link Echo}. A controller that
 * the bench did not start sees none of it.
 */
final class WarmUp {
  /** The wall time between samples, which is short so that the JIT's counters fill quickly. */
  private static final double QUICK_PERIOD_NS = 60_000;

  /** A scenario with a longer period would give the echo too few samples. */
  private static final double SLOWEST_PERIOD_NS = 10_000_000;

  // The lengths of rounds, in answers.
  private static final long PACED_ROUND = 10;
  private static final long SHORT_ROUND = 500;
  private static final long SETTLING_ROUND = 6_000;

  /** By HotSpot's thresholds, what runs once an answer is fully compiled after this many. */
  private static final long WARM_AFTER_ANSWERS = 15_000;

  /** Busy compilers are given up to this many warm-ups more. */
  private static final int OVERTIME = 3;

  /** They have settled once a round leaves them no more work than this. */
  private static final long LITTLE_WORK_NS = 30_000_000;

  private final Scenario scenario;
  private final Pacing pacing;
  private final Supplier<List<FlightObserver>> throwaways;
  private final CompilerHold compilers;
  private final double pacedNs;
  private long answersInAll; // counted by each round's writer, and read once that has ended

  WarmUp(Scenario scenario, Supplier<List<FlightObserver>> throwaways, CompilerHold compilers) {
    this.scenario = scenario;
    this.throwaways = throwaways;
    this.compilers = compilers;
    pacing = scenario.pacing();
    pacedNs = Math.min(SLOWEST_PERIOD_NS, (double) scenario.periodNs() / pacing.speed());
  }

  /**
   * Warms up, and gives the echo's round trips (ns) where they are a floor for the controller's.
   */
  Optional<Histogram> run(Link link) {
    Where where = scenario.connection().where();
    if (pacing.warmUpNs() == 0) {
      return Optional.empty();
    } else if (where.isInProcess()) {
      warm(List.of(link), pacing.warmUpNs());
      return Optional.empty();
    }
    try (Echo echo = new Echo(scenario.connection(), pacing.waiting() == Pacing.Waiting.SPIN)) {
      List<Link> links = where.isRemote() ? List.of(echo.link()) : List.of(link, echo.link());
      if (!Cores.leaveRoomForEcho(scenario, Cores.available())) {
        warm(links, pacing.warmUpNs());
        return Optional.empty();
      }
      long thirdNs = pacing.warmUpNs() / 3;
      warm(links, 2 * thirdNs);
      return floor(echo.link(), System.nanoTime() + thirdNs);
    }
  }

  /**
   * Compiled code leaves out the branches that it has not seen taken. So the first half is for all
   * of the flight that fits, and the second for its start, and for waking on time.
   */
  private void warm(List<Link> links, long lengthNs) {
    links.get(0).begin(scenario.setup()); // a controller's start is no part of the time
    long endNs = System.nanoTime() + lengthNs;
    long halfNs = endNs - lengthNs / 2;
    while (!isPast(halfNs)) {
      round(links.get(0), QUICK_PERIOD_NS, Long.MAX_VALUE, halfNs);
    }
    while (!isPast(endNs)) {
      flyStarts(links, SHORT_ROUND, endNs);
    }
    if (compilers.isPossible()) {
      settle(links, endNs + OVERTIME * pacing.warmUpNs());
    }
  }

  /** Flies on until that leaves the compilers little to do, and then holds them. */
  private void settle(List<Link> links, long limitNs) {
    loadWhatStartsAFlight();
    boolean settled = false;
    while (!settled && compilers.awaitRest(limitNs) && !isPast(limitNs)) {
      flyStarts(links, SETTLING_ROUND, limitNs);
      settled =
          answersInAll >= WARM_AFTER_ANSWERS
              && compilers.awaitRest(System.nanoTime() + LITTLE_WORK_NS);
    }
    if (answersInAll >= WARM_AFTER_ANSWERS && compilers.awaitRest(limitNs)) {
      compilers.begin();
    }
  }

  /** A class that loads later may undo compiled code, or still be loading in plant time. */
  private void loadWhatStartsAFlight() {
    Cores.relay(scenario, new Observers(List.of())).close();
    new ThreadPlacement(pacing).close();
    try (GcPauses pauses = new GcPauses()) {
      pauses.begin();
    }
  }

  private void flyStarts(List<Link> links, long length, long untilNs) {
    for (Link each : links) {
      round(each, QUICK_PERIOD_NS, length, untilNs);
      round(each, pacedNs, PACED_ROUND, untilNs);
    }
  }

  private void round(Link link, double periodNs, long length, long untilNs) {
    Observers all =
        observers(new FlightMeter(scenario, true), answers -> answers >= length || isPast(untilNs));
    // However a round ends, the real flight will meet the cause for itself.
    Outcome outcome =
        Relay.to(all, Relay.FREE_IDLE_NS).fly(told -> fly(scenario, link, periodNs, told));
    for (Mark rare : Mark.values()) {
      all.marked(rare, outcome.flownNs(), outcome.samples());
    }
    all.flush();
    all.end(outcome);
    RunBroke.ifInterrupted();
  }

  /** The echo is flown as the controller will be, but with no injected faults. */
  private Optional<Histogram> floor(Link echo, long untilNs) {
    Scenario faultless = new Variant(scenario).withPerfectLink().scenario();
    FlightMeter meter = new FlightMeter(faultless, true);
    Observers all = observers(meter, answers -> answers >= PACED_ROUND && isPast(untilNs));
    Outcome outcome =
        Cores.relay(scenario, all)
            .fly(
                told -> {
                  try (ThreadPlacement unused = new ThreadPlacement(pacing)) {
                    return fly(faultless, echo, pacedNs, told);
                  }
                });
    all.end(outcome);
    RunBroke.ifInterrupted();
    return Optional.ofNullable(meter.timings().histograms().get(Measure.ROUND_TRIP));
  }

  private Outcome fly(Scenario flown, Link link, double periodNs, FlightObserver observer) {
    Pace pace = TimedDriver.pace(link, pacing, (double) flown.periodNs() / periodNs);
    ClosedLoop loop = new ClosedLoop(flown, pace, observer);
    link.begin(flown.setup());
    return loop.fly();
  }

  /** The meter, the throwaways, and one that ends the flight once it has had enough answers. */
  private Observers observers(FlightMeter meter, LongPredicate enough) {
    List<FlightObserver> all = new ArrayList<>(List.of(meter));
    all.addAll(throwaways.get());
    all.add(
        new FlightObserver() {
          private long answers;

          @Override
          public void delivered(Delivery delivery) {
            answers++;
            answersInAll++;
          }

          @Override
          public void sampled(Row row) {
            if (enough.test(answers)) {
              throw new RunBroke(RunBroke.Kind.BENCH, "warm");
            }
          }
        });
    return new Observers(all);
  }

  private static boolean isPast(long instantNs) {
    return System.nanoTime() - instantNs > 0;
  }
}
