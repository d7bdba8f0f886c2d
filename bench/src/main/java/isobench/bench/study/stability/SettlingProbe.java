package isobench.bench.study.stability;

import isobench.bench.flight.Batch;
import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.plants.Maths;
import isobench.plants.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds out by flying whether a loop settles. Two nonlinear flights start on the isoline just short
 * of its worst point, one nudged to the left and one to the right. The loop settles if the swing
 * between them dies away in the command, the attitude and the error alike.
 */
public final class SettlingProbe {
  private static final int WINDOWS = 10;

  /** A block is a quarter of the swing's period, so a window holds four swings. */
  private static final int BLOCKS_PER_WINDOW = 16;

  private static final int MOST_BLOCKS_PER_WINDOW = 4096;
  private static final double LARGEST_NUDGE = 0.1; // rad
  private static final double LEAST_NUDGE = 0.01; // rad
  private static final double RADIUS_SHARE = 0.01; // of the tightest bend's
  private static final double NUDGE_SHARE = 0.2; // of the turn rate that the vehicle can give

  private static final double RUNAWAY = 1.25; // of the speed to hold

  // Against the first window's swing.
  private static final double GROWN = 1.2;
  private static final double DIED_AWAY = 0.5;

  private final Scenario scenario;
  private final Route route;
  private final Optional<Stability> prediction;
  private final double lag;
  private final int threads;

  /** A probe that flies on up to two threads. */
  public SettlingProbe(Scenario scenario, Route route, int threads) {
    this.scenario = scenario;
    this.route = route;
    LinearLoop loop = LinearLoop.of(scenario, route);
    lag = loop.lagAndDelay();
    // The prediction says where to look and for how long. It has no say in the verdict.
    prediction =
        LinearLoop.describes(scenario) ? Optional.of(Stability.of(loop, route)) : Optional.empty();
    this.threads = scenario.connection().where().flightsAtOnce(Math.min(2, threads));
  }

  /** Why the loop does not settle with this much more round trip (s); empty if it does. */
  public Optional<String> trouble(double addedDelay) {
    double period = scenario.period();
    double speed = scenario.setup().speed();
    double lapTime = route.isoline().length() / speed;
    double longest = route.isoline().closed() ? Double.POSITIVE_INFINITY : 0.8 * lapTime;
    double quarter = prediction.map(it -> Math.PI / 2 / it.frequency()).orElse(lag + addedDelay);
    quarter = Math.min(quarter, Math.min(lapTime / 4, longest / (WINDOWS * BLOCKS_PER_WINDOW)));
    long samplesPerBlock = Math.max(1, Math.round(quarter / period));
    double block = period * (double) samplesPerBlock;
    int window = BLOCKS_PER_WINDOW;
    if (prediction.isEmpty()) {
      // An unknown law may be far slower than its lags, so it gets the scenario's own time.
      double blocks = Math.min(longest, scenario.duration()) / block / WINDOWS;
      window = (int) Math.max(window, Math.min(MOST_BLOCKS_PER_WINDOW, blocks));
    }
    double seconds = block * window * WINDOWS;
    Spot worst = prediction.map(Stability::worst).orElseGet(route::steepest);
    Spot start = route.before(worst, speed * block * BLOCKS_PER_WINDOW, 1.1 * speed * seconds);
    var secondHalf = new Window(Math.round(1e9 * seconds / 2), Window.NEVER);

    Gains gains = scenario.setup().gains();
    // The chatter of the sgn term would shake the loop at any delay.
    Options smooth =
        GainRule.withoutChatter(scenario.setup().options(), gains.c5(), lag + addedDelay);
    List<SwingTrace> traces = new ArrayList<>();
    List<Flight> twins = new ArrayList<>();
    for (double side : new double[] {1, -1}) {
      Scenario trial =
          Route.trialFrom(scenario, start, side * nudge())
              .calm()
              .tuned(gains, smooth)
              .delayedBy(addedDelay)
              .lasting(seconds)
              .requiring(secondHalf, List.of())
              .scenario();
      SwingTrace trace = new SwingTrace(scenario, window * WINDOWS, samplesPerBlock);
      traces.add(trace);
      twins.add(new Flight(trial).observer(trace));
    }
    for (Result result : Batch.map(threads, twins, Flight::flyAsTrial)) {
      Optional<String> lost = lost(result);
      if (lost.isPresent()) {
        return lost;
      }
    }
    return swinging(traces.get(0), traces.get(1), window);
  }

  /** Well clear of the vehicle's limits, and small beside the bends, so that twins stay abreast. */
  private double nudge() {
    double response = prediction.map(Stability::frequency).orElse(0.5 / lag); // rad/s per rad
    double aside = RADIUS_SHARE * route.isoline().tightestRadius(); // m
    double gentle =
        Maths.clamp(aside * response / scenario.setup().speed(), LEAST_NUDGE, LARGEST_NUDGE);
    return Math.min(gentle, NUDGE_SHARE * Turning.greatestRate(scenario) / response);
  }

  private Optional<String> lost(Result result) {
    if (result.outcome().broke().isPresent()) {
      if (result.outcome().samples() <= 1) {
        throw result.outcome().failure().orElseThrow();
      }
      return result.outcome().broke();
    }
    if (scenario.setup().kind() == CommandKind.ACCELERATION
        && result.figure(Figure.MAX_SPEED) > RUNAWAY * scenario.setup().speed()) {
      return Optional.of("the speed runs away");
    }
    return result.figure(Route.alignment(scenario)) > 0
        ? LostFlightJudge.leftEnvelope(result)
        : Optional.of("the vehicle loses the isoline");
  }

  private Optional<String> swinging(SwingTrace left, SwingTrace right, int window) {
    List<String> swinging = new ArrayList<>();
    for (SwingTrace.Swinging signal : SwingTrace.Swinging.values()) {
      double first = left.swingAgainst(right, signal, 0, window);
      boolean settles = true;
      for (int i = 1; i < WINDOWS; i++) {
        double swing = left.swingAgainst(right, signal, i * window, (i + 1) * window);
        settles &= swing <= (i == WINDOWS - 1 ? DIED_AWAY : GROWN) * first;
      }
      if (signal == SwingTrace.Swinging.COMMAND) {
        // Twins can fall into step with each other, in a swing that no bend of the line explains.
        double together = left.swingWith(right, signal, (WINDOWS - 1) * window, WINDOWS * window);
        settles &= together <= first + 2 * route.turnRateRange();
      }
      if (!settles) {
        swinging.add(Words.spelling(signal));
      }
    }
    return swinging.isEmpty()
        ? Optional.empty()
        : Optional.of("a swing persists in the " + String.join(" and the ", swinging));
  }
}
