package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Site;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.plants.field.Field;
import java.util.Optional;
import org.hipparchus.util.FastMath;

/**
 * The way in, straight from the start to the isoline. The law asks the error to shrink at up to c3.
 * Where the field cannot change that fast at the vehicle's speed, it never stops turning.
 */
public final class Approach {
  private static final int STEPS = 50;

  private final double distance;
  private final double level;
  private final double[] values = new double[STEPS + 1];
  private final double[] climbRates = new double[STEPS + 1];

  /** The way from the scenario's start to the route's nearest point. */
  public Approach(Scenario scenario, Route route) {
    Site site = scenario.site();
    Field field = site.field();
    Spot foot = route.entry();
    distance = FastMath.hypot(foot.x() - site.x(), foot.y() - site.y());
    level = scenario.setup().level();
    double[] gradient = new double[2];
    for (int i = 0; i <= STEPS; i++) {
      // A start on a summit has no slope, but is left behind at once.
      double share = (i + 0.5) / (STEPS + 0.5);
      double x = site.x() + share * (foot.x() - site.x());
      double y = site.y() + share * (foot.y() - site.y());
      field.gradient(x, y, 0, gradient);
      values[i] = field.value(x, y, 0);
      climbRates[i] = FastMath.hypot(gradient[0], gradient[1]) * scenario.setup().speed();
    }
  }

  /** In metres. */
  public double distance() {
    return distance;
  }

  /** Whether every value on the way has a logarithm. */
  public boolean isPositive() {
    for (double value : values) {
      if (!(value > 0)) {
        return false;
      }
    }
    return true;
  }

  /** The least rate at which flying straight in changes the error, or else its logarithm. */
  public double leastClimbRate(boolean logarithm) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= STEPS; i++) {
      if (climbRate(i, logarithm) < least) {
        least = climbRate(i, logarithm);
      }
    }
    return least;
  }

  /** The first place on the way where the law asks for more than the field gives. */
  Optional<Condition> shortfall(Gains gains, Options options) {
    for (int i = 0; i < STEPS; i++) {
      double error = options.logarithm() ? FastMath.log(values[i] / level) : values[i] - level;
      double asked = gains.c3() * FastMath.tanh(Math.abs(error) / gains.c4());
      double given = climbRate(i, options.logarithm());
      if (asked > given) {
        return Optional.of(new Condition("G v > c3 tanh(|error| / c4)", given, asked));
      }
    }
    return Optional.empty();
  }

  private double climbRate(int i, boolean logarithm) {
    return logarithm ? climbRates[i] / Math.abs(values[i]) : climbRates[i];
  }
}
