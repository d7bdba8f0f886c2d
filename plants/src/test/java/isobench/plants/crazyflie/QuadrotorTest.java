package isobench.plants.crazyflie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isobench.control.Command;
import isobench.plants.BadInput;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.TestFlight;
import isobench.plants.Truth;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuadrotorTest {
  private static final String PAPER = "crazyflie paper";
  private static final String FIRMWARE = "crazyflie firmware";

  /** The figures are those of the reference model that docs/plants.md describes. */
  @ParameterizedTest
  @CsvSource({
    "paper, 3.6905, 5.0774, 5.8064, 5.8404, 0.41075, 0.90289, 0.99835",
    "firmware, 2.7709, 4.3178, 5.9658, 6.1544, 0.35479, 0.79923, 1.00009"
  })
  void acceleratesFromAHover(
      String model, double a, double b, double c, double d, double x, double speed, double z) {
    var flight = TestFlight.of("crazyflie " + model, Map.of(), hover(0));
    flight.plant.command(new Command().setAcceleration(1, 0));

    double[] noseDown = {a, b, c, d};
    double[] waits = {0.1, 0.1, 0.3, 0.5};
    for (int i = 0; i < waits.length; i++) {
      assertThat(-Math.toDegrees(flight.fly(waits[i]).pitch)).isCloseTo(noseDown[i], within(6e-5));
    }
    assertThat(flight.truth.x).isCloseTo(x, within(6e-6));
    assertThat(flight.truth.velocityX).isCloseTo(speed, within(6e-6));
    assertThat(flight.truth.altitude).isCloseTo(z, within(6e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {PAPER, FIRMWARE})
  void theTiltLimitCutsACommandDownAndKeepsItsDirection(String name) {
    var flight = TestFlight.of(name, Map.of(), hover(0));
    flight.plant.command(new Command().setAcceleration(30, 40));

    assertThat(Math.toDegrees(flight.fly(5).tilt)).isCloseTo(10, within(0.15));
    assertThat(flight.course()).isCloseTo(Math.atan2(4, 3), within(0.01));
    assertThat(flight.model.greatestTurnRate()).isCloseTo(3.455, within(0.006));
  }

  @Test
  void withNoTiltLimitAWildCommandIsACrash() {
    var flight = TestFlight.of(PAPER, Map.of("tilt_limit", Math.toRadians(90)));
    flight.plant.command(new Command().setAcceleration(0, 100));
    flight.fly(2);

    assertThat(flight.model.attitudeLimit()).isInfinite();
    assertThat(flight.plant.failure()).contains("tilted past 90 degrees");
  }

  @Test
  void itStartsLeaningIntoTheWindAndDriftsOnceItLevels() {
    var flight = TestFlight.of(FIRMWARE, Map.of(), hover(2));
    Truth held = flight.fly(10);
    assertThat(held.x).isCloseTo(0, within(0.01));
    assertThat(held.pitch).isCloseTo(Math.atan(0.2444 * 2 / 9.81), within(1e-4));

    flight.plant.command(new Command().setAcceleration(0, 0));
    assertThat(flight.fly(40).velocityX).isCloseTo(2, within(0.01));
  }

  @Test
  void tooStrongAWindBlowsItAway() {
    var flight = TestFlight.of(FIRMWARE, Map.of(), hover(10));

    assertThat(flight.fly(40).velocityX).isBetween(2.5, 3.5);
    assertThat(flight.plant.failure()).isNull();
  }

  @Test
  void thePapersModelFeelsNoWind() {
    var flight = TestFlight.of(PAPER, Map.of(), hover(2));

    assertThat(flight.fly(5).x).isZero();
    assertThat(flight.model.feelsWind()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "paper, rotor1, 0, -1",
    "paper, rotor2, -1, 0",
    "paper, rotor3, 0, 1",
    "paper, rotor4, 1, 0",
    "firmware, rotor1, -1, -1",
    "firmware, rotor2, 1, -1",
    "firmware, rotor3, 1, 1",
    "firmware, rotor4, -1, 1"
  })
  void itDipsTowardsAWeakRotorAndFliesOn(String model, String rotor, int roll, int pitch) {
    var flight = TestFlight.of("crazyflie " + model, Map.of(), hover(0));
    flight.plant.impair(rotor, 0.9, false, Double.NaN);
    Truth truth = flight.fly(0.1);

    assertThat(Math.round(truth.roll / truth.tilt)).isEqualTo(roll);
    assertThat(Math.round(truth.pitch / truth.tilt)).isEqualTo(pitch);
    flight.fly(10);
    assertThat(flight.plant.failure()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {PAPER, FIRMWARE})
  void aStoppedRotorIsACrash(String name) {
    var flight = TestFlight.of(name);
    flight.plant.impair("rotor2", 1, true, 0);
    flight.fly(10);

    assertThat(flight.plant.failure()).contains("crashed");
  }

  @ParameterizedTest
  @CsvSource({
    "paper, step, 0.01, step: the attitude loop needs a step below 9.62 ms",
    "firmware, step, 0.0015, step: the step must divide the inner loop's period of 2.000 ms",
    "firmware, step, 0.004, step: the step must divide",
    "firmware, motor_lag, 0.0001, step: the step must be at most twice the motor_lag",
    "firmware, mass, 0.06, mass: the quadrotor cannot hover with 0.06",
    "firmware, tilt_limit, 0.01, it trims up to 0.40 m/s",
    "firmware, inertia_xz, 1, inertia_xz: no body has this inertia"
  })
  void whatCannotFlyIsRefused(String model, String key, double value, String message) {
    assertThatThrownBy(() -> TestFlight.of("crazyflie " + model, Map.of(key, value)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  private static Launch hover(double windEast) {
    return new Launch(0, 0, 0, 0.5, 0, Double.NaN, windEast, 0, Gusts.NONE, 0);
  }
}
