package isobench.bench.study.tuning;

import isobench.bench.flight.Batch;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.stability.FirstDesign;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Obstacle;
import isobench.bench.study.stability.Route;
import isobench.plants.BadInput;
import java.util.List;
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
      return new Tuner(Scenario.of(FirstDesign.withoutGains(document)), false);
    }
  }

  /** Flies so many flights at a time. */
  public Tuner threads(int count) {
    threads = count;
    return this;
  }

  /**
   * Keeps this much more round trip in hand, such as "2s". The default is the loop's own lag and
   * delay.
   */
  public Tuner reserve(String time) {
    request = request.withReserve(time);
    return this;
  }

  /** Keeps at least this phase margin, such as "20deg". The default is 30°. */
  public Tuner phaseMargin(String angle) {
    request = request.withPhaseMargin(angle);
    return this;
  }

  /** Tells the listener what share is done, and which stage is under way. */
  public Tuner progress(BiConsumer<Double, String> listener) {
    progress = listener;
    return this;
  }

  /** Tunes it, or else finds what binds, and a setting with which it can be tuned. */
  public Tuning tune() {
    Scenario scenario = request.scenario();
    return Route.of(scenario)
        .map(this::tune)
        .orElseGet(() -> Tuning.impossible(scenario, Route.whyNone(scenario)));
  }

  private Tuning tune(Route route) {
    Scenario scenario = request.scenario();
    var remedies = new RemedySearch(request, route, threads, progress);
    Optional<Obstacle> obstacle = request.obstacle(route);
    if (obstacle.isPresent()) {
      List<Remedy> tried = remedies.round(obstacle.get());
      String why = tried.isEmpty() ? obstacle.get().sentence() : obstacle.get().inFull();
      return Tuning.impossible(scenario, why).with(tried);
    }
    LinearLoop loop = LinearLoop.of(scenario, route);
    if (!loop.innerLoopsStable()) {
      return Tuning.impossible(scenario, loop.innerTrouble() + "; see 'isobench analyze'");
    }
    Attempt attempt = new Attempt(request, route, threads, progress);
    Tuning tuning = attempt.finish();

    if (request.hasGains() && tuning.trial().isPresent()) {
      tuning = tuning.after(attempt.before());
    }
    return tuning.confirmed().isPresent() ? tuning : tuning.with(remedies.after(tuning));
  }
}
