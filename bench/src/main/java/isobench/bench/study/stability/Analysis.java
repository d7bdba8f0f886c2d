package isobench.bench.study.stability;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import java.util.List;
import java.util.Optional;

/**
 * All that {@code isobench analyze} finds out about a scenario. The prediction and the scenario's
 * own flight are made apart. Where the first finds fault and the second does not, nudged flights
 * decide.
 */
public final class Analysis {
  final Scenario scenario;
  final Route route;
  final LinearLoop loop;
  final Approach approach;
  final SensorReach sensor;
  final JudgedFlight flight;

  /** Empty for a law other than the paper's. */
  final Optional<Linear> linear;

  /** Why the loop should not settle, found with no flight. */
  final Optional<String> predicted;

  /** Why the loop does not settle, if it does not. */
  final Optional<String> instability;

  /** Why no gains could follow the whole line, if none could. */
  final Optional<String> obstacle;

  /** What is known only of the PI-like law. */
  record Linear(Stability stability, Equilibrium equilibrium, Theory theory) {}

  /** Flies a scenario and analyses it, on up to so many threads. */
  public Analysis(Scenario scenario, Route route, int threads) {
    this(JudgedFlight.fly(Variant.trial(scenario).scenario(), route).ifStarted(), route, threads);
  }

  /** Analyses the scenario of a flight that has been flown already. */
  public Analysis(JudgedFlight flight, Route route, int threads) {
    this.flight = flight;
    this.route = route;
    scenario = flight.result().scenario();
    loop = LinearLoop.of(scenario, route);
    approach = new Approach(scenario, route);
    sensor = SensorReach.of(scenario, route);
    obstacle = Turning.obstacle(scenario, route.tightest());
    linear =
        LinearLoop.describes(scenario)
            ? Optional.of(
                new Linear(
                    Stability.of(loop, route, scenario.faults().standingDelay()),
                    Equilibrium.of(scenario, route, loop),
                    Theory.of(scenario, route, loop)))
            : Optional.empty();
    predicted = predict();
    instability = findInstability(threads);
  }

  private Optional<String> predict() {
    if (!loop.innerLoopsStable()) {
      return Optional.of("the plant's own inner loops are unstable");
    }
    return linear.filter(it -> !it.stability.stable()).map(it -> "small errors grow");
  }

  private Optional<String> findInstability(int threads) {
    if (!loop.innerLoopsStable() || flight.lost().isPresent()) {
      return predicted;
    } else if (flight.chatters() || (linear.isPresent() && predicted.isEmpty())) {
      return Optional.empty();
    }
    return new SettlingProbe(scenario, route, threads).trouble(0).map(predicted::orElse);
  }

  /** Whether the loop settles, and its own flight is not lost. */
  boolean stable() {
    return instability.isEmpty() && flight.lost().isEmpty();
  }

  /**
   * Whether an obstacle stands. A good lap shows that the vehicle can cut a bend that it cannot
   * turn.
   */
  boolean blocked() {
    return obstacle.isPresent() && !(flight.trouble().isEmpty() && flight.laps() >= 1);
  }

  /** Whether the loop is sound, though its flight may miss a requirement. */
  public boolean passed() {
    return stable() && !blocked();
  }

  /** The first line without its word and name: why it did not pass, or what it has to spare. */
  public String reason() {
    return AnalysisText.reason(this);
  }

  /** What to change, the gravest first. */
  public List<String> advice() {
    return Advice.of(this);
  }

  /** Empty if the steady window is long enough to be judged by. */
  public Optional<String> windowWarning() {
    return SteadyWindow.warning(scenario, SteadyWindow.of(scenario), linear.map(Linear::stability));
  }

  public List<String> lines() {
    return AnalysisText.of(this);
  }

  /** Values are SI. */
  public Json json() {
    return AnalysisJson.of(this);
  }
}
