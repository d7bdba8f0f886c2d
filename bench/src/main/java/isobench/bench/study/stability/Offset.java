package isobench.bench.study.stability;

import isobench.control.Gains;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.FastMath;

/** Lemma 1: the P-like law needs an error to keep turning, and so circles outside the isoline. */
final class Offset {
  private static final double FARTHEST = 1e9; // radii
  private static final int MOST_EVALUATIONS = 200;

  private Offset() {}

  /**
   * The radius (m) that solves c1·c3·tanh(|ε|/c4) = v/r, or nothing if the field has none.
   *
   * @param speed m/s
   * @param radius the isoline's (m)
   * @param errorAtRadius the law's error ε at each distance from the centre
   */
  static OptionalDouble of(
      Gains gains, double speed, double radius, DoubleUnaryOperator errorAtRadius) {
    UnivariateFunction excessTurn =
        r ->
            gains.c1()
                    * gains.c3()
                    * FastMath.tanh(Math.abs(errorAtRadius.applyAsDouble(r)) / gains.c4())
                - speed / r;
    double inside = radius;
    for (double step = 1e-9 * radius; step < FARTHEST * radius; step *= 2) {
      double outside = radius + step;
      if (excessTurn.value(outside) >= 0) {
        return OptionalDouble.of(
            excessTurn.value(inside) < 0
                ? new BrentSolver(1e-14, 0, 0).solve(MOST_EVALUATIONS, excessTurn, inside, outside)
                : inside);
      }
      inside = outside;
    }
    return OptionalDouble.empty();
  }
}
