package isobench.bench.study.stability;

import isobench.plants.LoopMargin;
import isobench.plants.PlantModel;
import isobench.plants.TurnResponse;
import isobench.plants.dynamics.Eigenvalues;
import isobench.plants.dynamics.FrequencyResponse;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** How the rate at which a plant really turns follows the commanded one, by frequency. */
final class InnerLoop {
  /** An inner loop is taken to follow slower commands as it does this one (rad/s). */
  private static final double SLOWEST = 0.01;

  private static final double SPACING = 1.15; // between the table's frequencies

  /** The two modes at 1 come out of a numerical Jacobian, and stray by less than this. */
  private static final double NEUTRAL = 1e-5;

  private final PlantModel model;
  private final TurnResponse plant;
  private final FrequencyResponse course;
  private final double[] frequencies;
  private final Phasor[] responses;
  private volatile @Nullable List<LoopMargin> margins;

  /** Tabulates the response up to a frequency (rad/s). */
  InnerLoop(PlantModel model, double fastest) {
    this.model = model;
    plant = model.turnResponse();
    course = new FrequencyResponse(plant.a(), plant.b(), plant.c().getRow(TurnResponse.COURSE));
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
    double cos = FastMath.cos(angle);
    double sin = FastMath.sin(angle);
    Complex response = course.at(angle)[0];
    return Phasor.of(response.getReal(), response.getImaginary())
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
    return margins().stream().noneMatch(LoopMargin::unstable)
        && Eigenvalues.growing(plant.a(), NEUTRAL).isEmpty();
  }

  /** Of each loop. They are found when first wanted, which a plain run never does. */
  List<LoopMargin> margins() {
    List<LoopMargin> found = margins;
    if (found == null) {
      found = model.innerLoops();
      margins = found;
    }
    return found;
  }

  /** How old (s) the velocity is that the controller is sent. */
  double velocityDelay() {
    return model.velocityDelay();
  }
}
