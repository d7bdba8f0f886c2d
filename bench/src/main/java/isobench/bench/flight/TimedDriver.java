package isobench.bench.flight;

import isobench.bench.flight.ardupilot.ArduPlaneFlight;
import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.loop.ClosedLoop;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Lockstep;
import isobench.bench.flight.loop.NanoClock;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Pace;
import isobench.bench.flight.loop.PlantSource;
import isobench.bench.flight.loop.RealTime;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.wire.Link;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/** Flies under a clock that measures: warmed up, on a thread that is placed, with pauses noted. */
final class TimedDriver implements Driver {
  private final Scenario scenario;
  private final Pacing pacing;
  private final Supplier<List<FlightObserver>> throwaways;
  private final Map<String, String> grants = new LinkedHashMap<>();
  private Optional<Histogram> floor = Optional.empty();
  private Optional<Histogram> gcPauses = Optional.empty();

  TimedDriver(Scenario scenario, Supplier<List<FlightObserver>> throwaways) {
    this.scenario = scenario;
    this.throwaways = throwaways;
    pacing = scenario.pacing();
  }

  @Override
  public Outcome fly(Connector connector, FlightObserver observer) {
    boolean realTime = pacing.clock() == Pacing.Clock.REALTIME;
    try (PlantSource plants = ArduPlaneFlight.sourceFor(scenario, observer);
        Link link = connector.open(pacing.waiting() == Pacing.Waiting.SPIN, realTime);
        CompilerHold hold = new CompilerHold()) {
      // Counted before a pinned loop narrows what the JVM sees of the machine.
      Cores.shortage(scenario).ifPresent(line -> grants.put(Cores.REQUEST, line));
      floor = connector.watched(() -> new WarmUp(scenario, throwaways, hold).run(link));
      Pace pace = pace(link, pacing, pacing.speed());
      Relay relay = Cores.relay(scenario, observer);
      Outcome outcome =
          relay.fly(
              told -> {
                ClosedLoop loop = new ClosedLoop(scenario, plants, pace, told);
                return connector.watched(loop, () -> placed(link, loop));
              });

      grants.put("compiler", hold.isHeld() ? "held" : "free to run");
      grants.put("recorder", relay.keptToSpareTime() ? "in spare time" : "at normal priority");
      return outcome;
    }
  }

  /** The clock of a timed flight. In real time it goes at {@code speed}. */
  static Pace pace(Link link, Pacing pacing, double speed) {
    return pacing.clock() == Pacing.Clock.REALTIME
        ? new RealTime(link, NanoClock.SYSTEM, pacing, speed)
        : new Lockstep(link, NanoClock.SYSTEM, true);
  }

  /** Placed only now, so that no thread or child that was started before inherits the place. */
  private Outcome placed(Link link, ClosedLoop loop) {
    try (ThreadPlacement placement = new ThreadPlacement(pacing);
        GcPauses pauses = new GcPauses()) {
      grants.putAll(placement.grants());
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
  public Optional<Histogram> floor() {
    return floor;
  }

  @Override
  public Map<String, String> grants() {
    return grants;
  }
}
