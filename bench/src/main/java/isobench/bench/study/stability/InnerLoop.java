package isobench.bench.study.stability;

import isobench.plants.TurnResponse;
import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.FastMath;

/** How the rate at which a plant really turns follows the commanded one, by frequency. */
final class InnerLoop {
  /** An inner loop is taken to follow slower commands as it does this one (rad/s). */
  private static final double SLOWEST = 0.01;

  private static final double SPACING = 1.15; // between the table's frequencies

  /** The two modes at 1 come out of a numerical Jacobian, and stray by less than this. */
  private static final double NEUTRAL = 1e-5;

  private final TurnResponse plant;
  private final double[] frequencies;
  private final Phasor[] responses;

  /** Tabulates the response up to a frequency (rad/s). */
  InnerLoop(TurnResponse plant, double fastest) {
    this.plant = plant;
    double top = Math.min(fastest, 0.9 * Math.PI / plant.period());
    int size = 1 + (int) Math.ceil(FastMath.log(SPACING, Math.max(1, top / SLOWEST)));
    frequencies = new double[size];
    responses = new Phasor[size];
    double phase = 0;
    for (int i = 0; i < size; i++) {
      frequencies[i] = i == 0 ? SLOWEST : SPACING * frequencies[i - 1];
      Phasor wrapped = solve(frequencies[i] * plant.period());
      phase += Math.IEEEremainder(wrapped.phase() - phase, 2 * Math.PI);
      responses[i] = new Phasor(wrapped.gain(), phase);
    }
  }

  /** The course's response c(zI − A)⁻¹B at z = exp(j·angle), differenced over one period. */
  private Phasor solve(double angle) {
    int order = plant.a().getNumRows();
    double cos = FastMath.cos(angle);
    double sin = FastMath.sin(angle);
    var resolvent = new ZMatrixRMaj(order, order);
    var input = new ZMatrixRMaj(order, 1);
    for (int row = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        resolvent.set(row, column, -plant.a().get(row, column), 0);
      }
      resolvent.set(row, row, cos - plant.a().get(row, row), sin);
      input.set(row, 0, plant.b().get(row), 0);
    }
    var state = new ZMatrixRMaj(order, 1);
    CommonOps_ZDRM.solve(resolvent, input, state);
    double real = 0;
    double imaginary = 0;
    for (int row = 0; row < order; row++) {
      real += plant.c().get(TurnResponse.COURSE, row) * state.getReal(row, 0);
      imaginary += plant.c().get(TurnResponse.COURSE, row) * state.getImag(row, 0);
    }
    return Phasor.of(real, imaginary)
        .times(Phasor.of((cos - 1) / plant.period(), sin / plant.period()));
  }

  /** In seconds. */
  double period() {
    return plant.period();
  }

  /** The response at a frequency (rad/s). */
  Phasor at(double frequency) {
    int found = Arrays.binarySearch(frequencies, frequency);
    int above = found >= 0 ? found : -found - 1;
    if (above == 0) {
      return new Phasor(responses[0].gain(), responses[0].phase() * frequency / SLOWEST);
    } else if (above == frequencies.length) {
      return responses[above - 1];
    }
    Phasor low = responses[above - 1];
    Phasor high = responses[above];
    double share =
        (frequency - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
    return new Phasor(
        low.gain() + share * (high.gain() - low.gain()),
        low.phase() + share * (high.phase() - low.phase()));
  }

  /** Whether the plant holds its attitude, height and speed when it is left alone. */
  boolean isStable() {
    SimpleMatrix a = plant.a();
    return a.eig().getEigenvalues().stream().allMatch(mode -> mode.getMagnitude() < 1 + NEUTRAL);
  }
}
