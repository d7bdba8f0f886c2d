package isobench.plants.fixedwing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.plants.Launch;
import isobench.plants.Plant;
import isobench.plants.Settings;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideAutopilotTest {
  private static final Launch NORTH = new Launch(0, 0, Math.PI / 2, 20);

  private static FixedWingModel model(String name, Map<String, Double> plant) {
    return FixedWingModel.of(name, Settings.of(plant), Settings.of(Map.of()), NORTH);
  }

  /** What is sensed after so many ticks, with each pulse that much wider than in trim. */
  private static Motion sensed(FixedWingModel model, int ticks, int... wider) {
    Motion last = new Motion();
    Plant plant =
        model.create(
            NORTH,
            (timeNs, turnRate, sensed, widths) -> {
              last.set(sensed);
              for (int channel = 0; timeNs == 0 && channel < wider.length; channel++) {
                widths[channel] += wider[channel];
              }
            });
    plant.advanceTo(ticks * 10_000_000L + 1);
    return last;
  }

  @ParameterizedTest
  @ValueSource(strings = {"aerosonde", "aerosonde-2012", "x8", "ultrastick-25e"})
  void theFirstPulsesHoldItsTrim(String name) {
    Motion motion = sensed(model(name, Map.of()), 50);

    assertThat(motion.position).containsExactly(new double[] {10, 0, -100}, within(0.02));
    assertThat(motion.bodyRates).containsExactly(new double[3], within(0.01));
    assertThat(Arrays.stream(motion.specificForce).map(f -> f * f).sum())
        .isCloseTo(9.81 * 9.81, withinPercentage(3));
    assertThat(motion.specificForce[2]).isNegative();
  }

  @ParameterizedTest
  @CsvSource({
    "aerosonde, 0, 50, 0, 0",
    "aerosonde, 1, 0, 50, 0",
    "aerosonde, 2, 0, 0, 50",
    "x8, 0, -50, 50, 0",
    "x8, 1, 50, 50, 0"
  })
  void aWiderPulseRollsRightPitchesUpOrYawsRight(
      String name, int axis, int first, int second, int rudder) {
    double[] rates = sensed(model(name, Map.of()), 8, first, second, 0, rudder).bodyRates;

    assertThat(rates[axis]).isGreaterThan(0.05);
    assertThat(Math.abs(rates[axis == 1 ? 0 : 1])).isLessThan(0.1 * rates[axis]);
  }

  @Test
  void itsInstrumentsFlawsReachWhatIsSensed() {
    Map<String, Double> flaws =
        Map.of(
            "instruments.delay",
            0.1,
            "instruments.height_bias",
            3.0,
            "instruments.airspeed_bias",
            -2.0,
            "instruments.attitude_bias",
            0.05);
    Motion truth = sensed(model("aerosonde", Map.of()), 20);
    Motion flawed = sensed(model("aerosonde", flaws), 30);

    assertThat(flawed.position[0]).isEqualTo(truth.position[0]);
    assertThat(flawed.position[2]).isCloseTo(truth.position[2] - 3, within(1e-9));
    assertThat(flawed.airspeed).isCloseTo(truth.airspeed - 2, within(1e-9));
    // A board that is rolled right and pitched up feels gravity's support to its left and ahead.
    assertThat(flawed.specificForce[0] - truth.specificForce[0]).isCloseTo(0.49, within(0.02));
    assertThat(flawed.specificForce[1] - truth.specificForce[1]).isCloseTo(-0.49, within(0.02));
    assertThat(flawed.quaternion[1] - truth.quaternion[1]).isCloseTo(0.025, within(0.002));
  }
}
