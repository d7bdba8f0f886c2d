package isobench.bench.study.stability;

import isobench.control.Gains;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.FastMath;

/**
 * Propositions 1 and 2: an ideal Dubins vehicle, in continuous time, on F = s_d − α(r − r_d).
 *
 * @param slope α, in the law's error per metre
 * @param radius r_d (m)
 * @param speed v (m/s)
 */
public record Cone(double slope, double radius, double speed) {
  /** Under these the P-like law converges from any start. */
  public List<Condition> proposition1(Gains gains) {
    return List.of(
        new Condition("c1 > 0", gains.c1(), 0),
        new Condition("alpha v > c3", slope * speed, gains.c3()),
        new Condition("c3 > 0", gains.c3(), 0),
        new Condition("c4 > 0", gains.c4(), 0));
  }

  /** These suffice for the PI-like law to be locally stable. They are not necessary. */
  public List<Condition> proposition2(Gains gains) {
    double left = gains.c1() * (gains.c1() - 2) * speed * slope;
    return List.of(
        new Condition("c1 (c1 - 2) v alpha > c2", left, gains.c2()),
        new Condition("alpha v > c3", slope * speed, gains.c3()),
        new Condition("c3 > 0", gains.c3(), 0));
  }

  /** The radius r_e (m) of Lemma 1, on which the P-like law settles; NaN if it never turns. */
  public double pLikeRadius(Gains gains) {
    return Offset.of(gains, speed, radius, r -> slope * (r - radius)).orElse(Double.NaN);
  }

  /**
   * The Jacobian at the equilibrium, in (r, φ, σ); with c2 = 0, in (r, φ) at the offset radius. The
   * printed paper has the wrong sign on v/r_d².
   */
  SimpleMatrix jacobian(Gains gains) {
    double settled = gains.c2() > 0 ? radius : pLikeRadius(gains);
    double tanh = FastMath.tanh(slope * (settled - radius) / gains.c4());
    double byRadius = -gains.c3() * slope / gains.c4() * (1 - tanh * tanh); // ∂e/∂r
    double byAngle = -speed * slope; // ∂e/∂φ
    double[][] rows = {
      {0, speed, 0},
      {gains.c1() * byRadius - speed / (settled * settled), gains.c1() * byAngle, gains.c2()},
      {byRadius, byAngle, 0}
    };
    int order = gains.c2() > 0 ? 3 : 2;
    return new SimpleMatrix(rows).extractMatrix(0, order, 0, order);
  }

  /** The Jacobian's eigenvalues (1/s), the slowest first; none if there is no equilibrium. */
  public List<Complex_F64> eigenvalues(Gains gains) {
    SimpleMatrix balanced = balancedJacobian(gains);
    if (balanced.hasUncountable()) {
      return List.of();
    }
    return balanced.eig().getEigenvalues().stream()
        .map(each -> new Complex_F64(each.real, each.imaginary))
        .sorted(
            Comparator.<Complex_F64>comparingDouble(each -> -each.real)
                .thenComparingDouble(each -> -each.imaginary))
        .toList();
  }

  /** The positive definite P of AᵀP + PA = −I, which exists only if the equilibrium is stable. */
  Optional<SimpleMatrix> lyapunov(Gains gains) {
    List<Complex_F64> modes = eigenvalues(gains);
    if (modes.isEmpty() || !(modes.get(0).real < 0)) {
      return Optional.empty();
    }
    int order = modes.size();
    SimpleMatrix transposed = balancedJacobian(gains).transpose();
    SimpleMatrix identity = SimpleMatrix.identity(order);
    SimpleMatrix weight = scaling(gains, order, -2).negative();
    weight.reshape(order * order, 1);
    try {
      SimpleMatrix p = identity.kron(transposed).plus(transposed.kron(identity)).solve(weight);
      p.reshape(order, order);
      SimpleMatrix back = scaling(gains, order, 1);
      return Optional.of(back.mult(p.plus(p.transpose()).divide(2)).mult(back));
    } catch (SingularMatrixException barelyStable) {
      return Optional.empty();
    }
  }

  /** In (r, φ, c2·σ), whose entries keep their size whatever the field's unit. */
  private SimpleMatrix balancedJacobian(Gains gains) {
    SimpleMatrix jacobian = jacobian(gains);
    int order = jacobian.getNumRows();
    return scaling(gains, order, 1).mult(jacobian).mult(scaling(gains, order, -1));
  }

  private static SimpleMatrix scaling(Gains gains, int order, int power) {
    return order == 2
        ? SimpleMatrix.identity(2)
        : SimpleMatrix.diag(1, 1, FastMath.pow(gains.c2(), power));
  }
}
