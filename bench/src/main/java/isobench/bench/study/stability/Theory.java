package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.control.Gains;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The paper's propositions, applied to a scenario. They know nothing of sampling, delay or inner
 * loops.
 *
 * @param cone fitted to the isoline's tightest bend
 * @param field the bounds of Proposition 3, in the law's error, over the band that its bound spans
 * @param angle the ϵ that gives the best bound; π/4 if none meets the conditions
 * @param bound of Proposition 3, on the law's error; NaN if its conditions are not met
 */
record Theory(Gains gains, Cone cone, SmoothField field, double angle, double bound) {
  /** The band widens the γs, which widen the bound; this many rounds must settle it. */
  private static final int ROUNDS = 12;

  private static final double HEADROOM = 1.05;

  static Theory of(Scenario scenario, Route route, LinearLoop loop) {
    Gains gains = scenario.setup().gains();
    Spot bend = route.tightest();
    double scale = loop.errorScale();
    Cone cone = new Cone(scale * bend.gradient(), 1 / Math.abs(bend.curvature()), bend.speed());
    double speed = scenario.setup().speed();
    double band = 0;
    for (int round = 0; ; round++) {
      SmoothField raw = SmoothField.near(scenario.site().field(), route.isoline(), band / scale);
      // The Hessian of ln F has a second term, the gradient's square.
      double extra = scenario.setup().options().logarithm() ? scale * raw.gamma2() : 0;
      var field =
          new SmoothField(
              scale * raw.gamma1(), scale * raw.gamma2(), scale * raw.gamma3() + extra * extra);
      OptionalDouble angle = field.bestAngle(gains, speed);
      if (angle.isEmpty() || round == ROUNDS) {
        return new Theory(gains, cone, field, angle.orElse(Math.PI / 4), Double.NaN);
      }
      double bound = field.bound(gains, speed, angle.getAsDouble());
      if (bound <= band) {
        return new Theory(gains, cone, field, angle.getAsDouble(), bound);
      }
      band = HEADROOM * bound;
    }
  }

  /** Each proposition's conditions, by its number. */
  Map<Integer, List<Condition>> conditions(double speed) {
    Map<Integer, List<Condition>> all = new LinkedHashMap<>();
    all.put(1, cone.proposition1(gains));
    all.put(2, cone.proposition2(gains));
    all.put(3, field.proposition3(gains, speed, angle));
    return all;
  }
}
