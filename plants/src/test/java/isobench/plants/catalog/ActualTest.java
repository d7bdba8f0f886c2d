package isobench.plants.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isobench.control.Command;
import isobench.control.Sample;
import isobench.plants.BadInput;
import isobench.plants.PlantModel;
import isobench.plants.TestFlight;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles that are not what their autopilots believe, and instruments that misread them. */
class ActualTest {
  private static final String AEROSONDE = "fixed-wing aerosonde";

  @ParameterizedTest
  @ValueSource(strings = {AEROSONDE, "fixed-wing x8", "crazyflie paper", "crazyflie firmware"})
  void theTrimStaysNominalAndTheActualOneIsThatOfTheHeavierVehicle(String name) {
    double mass = 1.1 * (name.equals(AEROSONDE) ? 11 : name.endsWith("x8") ? 3.364 : 0.03);
    PlantModel nominal = TestFlight.of(name).model;
    PlantModel surprised = TestFlight.of(name, Map.of("actual.mass", mass)).model;

    assertThat(nominal.actualTrim()).isEmpty();
    assertThat(surprised.trim()).isEqualTo(nominal.trim());
    assertThat(surprised.actualTrim().get("throttle").value())
        .isGreaterThan(nominal.trim().get("throttle").value());
    if (!name.endsWith("paper")) {
      assertThat(surprised.actualTrim())
          .isEqualTo(TestFlight.of(name, Map.of("mass", mass)).model.trim());
    }
  }

  /** Its height loop has no integral, so it hangs g·Δm/(m·kp) low. */
  @ParameterizedTest
  @ValueSource(strings = {"crazyflie paper", "crazyflie firmware"})
  void aHeavyQuadrotorHangsLow(String name) {
    assertThat(TestFlight.of(name, Map.of("actual.mass", 0.033)).fly(10).altitude)
        .isCloseTo(1 - 9.81 * 0.1 / 30, within(5e-4));
  }

  @Test
  void reversedAileronsFlyOnlyIfTheAutopilotIsTold() {
    var told = TestFlight.of(AEROSONDE, Map.of("roll_moment_aileron", -0.17));
    var surprised = TestFlight.of(AEROSONDE, Map.of("actual.roll_moment_aileron", -0.17));
    told.turn(0.05, 30, 60);
    surprised.turn(0.05, 30, 60);

    assertThat(told.truth.altitude).isCloseTo(100, within(0.1));
    assertThat(surprised.plant.failure()).contains("hit the ground");
  }

  @ParameterizedTest
  @CsvSource({"height_bias, 7, 93, 30", "airspeed_bias, 2, 100, 28"})
  void theAutopilotHoldsWhatItReads(String key, double bias, double height, double speed) {
    var flight = TestFlight.of(AEROSONDE, Map.of("instruments." + key, bias));

    assertThat(flight.fly(80).altitude).isCloseTo(height, within(1e-3));
    assertThat(flight.speed()).isCloseTo(speed, within(1e-3));
  }

  @Test
  void whatIsMisreadNeverReachesThePhysics() {
    var exact = TestFlight.of(AEROSONDE);
    var misread =
        TestFlight.of(
            AEROSONDE, Map.of("instruments.attitude_bias", 0.3, "instruments.airspeed_noise", 5.0));
    for (TestFlight flight : List.of(exact, misread)) {
      flight.model.parts().forEach(part -> flight.plant.impair(part, 1, true, Double.NaN));
      flight.fly(3);
    }

    misread.assertIsWhere(exact);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crazyflie paper", "crazyflie firmware"})
  void aQuadrotorsControllerIsSentALateAndBiasedVelocity(String name) {
    var flight =
        TestFlight.of(
            name, Map.of("instruments.velocity_delay", 0.1, "instruments.velocity_bias", 0.02));
    flight.plant.command(new Command().setAcceleration(0, 0.5));
    double earlier = flight.fly(1).velocityY;
    var sent = new Sample();
    flight.plant.reportVelocity(flight.fly(0.1), sent);

    assertThat(flight.truth.velocityY).isGreaterThan(earlier + 0.03);
    assertThat(sent.velocityY()).isCloseTo(earlier + 0.02, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fixed-wing aerosonde | actual.roll_loop_frequency | 5 | belongs to the autopilot",
        "fixed-wing aerosonde | actual.bank_limit | 0.3 | give it beside plant.type",
        "crazyflie firmware | actual.roll_kp | 5 | belongs to the autopilot",
        "fixed-wing aerosonde | actual.parasitic_drag | 0.1 | the actual aircraft cannot trim at 30.0 m/s",
        "crazyflie firmware | actual.mass | 0.06 | the actual quadrotor cannot hover",
        "crazyflie paper | actual.mass | 0.08 | the actual quadrotor cannot hover",
        "crazyflie firmware | servos.lag | 0.03 | a quadrotor has no servos",
        "dubins | servos.lag | 0.03 | a point has no servos",
        "double-integrator | actual.mass | 1 | a point has no airframe",
        "crazyflie firmware | instruments.airspeed_noise | 1 | reads no airspeed",
        "crazyflie paper | instruments.attitude_noise | 0.1 | choose plant.model: firmware"
      })
  void whatDoesNotApplyIsRefusedWithTheReason(String name, String key, double value, String why) {
    assertThatThrownBy(() -> TestFlight.of(name, Map.of(key, value)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(why);
  }
}
