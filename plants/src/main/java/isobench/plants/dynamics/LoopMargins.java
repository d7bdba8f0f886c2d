package isobench.plants.dynamics;

import isobench.plants.LoopMargin;
import isobench.plants.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ejml.data.Complex_F64;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/**
 * The margins of closed inner loops, from how each answers a signal added at its break. If that
 * answer is T, the loop's own gain is L = −T/(1 + T).
 */
final class LoopMargins {
  private static final double SLOWEST = 0.02; // rad/s
  private static final double SPACING = 1.1; // between frequencies

  /** The course never decays, and a numerical Jacobian puts its mode this near to 1. */
  private static final double NEUTRAL = 1e-6;

  private LoopMargins() {}

  /** Leaves out the loops that are not closed. B and C have a column and a row for each name. */
  static List<LoopMargin> of(
      List<String> names, SimpleMatrix a, SimpleMatrix b, SimpleMatrix c, double period) {
    var response = new FrequencyResponse(a, b, c);
    Map<Integer, Complex_F64> unstable = new HashMap<>();
    Eigenvalues.growing(a, NEUTRAL).stream()
        .sorted(Comparator.comparingDouble(Complex_F64::getMagnitude))
        .forEach(mode -> unstable.put(culprit(response, mode), mode));
    // A sampled loop's phase is a whole half turn at the Nyquist frequency, so the grid straddles
    // it.
    double beyondNyquist = Math.sqrt(SPACING) * Math.PI / period;
    double[] frequencies =
        DoubleStream.iterate(beyondNyquist, it -> it > SLOWEST, it -> it / SPACING)
            .sorted()
            .toArray();
    List<Complex[]> closed =
        Arrays.stream(frequencies).mapToObj(it -> response.at(it * period)).toList();
    List<LoopMargin> margins = new ArrayList<>();
    for (int loop = 0; loop < names.size(); loop++) {
      int path = loop;
      List<Complex> open =
          closed.stream().map(it -> it[path].negate().divide(it[path].add(1))).toList();
      Complex_F64 growing = unstable.get(loop);
      if (growing != null) {
        Complex rate = new Complex(growing.real, growing.imaginary).log().divide(period);
        margins.add(
            new LoopMargin(names.get(loop), rate.getReal(), Math.abs(rate.getImaginary()), 0, 1));
      } else if (c.getRow(loop).elementMaxAbs() > 0) {
        margins.add(margin(names.get(loop), frequencies, open));
      }
    }
    return margins;
  }

  /** Next to a mode, each answer is as large as that loop's gain has a say in the mode. */
  private static int culprit(FrequencyResponse response, Complex_F64 mode) {
    double beside = 1 + 1e-3 * (mode.getMagnitude() - 1);
    Complex[] answers = response.at(beside * mode.real, beside * mode.imaginary);
    int largest = 0;
    for (int loop = 1; loop < answers.length; loop++) {
      largest = answers[loop].norm() > answers[largest].norm() ? loop : largest;
    }
    return largest;
  }

  private static LoopMargin margin(String name, double[] frequencies, List<Complex> open) {
    double crossover = Double.NaN;
    double phaseMargin = Double.POSITIVE_INFINITY;
    double logGainMargin = Double.POSITIVE_INFINITY;
    for (int i = 1; i < frequencies.length; i++) {
      // The logarithm of −L: its gain, and how far its phase is from half a turn.
      Complex from = open.get(i - 1).negate().log();
      Complex change = open.get(i).divide(open.get(i - 1)).log();
      double atUnitGain = -from.getReal() / change.getReal();
      double phase = from.getImaginary() + atUnitGain * change.getImaginary();
      phase = Math.abs(Maths.wrap(phase, 2 * Math.PI));
      if (atUnitGain >= 0 && atUnitGain < 1 && phase < phaseMargin) {
        phaseMargin = phase;
        crossover = frequencies[i - 1] * FastMath.pow(SPACING, atUnitGain);
      }
      double atHalfTurn = -from.getImaginary() / change.getImaginary();
      if (atHalfTurn >= 0 && atHalfTurn < 1) {
        double logGain = from.getReal() + atHalfTurn * change.getReal();
        logGainMargin = Math.min(logGainMargin, Math.abs(logGain));
      }
    }
    return new LoopMargin(name, 0, crossover, phaseMargin, FastMath.exp(logGainMargin));
  }
}
