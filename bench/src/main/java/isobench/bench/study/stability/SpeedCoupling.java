package isobench.bench.study.stability;

import isobench.control.Setup;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/**
 * What steering by acceleration adds to the loop on a curved path. An acceleration is aimed from a
 * velocity that has turned by the time that it acts, so a part of each turn changes the speed, and
 * a part of each correction of the speed turns.
 *
 * @param turnRate w, of the steady turn (rad/s)
 * @param lag from a sample until its acceleration acts (s)
 */
record SpeedCoupling(Setup setup, double turnRate, double lag) {
  /** A faster speed loop would chatter, and is then no stiffer than this, over its lag. */
  private static final double STIFFEST = 1;

  /**
   * A push that grows with the cube of the speed is held only up to this share of the stiffness.
   */
  private static final double HELD = 4.0 / 27;

  /** k (1/s), the rate at which the law restores the speed. */
  private double stiffness() {
    double c5 = setup.gains().c5();
    double layer = GainRule.withoutChatter(setup.options(), c5, lag).boundaryLayer();
    return layer > 0 ? Math.min(c5 / layer, STIFFEST / lag) : 0;
  }

  /** The steady push along the path (m/s²). */
  double push() {
    return setup.speed() * turnRate * FastMath.sin(Math.min(turnRate * lag, Math.PI / 2));
  }

  /** The most push (m/s²) that the law can hold the speed against. */
  double held() {
    double layer = setup.options().boundaryLayer();
    double most = layer > 0 ? Math.min(1, HELD * setup.speed() / layer) : 1;
    return most * setup.gains().c5();
  }

  /**
   * The factor on the open loop. With E the response from a command to its acceleration, θ = w·lag
   * and m = w(1 − E), the relative speed δ and the course ψ answer a turn command u as
   *
   * <pre>s·δ − m·ψ = E(u sin θ − k·δ cos θ)      s·ψ + m·δ = E(u cos θ + k·δ sin θ)</pre>
   *
   * and the path bends by s·ψ − w·δ, where straight flight would give E·u.
   */
  Phasor at(double frequency, Phasor actuation) {
    double stiffness = stiffness();
    double sin = FastMath.sin(turnRate * lag);
    double cos = FastMath.cos(turnRate * lag);
    var s = new Complex(0, frequency);
    Complex e =
        new Complex(FastMath.cos(actuation.phase()), FastMath.sin(actuation.phase()))
            .multiply(actuation.gain());
    Complex m = Complex.ONE.subtract(e).multiply(turnRate);
    Complex speedOnSpeed = s.add(e.multiply(stiffness * cos));
    Complex speedOnCourse = m.subtract(e.multiply(stiffness * sin));
    Complex determinant = speedOnSpeed.multiply(s).add(m.multiply(speedOnCourse));
    Complex speed = s.multiply(sin).add(m.multiply(cos));
    Complex course = speedOnSpeed.multiply(cos).subtract(speedOnCourse.multiply(sin));
    Complex factor = s.multiply(course).subtract(speed.multiply(turnRate)).divide(determinant);
    return Phasor.of(factor.getReal(), factor.getImaginary());
  }
}
