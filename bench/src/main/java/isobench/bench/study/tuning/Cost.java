package isobench.bench.study.tuning;

import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Turning;
import org.hipparchus.util.FastMath;

/**
 * What a flight costs: the logarithm of its error, a little for its command's swing, and much for
 * coming near a requirement. Logarithms of ratios make it the same in any unit.
 */
final class Cost {
  /** The cost of a design that loses the vehicle at once. */
  static final double WORST = 200;

  private static final double SWING_WEIGHT = 0.3;
  private static final double PENALTY = 6;
  private static final double HEADROOM = 0.85; // of a bound, so that other seeds pass too

  private static final double FARTHEST_OVER = 1e6; // times a bound; a figure of NaN counts as this

  // Laps differ by hundredths between seeds and between designs, and are only estimated.
  private static final double LAP_HEADROOM = 1.05;
  private static final double LAP_PENALTY = 15;

  /** An error below this share of the tightest radius earns nothing more. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final double LEAST_ALIGNMENT = 0.3; // noise alone takes a good design to 0.5

  private final Scenario scenario;
  private final double errorFloor;
  private final double neededRate; // rad/s
  private final double calmAttitude; // rad; infinite if a requirement asks for as much

  Cost(Scenario scenario, Route route) {
    this.scenario = scenario;
    double radius = Math.min(route.isoline().tightestRadius(), route.isoline().length());
    double floor = NEGLIGIBLE * radius * route.typical().gradient();
    double attitude = Double.POSITIVE_INFINITY;
    for (Requirement each : scenario.requirements().all()) {
      if (each.figure().equals(Figure.MAX_ABS_ERROR) && each.bound() > 0) {
        floor = Math.min(floor, each.bound() / 10);
      } else if (each.figure().equals(Figure.MAX_BANK) || each.figure().equals(Figure.MAX_TILT)) {
        attitude = Math.min(attitude, each.bound());
      }
    }
    errorFloor = floor;
    neededRate = scenario.setup().speed() / radius;
    // Half the plant's limit leaves room for a gust, unless the line itself takes more.
    double half = scenario.vehicle().model().attitudeLimit() / 2;
    double calm = Math.max(half, 1.6 * Turning.attitudeAt(scenario, route.tightest()));
    calmAttitude = attitude <= calm ? Double.POSITIVE_INFINITY : calm;
  }

  /** Lower is better. */
  double of(Result result) {
    double error = result.figure(Figure.MAX_ABS_ERROR) / 2 + result.figure(Figure.RMS_ERROR);
    if (result.outcome().broke().isPresent() || !Double.isFinite(error)) {
      return WORST - (double) result.outcome().flownNs() / (double) result.scenario().durationNs();
    }
    double swing = result.figure(Figure.COMMAND_SWING);
    double cost =
        FastMath.log1p(error / errorFloor)
            + SWING_WEIGHT * FastMath.log1p(swing / (2 * neededRate))
            + PENALTY * below(result.figure(Route.alignment(scenario)), LEAST_ALIGNMENT);
    if (Turning.hasAttitude(scenario)) {
      cost += PENALTY * above(result.figure(Figure.MAX_TILT), calmAttitude);
    }
    for (Check check : result.checks()) {
      cost +=
          check.requirement().figure().equals(Figure.LAPS)
              ? LAP_PENALTY * below(check.value(), LAP_HEADROOM * check.requirement().bound())
              : PENALTY * shortfall(check) + (check.passed() ? 0 : 1);
    }
    return Math.min(cost, WORST - 1);
  }

  private static double shortfall(Check check) {
    Figure figure = check.requirement().figure();
    double bound = check.requirement().bound();
    if (figure.isFloor()) {
      return below(check.value(), bound);
    }
    // A speed lies near its bound by nature, and gets no headroom.
    boolean speed = figure.equals(Figure.MAX_SPEED) || figure.equals(Figure.MAX_AIRSPEED);
    return above(check.value(), speed ? bound / HEADROOM : bound);
  }

  /** It sets in gently, as one seed in several comes into the headroom even with good gains. */
  private static double above(double value, double bound) {
    double ratio = value / (HEADROOM * bound);
    if (ratio <= 1 || value == 0) {
      return 0;
    }
    double excess = FastMath.log(ratio < FARTHEST_OVER ? ratio : FARTHEST_OVER);
    double width = -FastMath.log(HEADROOM);
    return excess < width ? excess * excess / (2 * width) : excess - width / 2;
  }

  private static double below(double value, double bound) {
    return Double.isNaN(value) ? 1 : Math.max(0, bound - value) / Math.max(Math.abs(bound), 0.1);
  }
}
