package isobench.bench.study.stability;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code isobench analyze} finds out about a scenario. The prediction and the scenario's
 * own flight are made apart. Where only one of them finds fault, nudged flights decide whether the
 * loop settles.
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
  final Optional<Obstacle> obstacle;

  /** The causes without which the flight is not lost, though the linear loop stays unstable. */
  final List<ScenarioChange> partCauses;

  private final List<ScenarioChange> causes;
  private @Nullable List<String> advice;

  /** The first word of the answer. Only {@code STABLE} passes. */
  public enum Verdict {
    /** The loop is sound, though its flight may miss a requirement. */
    STABLE,
    /** Small errors do not die away. */
    UNSTABLE,
    /** No gains could follow the line. */
    UNFLYABLE,
    /** Small errors would die away, but the scenario's own flight is lost. */
    LOST
  }

  /** What is known only of the PI-like law. */
  record Linear(Stability stability, Equilibrium equilibrium, Theory theory) {}

  /**
   * Flies a scenario and analyses it, on up to so many threads. If that flight is lost, it flies
   * changed copies of the scenario's document to find the cause.
   */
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
    obstacle = Obstacle.of(scenario, route.tightest());
    linear =
        LinearLoop.describes(scenario)
            ? Optional.of(
                new Linear(
                    Stability.of(loop, route),
                    Equilibrium.of(scenario, route, loop),
                    Theory.of(scenario, route, loop)))
            : Optional.empty();
    predicted = predict();
    instability = findInstability(threads);
    causes =
        flight.lost().isPresent() && !blocked()
            ? Suspects.causes(flight, route, threads)
            : List.of();
    partCauses =
        predicted.isPresent() ? causes.stream().filter(this::leavesUnstable).toList() : List.of();
  }

  private boolean leavesUnstable(ScenarioChange change) {
    return change.on(scenario).flatMap(Stability::of).filter(it -> !it.stable()).isPresent();
  }

  private Optional<String> predict() {
    if (!loop.innerLoopsStable()) {
      return Optional.of(loop.innerTrouble());
    }
    return linear.filter(it -> !it.stability.stable()).map(it -> "small errors grow");
  }

  private Optional<String> findInstability(int threads) {
    if (!loop.innerLoopsStable() || flight.result().outcome().broke().isPresent()) {
      return predicted;
    } else if (flight.chatters()) {
      return Optional.empty();
    } else if (flight.lost().isPresent()) {
      return predicted.or(() -> blocked() ? Optional.empty() : nudged(threads));
    } else if (linear.isPresent() && (predicted.isEmpty() || outlastsItsSwing())) {
      // The linear loop takes the speed as held, and a short flight may end before it runs away.
      return SpeedHold.of(scenario, route, loop).isInDoubt() ? nudged(threads) : Optional.empty();
    }
    return nudged(threads).map(predicted::orElse);
  }

  private Optional<String> nudged(int threads) {
    return new SettlingProbe(scenario, route, threads).trouble(0);
  }

  /** Whether a swing grows only on a stretch, as downwind, and a lap meets its requirements. */
  private boolean outlastsItsSwing() {
    return flight.laps() >= 1
        && flight.result().passed()
        && !flight.result().checks().isEmpty()
        && loop.isStable(route.typical());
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
    return verdict() == Verdict.STABLE;
  }

  public Verdict verdict() {
    if (blocked()) {
      return Verdict.UNFLYABLE;
    }
    return instability.isPresent() ? Verdict.UNSTABLE : stable() ? Verdict.STABLE : Verdict.LOST;
  }

  /** The scenario's own flight. */
  public JudgedFlight flight() {
    return flight;
  }

  public SensorReach sensor() {
    return sensor;
  }

  /** The linear loop at its worst point; empty for a law other than the paper's. */
  public Optional<Stability> stability() {
    return linear.map(Linear::stability);
  }

  /** The changes, each of which alone was flown and saves a lost flight. */
  public List<ScenarioChange> causes() {
    return causes;
  }

  /** The first line without its word and name: why it did not pass, or what it has to spare. */
  public String reason() {
    return AnalysisText.reason(this);
  }

  /** What to change, the gravest first. Gains that it suggests are flown first. */
  public List<String> advice() {
    if (advice == null) {
      advice = Advice.of(this);
    }
    return advice;
  }

  /** A line for each thing that weakens the verdict. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    scenario.vehicle().model().doubts().forEach(doubt -> warnings.add("warning: " + doubt));
    SteadyWindow.warning(scenario, SteadyWindow.of(scenario), stability()).ifPresent(warnings::add);
    if (flight.allowed() > route.meanRadius()) {
      warnings.add(
          "warning: this sensor can hardly find this isoline, so a flight may stray further than its mean radius of %s and not count as lost"
              .formatted(Words.quantity(route.meanRadius(), Dimension.LENGTH)));
    }
    return warnings;
  }

  public List<String> lines() {
    return AnalysisText.of(this);
  }

  /** Values are SI. */
  public Json json() {
    return AnalysisJson.of(this);
  }
}
