package isobench.bench.study.stability;

import static isobench.plants.Dimension.TIME;

import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * What the linear loop predicts at the isoline's worst point.
 *
 * @param totalMargin the whole round trip (s) that the loop bears; 0 if it bears none
 * @param standingDelay the round trip (s) that the scenario already has
 * @param frequency of the swing that grows once the margin is used up (rad/s)
 * @param phaseMargin under the standing delay (rad)
 */
public record Stability(
    Spot worst, double totalMargin, double standingDelay, double frequency, double phaseMargin) {
  /** Nearer to the margin than this share, a flight may well settle, and gets no warning. */
  private static final double DOUBT = 0.02;

  /**
   * Empty for a law other than the paper's, or where there is no isoline. Throws only if an outside
   * autopilot does not fly.
   */
  public static Optional<Stability> of(Scenario scenario) {
    return of(scenario, () -> Route.of(scenario));
  }

  /** The same, but empty under an outside autopilot, which would have to be flown. Never throws. */
  public static Optional<Stability> withoutFlying(Scenario scenario) {
    return scenario.vehicle().arduPlane().isPresent() ? Optional.empty() : of(scenario);
  }

  /** As {@link #of(Scenario)}, along a route that has been traced already. */
  public static Optional<Stability> of(Scenario scenario, Route route) {
    return of(scenario, () -> Optional.of(route));
  }

  /**
   * As {@link #withoutFlying} for a flight, along the isoline that it followed if it has traced
   * that already.
   */
  public static Optional<Stability> of(Result result) {
    Scenario scenario = result.scenario();
    return scenario.vehicle().arduPlane().isPresent()
        ? Optional.empty()
        : of(
            scenario,
            () ->
                result
                    .isoline()
                    .map(line -> new Route(scenario, line))
                    .or(() -> Route.of(scenario)));
  }

  private static Optional<Stability> of(Scenario scenario, Supplier<Optional<Route>> route) {
    if (!LinearLoop.describes(scenario)) {
      return Optional.empty();
    }
    if (scenario.vehicle().arduPlane().isPresent()) {
      var unused = FlownStep.of(scenario); // whose failure is no singularity, and must be told
    }
    try {
      return route
          .get()
          .map(it -> of(LinearLoop.of(scenario, it), it))
          .filter(it -> Double.isFinite(it.totalMargin) && Double.isFinite(it.phaseMargin));
    } catch (RuntimeException singular) {
      // A prediction is an extra, and must never cost a flight its record.
      return Optional.empty();
    }
  }

  /**
   * Too much gain shows at the steepest point, within a few swings. Too little gain for the
   * integral shows as a slow weave, which outlasts any one flat stretch and so feels the mean.
   */
  public static Stability of(LinearLoop loop, Route route) {
    return worse(route, spot -> at(loop, spot, now -> loop.criticalDelay(spot)));
  }

  /**
   * The same for a search, at a fraction of the cost. It takes the crossover to stay where it is as
   * the delay grows, which is exact for whole samples.
   */
  public static Stability estimated(LinearLoop loop, Route route) {
    ToDoubleFunction<LinearLoop.Crossover> total =
        now -> Math.max(0, loop.standingDelay() + now.phaseMargin() / now.frequency());
    return worse(route, spot -> at(loop, spot, total));
  }

  private static Stability worse(Route route, Function<Spot, Stability> at) {
    Stability steep = at.apply(route.steepest());
    Stability typical = at.apply(route.typical());
    return typical.totalMargin < steep.totalMargin ? typical : steep;
  }

  private static Stability at(
      LinearLoop loop, Spot spot, ToDoubleFunction<LinearLoop.Crossover> totalMargin) {
    LinearLoop.Crossover now = loop.crossover(spot, loop.standingDelay());
    return new Stability(
        spot,
        totalMargin.applyAsDouble(now),
        loop.standingDelay(),
        now.frequency(),
        now.phaseMargin());
  }

  /** How much more round trip (s) the loop bears; 0 or less if it is unstable already. */
  public double margin() {
    return totalMargin - standingDelay;
  }

  /** In seconds. */
  double swingPeriod() {
    return 2 * Math.PI / frequency;
  }

  /** Whether small errors die away. */
  boolean stable() {
    return margin() > 0;
  }

  /** One line, if the loop is plainly unstable. */
  public Optional<String> warning() {
    if (totalMargin > (1 - DOUBT) * standingDelay) {
      return Optional.empty();
    }
    String cause =
        totalMargin == 0
            ? "these gains are unstable on this plant, field and sample rate"
            : "these gains are unstable with %s of delay, as they bear only %s"
                .formatted(Words.quantity(standingDelay, TIME), Words.quantity(totalMargin, TIME));
    return Optional.of("warning: " + cause + "; see 'isobench analyze' and 'isobench tune'");
  }

  /** Such as "p99.9 round trip 4.1 ms uses 3% of the 133 ms margin", if round trips were timed. */
  public Optional<String> latencyLine(Result result) {
    Figure figure = Figure.Measure.ROUND_TRIP.at(Figure.Percentile.P999);
    double roundTrip = result.figure(figure);
    if (!(roundTrip > 0) || totalMargin == 0) {
      return Optional.empty();
    }
    double percent = 100 * roundTrip / totalMargin;
    return Optional.of(
        "%s %s uses %s%% of the %s margin"
            .formatted(
                figure.label(),
                Words.quantity(roundTrip, TIME),
                percent >= 1 ? Long.toString(Math.round(percent)) : Words.number(percent, 1),
                Words.quantity(totalMargin, TIME)));
  }
}
