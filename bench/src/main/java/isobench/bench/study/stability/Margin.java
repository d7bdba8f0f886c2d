package isobench.bench.study.stability;

import static isobench.bench.output.text.TextTable.LABELLED;
import static isobench.plants.Dimension.TIME;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * How much more round-trip delay a scenario's loop bears.
 *
 * @param predicted by the linear loop, if the law is the paper's
 * @param measured where nudged flights stop settling
 * @param required where the scenario's own flight is lost or stops meeting its requirements. It is
 *     sought if that flight fails already, or has requirements and is short enough to fly a dozen
 *     times
 */
public record Margin(
    Scenario scenario,
    Optional<Stability> predicted,
    DelayLimit measured,
    Optional<DelayLimit> required) {
  private static final double MEASURED_TOLERANCE = 0.004;
  private static final double REQUIRED_TOLERANCE = 0.02;
  private static final double MOST_STEPS = 2e6;

  /** Predicts and measures it, and tells {@code progress} of each delay that is tried. */
  public static Margin of(Scenario scenario, Route route, int threads, Consumer<String> progress) {
    double standing = scenario.faults().standingDelay();
    Optional<Stability> predicted = Stability.of(scenario, route);
    LinearLoop loop = LinearLoop.of(scenario, route);
    double lag = loop.lag();
    double guess = predicted.map(Stability::totalMargin).filter(it -> it > 0).orElse(lag);
    SettlingProbe probe = new SettlingProbe(scenario, route, threads);
    DelayLimit measured =
        DelayLimit.find(told(progress, probe::trouble), standing, guess, lag, MEASURED_TOLERANCE);

    DoubleFunction<Optional<String>> flown =
        told(progress, added -> ownFlight(scenario, route, added));
    Optional<String> own = flown.apply(0);
    Scenario whole = Variant.trial(scenario).scenario();
    boolean brief = whole.duration() / loop.tick() <= MOST_STEPS;
    Optional<DelayLimit> required = Optional.empty();
    if (own.isPresent() || (brief && !whole.requirements().all().isEmpty())) {
      double near = Math.max(lag, standing + measured.added());
      required =
          Optional.of(
              DelayLimit.find(
                  added -> added == 0 ? own : flown.apply(added),
                  standing,
                  near,
                  lag,
                  REQUIRED_TOLERANCE));
    }
    return new Margin(scenario, predicted, measured, required);
  }

  private static Optional<String> ownFlight(Scenario scenario, Route route, double added) {
    return JudgedFlight.fly(Variant.trial(scenario).delayedBy(added).scenario(), route)
        .ifStarted()
        .trouble();
  }

  private static DoubleFunction<Optional<String>> told(
      Consumer<String> progress, DoubleFunction<Optional<String>> trial) {
    return added -> {
      progress.accept("flying with " + Words.quantity(added, TIME) + " added");
      return trial.apply(added);
    };
  }

  /** The smallest of the three figures. One that is used up comes before one that is not. */
  public DelayLimit least() {
    Optional<DelayLimit> linear =
        predicted.map(
            it ->
                new DelayLimit(
                    it.stable(), it.margin(), Optional.of("small errors grow in the linear loop")));
    return Stream.of(Optional.of(measured), required, linear)
        .flatMap(Optional::stream)
        .min(Comparator.comparing(DelayLimit::borne).thenComparingDouble(DelayLimit::added))
        .orElseThrow();
  }

  /** The round trip (s) that can be added by all three figures; 0 or less if there is none. */
  public double smallest() {
    return least().added();
  }

  /** Whether the scenario's own delay is within all three figures. */
  public boolean stable() {
    return least().borne();
  }

  /** Times are seconds; a margin is 0 or less if it is used up already. */
  public Json json() {
    double standing = scenario.faults().standingDelay();
    return new Json()
        .put("name", scenario.name())
        .put("stable", stable())
        .put("smallest", smallest())
        .put("predicted", predicted.map(Stability::margin).orElse(null))
        .put("measured", measured.added())
        .put("beyond_measured", measured.beyond().orElse(null))
        .put("within_requirements", required.map(DelayLimit::added).orElse(null))
        .put("beyond_requirements", required.flatMap(DelayLimit::beyond).orElse(null))
        .put("standing_delay", standing)
        .put("total.predicted", predicted.map(Stability::totalMargin).orElse(null))
        .put("total.measured", standing + measured.added())
        .put("worst_point", predicted.map(it -> Places.json(scenario, it.worst())).orElse(null));
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    lines.add(
        LABELLED.row(
            "predicted", predicted.map(this::prediction).orElse("only for the PI-like law")));
    lines.add(LABELLED.row("measured", finding(measured)));
    required.ifPresent(edge -> lines.add(LABELLED.row("required", finding(edge))));
    if (!stable() && predicted.isPresent()) {
      lines.add(
          LABELLED.row(
              "next", "'isobench analyze' says what to change, and 'isobench tune' does it"));
    }
    return lines;
  }

  private String headline() {
    double standing = scenario.faults().standingDelay();
    String own = standing > 0 ? "its own " + Words.quantity(standing, TIME) : "no delay";
    DelayLimit least = least();
    if (least.borne()) {
      return "STABLE %s: bears %s more round trip%s"
          .formatted(scenario.name(), least.amount(), standing > 0 ? " than " + own : "");
    } else if (!measured.borne()) {
      return "UNSTABLE %s: does not settle even with %s".formatted(scenario.name(), own);
    }
    return "NO MARGIN %s: even with %s, %s"
        .formatted(scenario.name(), own, least.beyond().orElse(""));
  }

  private String prediction(Stability stability) {
    if (stability.totalMargin() == 0) {
      return "none; the linear loop is unstable even with no delay";
    }
    return "%s; linear loop at %s, swinging every %s"
        .formatted(
            Words.quantity(stability.margin(), TIME),
            Places.words(scenario, stability.worst()),
            Words.quantity(stability.swingPeriod(), TIME));
  }

  private String finding(DelayLimit edge) {
    if (edge.added() <= -scenario.faults().standingDelay() && !edge.borne()) {
      return "none; even with no delay " + edge.beyond().orElse("");
    }
    return edge.amount() + edge.beyond().map(trouble -> "; past it " + trouble).orElse("");
  }
}
