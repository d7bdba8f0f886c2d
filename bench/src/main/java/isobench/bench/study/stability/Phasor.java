package isobench.bench.study.stability;

import isobench.plants.Maths;
import org.hipparchus.util.FastMath;

/**
 * A response at one frequency. Unlike a complex number, it remembers whole turns of its phase.
 *
 * @param phase rad, negative for a lag
 */
record Phasor(double gain, double phase) {
  static Phasor of(double real, double imaginary) {
    return new Phasor(Maths.length(real, imaginary), FastMath.atan2(imaginary, real));
  }

  Phasor times(Phasor other) {
    return new Phasor(gain * other.gain, phase + other.phase);
  }

  Phasor over(Phasor other) {
    return new Phasor(gain / other.gain, phase - other.phase);
  }

  Phasor plus(double real) {
    return of(gain * FastMath.cos(phase) + real, gain * FastMath.sin(phase));
  }
}
