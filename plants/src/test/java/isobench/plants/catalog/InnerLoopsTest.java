package isobench.plants.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.plants.LoopMargin;
import isobench.plants.TestFlight;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InnerLoopsTest {
  private static final String AEROSONDE = "fixed-wing aerosonde";

  private static LoopMargin loop(String plant, Map<String, Double> overrides, String name) {
    return TestFlight.of(plant, overrides).model.innerLoops().stream()
        .filter(it -> it.loop().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The figures are for the book's reduced models, from the reference model of docs/plants.md. */
  @Test
  void theBooksLoopsLoseTheirMarginsToARealServo() {
    var kept =
        Map.of(
            "servos.lag",
            1.0 / 33,
            "servos.delay",
            0.02,
            "roll_loop_frequency",
            20.0,
            "pitch_loop_frequency",
            24.0);

    assertThat(Math.toDegrees(loop(AEROSONDE, Map.of(), "roll").phaseMargin()))
        .isCloseTo(62, within(3.0));
    assertThat(Math.toDegrees(loop(AEROSONDE, Map.of(), "pitch").phaseMargin()))
        .isCloseTo(68, within(3.0));
    assertThat(Math.toDegrees(loop(AEROSONDE, kept, "roll").phaseMargin()))
        .isCloseTo(29, within(5.0));
    assertThat(loop(AEROSONDE, kept, "pitch").unstable()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"aerosonde", "aerosonde-2012", "x8", "ultrastick-25e"})
  void loopsThatAreDesignedForTheirServosHave45Degrees(String name) {
    var random = new Random(name.length());
    for (int draw = 0; draw < 3; draw++) {
      // The X8's Dutch roll grows, so no gains can hold it through much more lag than its own.
      double most = name.equals("x8") ? 0.035 : 0.08;
      var lags =
          Map.of(
              "servos.lag", random.nextDouble(most),
              "servos.delay", random.nextDouble(most),
              "servos.throttle_lag", random.nextDouble(0.5),
              "instruments.delay", random.nextDouble(most));

      assertThat(TestFlight.of("fixed-wing " + name, lags).model.innerLoops())
          .as("%s", lags)
          .hasSizeGreaterThanOrEqualTo(4)
          .allMatch(margin -> margin.phaseMargin() >= Math.toRadians(45));
    }
  }

  /** The check is the nonlinear flight, with an elevator that is that many times as strong. */
  @Test
  void aGainMarginIsWhereTheFlightStartsToSwing() {
    var lags = Map.of("servos.lag", 0.03, "servos.delay", 0.02, "instruments.delay", 0.045);
    double margin = loop(AEROSONDE, lags, "pitch").gainMargin();
    for (double share : new double[] {0.95, 1.05}) {
      var stronger = new HashMap<>(lags);
      stronger.put("actual.pitch_moment_elevator", -0.99 * margin * share);
      stronger.put("actual.lift_elevator", 0.13 * margin * share);
      var flight = TestFlight.of(AEROSONDE, stronger);
      flight.fly(60);
      flight.plant.sample(flight.truth);
      flight.fly(2);
      flight.plant.sample(flight.truth);

      assertThat(flight.truth.crestAlpha > 0.04).as("swings at %s", share).isEqualTo(share > 1);
      assertThat(loop(AEROSONDE, stronger, "pitch").unstable()).isEqualTo(share > 1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fixed-wing aerosonde, actual.roll_moment_aileron, -0.17, roll",
    "fixed-wing aerosonde, actual.pitch_moment_elevator, 0.99, pitch",
    "fixed-wing aerosonde, actual.yaw_moment_rudder, 0.069, yaw damper",
    "fixed-wing aerosonde, altitude_loop_frequency, 6, altitude",
    "fixed-wing x8, actual.pitch_moment_elevator, 0.2292, pitch",
    "crazyflie firmware, yaw_rate_kp, 100000, yaw rate",
    "crazyflie firmware, height_kd, 0.5, height"
  })
  void theUnstableLoopIsNamed(String plant, String key, double value, String loop) {
    assertThat(TestFlight.of(plant, Map.of(key, value)).model.innerLoops())
        .filteredOn(LoopMargin::unstable)
        .extracting(LoopMargin::loop)
        .containsExactly(loop);
  }
}
