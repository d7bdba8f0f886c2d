package isobench.bench.study.tuning;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.study.stability.GainRule;
import isobench.bench.study.stability.LawDesign;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Stability;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.util.FastMath;

/**
 * The designs that the search may try. A point holds the logarithms of a {@link GainRule}'s terms
 * over the first rule's, so that every field and plant looks alike to the optimiser.
 */
final class DesignSpace {

  private static final double MOST_APPROACH = 0.95; // of the fastest that the field allows
  private static final double WIDEST_CUT = 4; // in the bandwidth's logarithm
  private static final int HALVINGS = 9;

  private final Route route;
  private final LinearLoop loop;
  private final Scenario base;
  private final GainRule first;
  private final Margins margins;
  private final int dimensions;

  /** The space round the rule's design, for a scenario whose options are settled. */
  DesignSpace(Scenario scenario, Route route, LinearLoop loop, Margins margins) {
    this.route = route;
    this.margins = margins;
    this.loop = loop;
    base = scenario;
    GainRule rule = GainRule.of(scenario, route, loop, margins.reserve());
    boolean noisy = new Sensing(scenario).white() > 0 || !scenario.site().air().isSteady();
    dimensions = noisy ? 5 : 4;
    first =
        new GainRule(
            rule.bandwidth(),
            rule.integralShare(),
            rule.errorShare(),
            rule.approachRate(),
            noisy ? Math.max(rule.filterTime(), loop.lag() / 4) : 0);
  }

  double[] origin() {
    return new double[dimensions];
  }

  double[] lowest() {
    return Arrays.copyOf(new double[] {-4, -4, -3, -4, -3}, dimensions);
  }

  double[] highest() {
    double approach = MOST_APPROACH * GainRule.fastestApproach(route, loop) / first.approachRate();
    return Arrays.copyOf(new double[] {2, 2, 1.5, FastMath.log(approach), 3}, dimensions);
  }

  /** A design that keeps the margins. */
  @SuppressWarnings("ArrayRecordComponent") // the optimisers work in arrays, and none is compared
  record Placed(LawDesign design, double[] point) {}

  /** The design at a point, slowed as far as the margins demand; empty if no slowing is enough. */
  Optional<Placed> nearest(double[] point) {
    double enough = 0;
    if (!keepsMargins(at(point))) {
      double tooLittle = 0;
      // Too slow a loop fails as well, against the isoline's own turning, so go down by steps.
      do {
        tooLittle = enough;
        enough += 0.5;
        if (enough > WIDEST_CUT) {
          return Optional.empty();
        }
      } while (!keepsMargins(at(slowed(point, enough))));
      for (int i = 0; i < HALVINGS; i++) {
        double cut = (tooLittle + enough) / 2;
        if (keepsMargins(at(slowed(point, cut)))) {
          enough = cut;
        } else {
          tooLittle = cut;
        }
      }
    }
    double[] placed = slowed(point, enough);
    return Optional.of(new Placed(at(placed), placed));
  }

  /** The point with its bandwidth's logarithm lower by {@code cut}. */
  static double[] slowed(double[] point, double cut) {
    double[] slower = point.clone();
    slower[0] -= cut;
    return slower;
  }

  /** The same cut in c1 alone, through which noise comes. The hold on bends, by c2, stays. */
  static double[] quieter(double[] point, double cut) {
    double[] quieter = slowed(point, cut);
    quieter[1] += 2 * cut;
    quieter[2] += cut;
    return quieter;
  }

  private LawDesign at(double[] point) {
    GainRule rule =
        new GainRule(
            first.bandwidth() * FastMath.exp(point[0]),
            first.integralShare() * FastMath.exp(point[1]),
            first.errorShare() * FastMath.exp(point[2]),
            first.approachRate() * FastMath.exp(point[3]),
            point.length > 4 ? first.filterTime() * FastMath.exp(point[4]) : 0);
    return rule.design(base, route, loop);
  }

  /** Whether the linear loop bears the reserve, and is well enough damped without it. */
  boolean keepsMargins(LawDesign design) {
    return margins.keptBy(stability(design))
        && loop.with(design.gains(), design.options()).isStable(route.flat());
  }

  Stability stability(LawDesign design) {
    return Stability.estimated(loop.with(design.gains(), design.options()), route);
  }
}
