package isobench.plants.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import isobench.plants.TestFlight;
import isobench.plants.TurnResponse;
import java.util.List;
import java.util.Map;
import org.ejml.data.Complex_F64;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class TurnResponseTest {
  static final List<String> PLANTS = TestFlight.PLANTS;

  @ParameterizedTest
  @FieldSource("PLANTS")
  void predictsTheNonlinearPlantsAnswerToADoublet(String name) {
    assertPredicts(name, Map.of());
  }

  @Test
  void takesInAUsersOwnLoops() {
    assertPredicts(
        "fixed-wing aerosonde", Map.of("course_loop_frequency", 0.5, "inner_loop_rate", 250.0));
    assertPredicts("crazyflie firmware", Map.of("roll_kp", 3.0, "motor_lag", 0.03));
  }

  @Test
  void takesInServosInstrumentsAndTheActualVehicle() {
    assertPredicts(
        "fixed-wing aerosonde",
        Map.of(
            "servos.lag",
            0.03,
            "servos.delay",
            0.02,
            "instruments.delay",
            0.045,
            "actual.roll_moment_aileron",
            0.1));
    assertPredicts(
        "fixed-wing x8", Map.of("actual.mass", 4.2, "instruments.airspeed_bias", 2.0), 100);
    assertPredicts(
        "crazyflie firmware", Map.of("instruments.delay", 0.004, "actual.mass", 0.036), 20);
  }

  @ParameterizedTest
  @FieldSource("PLANTS")
  void onlyTheCourseAndTheTrackNeverDecay(String name) {
    TurnResponse response = TestFlight.of(name).model.turnResponse();
    double[] decayRates =
        response.a().eig().getEigenvalues().stream()
            .mapToDouble(Complex_F64::getMagnitude)
            .map(magnitude -> -Math.log(magnitude) / response.period())
            .sorted()
            .toArray();

    for (int i = 0; i < decayRates.length; i++) {
      if (i < 2) {
        assertThat(decayRates[i]).isCloseTo(0, within(1e-4));
      } else {
        assertThat(decayRates[i]).isGreaterThan(0.1);
      }
    }
  }

  /** The tilt of the paper's quadrotor follows its command as 3000/(s² + 300·s + 3000). */
  @Test
  void thePapersQuadrotorLagsByATenthOfASecond() {
    TurnResponse response = TestFlight.of("crazyflie paper").model.turnResponse();
    var state = new SimpleMatrix(response.a().getNumRows(), 1);
    for (int step = 0; step < 3000; step++) {
      state = response.a().mult(state).plus(response.b());
    }

    assertThat(response.c().mult(state).get(TurnResponse.COURSE)).isCloseTo(2.9, within(1e-6));
  }

  /** Left for 1 s, right for 1 s, then straight, less a flight that goes straight throughout. */
  private static void assertPredicts(String name, Map<String, Double> overrides) {
    assertPredicts(name, overrides, 0);
  }

  /** After so many seconds in which a surprised autopilot finds its equilibrium. */
  private static void assertPredicts(String name, Map<String, Double> overrides, int settling) {
    double speed = TestFlight.usualSpeed(name);
    double size = speed > 1 ? 0.005 : 0.1; // rad/s: small, yet many of the firmware's counts
    var turning = TestFlight.of(name, overrides);
    var straight = TestFlight.of(name, overrides);
    TurnResponse response = turning.model.turnResponse();
    var state = new SimpleMatrix(response.a().getNumRows(), 1);
    long perSecond = Math.round(1 / response.period());
    for (long step = 0; step < settling * perSecond; step++) {
      turning.turn(0, speed, response.period());
      straight.turn(0, speed, response.period());
    }
    for (long step = 0; step < 4 * perSecond; step++) {
      double turnRate = step < perSecond ? size : step < 2 * perSecond ? -size : 0;
      state = response.a().mult(state).plus(turnRate, response.b());
      turning.turn(turnRate, speed, response.period());
      straight.turn(0, speed, response.period());

      SimpleMatrix output = response.c().mult(state);
      double course = turning.course() - straight.course();
      double track = turning.truth.y - straight.truth.y;
      assertEquals(course, output.get(TurnResponse.COURSE), 0.01 * size);
      assertEquals(track, output.get(TurnResponse.CROSS_TRACK), 0.01 * size * speed);
    }
  }
}
