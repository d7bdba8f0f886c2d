package isobench.bench.study.tuning;

import isobench.bench.flight.Batch;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Turning;
import isobench.plants.BadInput;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Picks gains and a filter for the PI-like law, or finds what stands in the way. */
public final class Tuner {
  private Request request;
  private int threads = Batch.defaultThreads();
  private BiConsumer<Double, String> progress = (share, stage) -> {};

  public Tuner(Scenario scenario) {
    this(scenario, true);
  }

  private Tuner(Scenario scenario, boolean hasGains) {
    request = Request.of(scenario, hasGains);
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
    request = request.withReserve(seconds);
    return this;
  }

  /** Keeps at least this phase margin (rad). The default is 30°. */
  public Tuner phaseMargin(double angle) {
    request = request.withPhaseMargin(angle);
    return this;
  }

  /** Tells the listener what share is done, and which stage is under way. */
  public Tuner progress(BiConsumer<Double, String> listener) {
    progress = listener;
    return this;
  }

  /** Tunes it, or finds why nothing can work. */
  public Tuning tune() {
    Scenario scenario = request.scenario();
    Optional<Route> route = Route.of(scenario);
    if (route.isEmpty()) {
      return Tuning.impossible(scenario, Route.whyNone(scenario));
    }
    double reach = scenario.setup().speed() * (double) scenario.durationNs() / 1e9;
    Optional<String> obstacle = Turning.obstacle(scenario, route.get().tightestWithin(reach));
    if (obstacle.isPresent()) {
      return Tuning.impossible(scenario, obstacle.get());
    }
    LinearLoop loop = LinearLoop.of(scenario, route.get());
    if (!loop.innerLoopsStable()) {
      return Tuning.impossible(scenario, loop.innerTrouble() + "; see 'isobench analyze'");
    }
    return new Attempt(request, route.get(), loop, threads, progress).finish();
  }
}
