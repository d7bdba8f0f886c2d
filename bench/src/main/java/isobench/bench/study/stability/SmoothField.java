package isobench.bench.study.stability;

import isobench.control.Gains;
import isobench.plants.field.Field;
import isobench.plants.field.Isoline;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.util.FastMath;

/**
 * Proposition 3: the P-like law on any field with γ1 ≤ ‖∇F‖ ≤ γ2 and ‖∇²F‖ ≤ γ3. An angle here is
 * the paper's ϵ, the least that the course may make with the gradient, between 0 and π/2.
 *
 * @param gamma1 per metre
 * @param gamma2 per metre
 * @param gamma3 per square metre
 */
public record SmoothField(double gamma1, double gamma2, double gamma3) {
  private static final int STEPS_ACROSS = 2; // samples on each side of the line
  private static final int ANGLES = 900;

  /** The bounds sampled wherever the error is within {@code band}, in the field's units. */
  public static SmoothField near(Field field, Isoline line, double band) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double bend = 0;
    double[] gradient = new double[2];
    for (int i = 0; i < line.size(); i++) {
      double nudge = 1e-3 * line.length() / line.size();
      for (int step = -STEPS_ACROSS; step <= STEPS_ACROSS; step++) {
        double across = band / line.gradient(i) * step / STEPS_ACROSS;
        double x = line.x(i) + across * FastMath.sin(line.heading(i));
        double y = line.y(i) - across * FastMath.cos(line.heading(i));
        double hessian = hessianNorm(field, x, y, nudge);
        field.gradient(x, y, 0, gradient);
        if (Double.isFinite(hessian)) {
          double slope = FastMath.hypot(gradient[0], gradient[1]);
          least = Math.min(least, slope);
          most = Math.max(most, slope);
          bend = Math.max(bend, hessian);
        }
      }
    }
    return new SmoothField(least, most, bend);
  }

  /** The larger magnitude of the Hessian's two eigenvalues, by central differences. */
  private static double hessianNorm(Field field, double x, double y, double nudge) {
    double[][] around = new double[4][2];
    field.gradient(x + nudge, y, 0, around[0]);
    field.gradient(x - nudge, y, 0, around[1]);
    field.gradient(x, y + nudge, 0, around[2]);
    field.gradient(x, y - nudge, 0, around[3]);
    double xx = (around[0][0] - around[1][0]) / (2 * nudge);
    double xy = (around[0][1] - around[1][1]) / (2 * nudge);
    double yy = (around[2][1] - around[3][1]) / (2 * nudge);
    return Math.abs(xx + yy) / 2 + FastMath.hypot((xx - yy) / 2, xy);
  }

  /** The conditions on the gains, for a speed (m/s) and an angle (rad). */
  List<Condition> proposition3(Gains gains, double speed, double angle) {
    double sin = FastMath.sin(angle);
    double reach = speed * gamma1 * FastMath.cos(angle);
    double toKeepAngle = gamma3 * speed / (gamma1 * sin * Math.max(0, reach - gains.c3()));
    return List.of(
        new Condition("v gamma1 cos eps > c3", reach, gains.c3()),
        new Condition(
            "c1 > gamma3 v / (gamma1 sin eps (v gamma1 cos eps - c3))", gains.c1(), toKeepAngle),
        new Condition(
            "c1 > (c4 gamma3 v + c3 gamma2) / (c3 c4 gamma1 sin eps)",
            gains.c1(),
            leastGain(gains, speed, angle)));
  }

  /**
   * What |ε| ends up below if the conditions hold; NaN if c1 is too small for any bound. The
   * printed bound, and its last condition, are right only for c4 = 1.
   */
  public double bound(Gains gains, double speed, double angle) {
    double share = leastGain(gains, speed, angle) / gains.c1();
    return share < 1 ? gains.c4() * FastMath.atanh(share) : Double.NaN;
  }

  /** The widest angle that meets the conditions, which gives the tightest bound. */
  public OptionalDouble bestAngle(Gains gains, double speed) {
    for (int i = ANGLES - 1; i > 0; i--) {
      double angle = Math.PI / 2 * i / ANGLES;
      if (proposition3(gains, speed, angle).stream().allMatch(Condition::met)) {
        return OptionalDouble.of(angle);
      }
    }
    return OptionalDouble.empty();
  }

  private double leastGain(Gains gains, double speed, double angle) {
    return (gains.c4() * gamma3 * speed + gains.c3() * gamma2)
        / (gains.c3() * gains.c4() * gamma1 * FastMath.sin(angle));
  }
}
