package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.scenario.Scenario;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are counted from a drawn sequence of losses. */
class GapsTest {
  private static final int SAMPLES = 400_000;
  private static final double ANGLE = 0.4; // rad a sample

  @ParameterizedTest
  @CsvSource({
    "0.5, 0, 1, Infinity",
    "0.7, 0, 1, 4",
    "0, 0.1, 6, Infinity",
    "0, 0.1, 6, 4",
    "0.1, 0.05, 3, 4"
  })
  void theMeanResponseIsThatOfAHeldValue(
      double loss, double start, double length, double longestHold) {
    Random random = new Random(1);
    boolean bursting = false;
    int age = 0;
    double real = 0;
    double imaginary = 0;
    double ages = 0;
    for (int i = 0; i < SAMPLES; i++) {
      bursting = random.nextDouble() < (bursting ? 1 - 1 / length : start);
      age = bursting || random.nextDouble() < loss ? age + 1 : 0;
      if (age <= longestHold) {
        real += Math.cos(ANGLE * age) / SAMPLES;
        imaginary -= Math.sin(ANGLE * age) / SAMPLES;
        ages += (double) age / SAMPLES;
      }
    }
    String link = "link={loss: %s, bursts: {start: %s, length: %s}}".formatted(loss, start, length);
    Gaps gaps = Gaps.of(Scenario.load("circle", link).faults().commands());
    Phasor response = gaps.response(ANGLE, longestHold);
    assertThat(response.gain()).isCloseTo(Math.hypot(real, imaginary), within(0.02));
    assertThat(response.phase()).isCloseTo(Math.atan2(imaginary, real), within(0.02));
    assertThat(gaps.meanAge(longestHold)).isCloseTo(ages, within(0.05));
  }
}
