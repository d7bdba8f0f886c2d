package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.plants.LoopMargin;
import isobench.plants.PlantModel;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** How the rate at which a plant really turns follows the commanded one, by frequency. */
final class InnerLoop {
  /** An inner loop is taken to follow slower commands as it does this one (rad/s). */
  private static final double SLOWEST = 0.01;

  private static final double SPACING = 1.15; // between the table's frequencies

  private final PlantModel model;
  private final TurnAnswer plant;
  private final double[] frequencies;
  private final Phasor[] responses;
  private volatile @Nullable List<LoopMargin> margins;

  /** Tabulates the response up to a frequency (rad/s). */
  InnerLoop(Scenario scenario, double fastest) {
    model = scenario.vehicle().model();
    plant = TurnAnswer.of(scenario);
    double top = Math.min(fastest, 0.9 * Math.PI / plant.period());
    int size = 1 + (int) Math.ceil(FastMath.log(SPACING, Math.max(1, top / SLOWEST)));
    frequencies = new double[size];
    responses = new Phasor[size];
    double phase = 0;
    for (int i = 0; i < size; i++) {
      frequencies[i] = i == 0 ? SLOWEST : SPACING * frequencies[i - 1];
      Phasor wrapped = plant.at(frequencies[i] * plant.period());
      phase += Math.IEEEremainder(wrapped.phase() - phase, 2 * Math.PI);
      responses[i] = new Phasor(wrapped.gain(), phase);
    }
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
    return margins().stream().noneMatch(LoopMargin::unstable) && plant.settles();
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
