package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.scenario.text.Words;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.RateFilter;
import isobench.plants.Maths;

/**
 * Gains from the loop's lags alone, in terms that do not depend on the field's unit.
 *
 * @param bandwidth K = c1·G·v at the steepest point (rad/s)
 * @param integralShare c2/c1, as a share of K
 * @param errorShare c3/c4, as a share of K
 * @param approachRate c3
 * @param filterTime the first-order filter's time constant (s); 0 for no filter
 */
public record GainRule(
    double bandwidth,
    double integralShare,
    double errorShare,
    double approachRate,
    double filterTime) {
  /** The phase (rad) that the lags may cost at the crossover. */
  private static final double LAG_PHASE = 0.45;

  /** The same for the loop that holds the speed, which has no integral to leave room for. */
  private static final double SPEED_LAG_PHASE = 0.6;

  private static final double INTEGRAL_SHARE = 0.1;
  private static final double ERROR_SHARE = 0.25;
  private static final double APPROACH_SHARE = 0.8; // of the fastest that the field allows
  private static final double NOISE_SHARE = 0.08; // of the greatest turn rate, as a deviation
  private static final double LONGEST_FILTER = 100; // lags

  /** A well-damped loop under the scenario's options, which allows for half of a reserve (s). */
  public static GainRule of(Scenario scenario, Route route, LinearLoop loop, double reserve) {
    double lag = loop.lagAndDelay() + reserve / 2;
    boolean logarithm = scenario.setup().options().logarithm();
    double climbRate =
        Math.min(
            fastestApproach(route, loop), new Approach(scenario, route).leastClimbRate(logarithm));
    double approachRate = APPROACH_SHARE * Math.max(climbRate, 1e-3 * fastestApproach(route, loop));
    double greatest = Turning.greatestRate(scenario);
    double quiet =
        Double.isFinite(greatest)
            ? NOISE_SHARE * greatest
            : Math.max(Math.abs(route.tightest().turnRate()), 1e-3 / lag);
    for (double filter = 0; ; filter = Math.max(lag / 4, 1.2 * filter)) {
      GainRule rule =
          new GainRule(
              LAG_PHASE / (lag + filter), INTEGRAL_SHARE, ERROR_SHARE, approachRate, filter);
      LawDesign design = rule.design(scenario, route, loop);
      double noise =
          Maths.length(
              turnNoise(scenario, loop, design.gains(), design.options()),
              design.gains().c1() * loop.errorScale() * rateOfAir(scenario, route, filter));
      if (noise <= quiet || filter > LONGEST_FILTER * lag) {
        return rule;
      }
    }
  }

  /** What c3 must stay below on the line. */
  public static double fastestApproach(Route route, LinearLoop loop) {
    return loop.errorScale() * route.flat().climbRate();
  }

  /** The standard deviation (rad/s) that noise gives the command through the reading's rate. */
  static double turnNoise(Scenario scenario, LinearLoop loop, Gains gains, Options options) {
    double period = scenario.period();
    double kept = loop.with(gains, options).filterMemory();
    double rateGain = (1 - kept) / period * Math.sqrt(2 / (1 + kept));
    return gains.c1() * rateGain * loop.errorScale() * new Sensing(scenario).white();
  }

  /**
   * The standard deviation (u/s) that unsteady air gives the reading's rate, behind a filter (s).
   */
  private static double rateOfAir(Scenario scenario, Route route, double filter) {
    var sensing = new Sensing(scenario);
    double gradient = route.steepest().gradient();
    double size = sensing.correlated(gradient);
    return size > 0
        ? size
            / Maths.length(sensing.correlationTime(gradient) / Math.sqrt(2), filter + sensing.lag())
        : 0;
  }

  /** In the law's own units, with the scenario's c5 and its other options. */
  public LawDesign design(Scenario scenario, Route route, LinearLoop loop) {
    double c1 = bandwidth / (loop.errorScale() * route.steepest().climbRate());
    Options options = scenario.setup().options();
    return new LawDesign(
        new Gains(
            rounded(c1),
            rounded(c1 * integralShare * bandwidth),
            rounded(approachRate),
            rounded(approachRate / (errorShare * bandwidth)),
            rounded(scenario.setup().gains().c5())),
        filterTime > 0
            ? options.withFilter(RateFilter.FIRST_ORDER, rounded(filterTime))
            : options.withFilter(RateFilter.NONE, 0));
  }

  /**
   * The options with a boundary layer just wide enough for c5 under a lag (s), if they have none.
   */
  public static Options withoutChatter(Options options, double c5, double lag) {
    return new Options(
        options.filter(),
        options.filterParameter(),
        options.turnRateLimit(),
        options.direction(),
        options.logarithm(),
        options.boundaryLayer() > 0 ? options.boundaryLayer() : rounded(c5 * lag / SPEED_LAG_PHASE),
        options.dragFeedForward());
  }

  /** To three digits, so that what is printed is what was flown. */
  public static double rounded(double value) {
    return Double.parseDouble(Words.number(value, 3));
  }
}
