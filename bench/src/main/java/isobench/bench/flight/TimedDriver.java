package isobench.bench.flight;

import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.loop.ClosedLoop;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Lockstep;
import isobench.bench.flight.loop.NanoClock;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Pace;
import isobench.bench.flight.loop.RealTime;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.wire.Link;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/** Flies under a clock that measures: warmed up, on a thread that is placed, with pauses noted. */
final class TimedDriver implements Driver {
  /** In real time the writer wakes seldom, since each waking may take the controller's core. */
  private static final long PACED_IDLE_NS = 20_000_000;

  private final Scenario scenario;
  private final Pacing pacing;
  private final Supplier<List<FlightObserver>> throwaways;
  private Map<String, String> grants = Map.of();
  private Optional<Histogram> gcPauses = Optional.empty();

  TimedDriver(Scenario scenario, Supplier<List<FlightObserver>> throwaways) {
    this.scenario = scenario;
    this.throwaways = throwaways;
    pacing = scenario.pacing();
  }

  @Override
  public Outcome fly(Connector connector, FlightObserver observer) {
    boolean realTime = pacing.clock() == Pacing.Clock.REALTIME;
    try (Link link = connector.open(pacing.waiting() == Pacing.Waiting.SPIN, realTime)) {
      connector.watched(
          () -> {
            new WarmUp(scenario, link, throwaways).run();
            return true;
          });
      Pace pace =
          realTime
              ? new RealTime(link, NanoClock.SYSTEM, pacing, pacing.speed())
              : new Lockstep(link, NanoClock.SYSTEM, true);
      return Relay.fly(
          observer,
          realTime ? PACED_IDLE_NS : Relay.FREE_IDLE_NS,
          told -> {
            ClosedLoop loop = new ClosedLoop(scenario, pace, told);
            return connector.watched(loop, () -> placed(link, loop));
          });
    }
  }

  /** Placed only now, so that no thread or child that was started before inherits the place. */
  private Outcome placed(Link link, ClosedLoop loop) {
    try (GcPauses pauses = new GcPauses();
        ThreadPlacement placement = new ThreadPlacement(pacing)) {
      grants = placement.grants();

      link.begin(scenario.setup());
      pauses.begin();
      Outcome outcome = loop.fly();
      gcPauses = Optional.of(pauses.end());
      return outcome;
    }
  }

  @Override
  public Optional<Histogram> gcPauses() {
    return gcPauses;
  }

  @Override
  public Map<String, String> grants() {
    return grants;
  }
}
