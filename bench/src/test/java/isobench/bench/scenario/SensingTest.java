package isobench.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.flight.Flight;
import isobench.plants.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensingTest {
  private static final String TURBULENCE =
      "field.turbulence={intensity: 3%, length: 40m, time: 1min}";
  private static final String MEANDER = "field.meander={size: 4m, time: 120s}";
  private static final String PLUME = "field={type: plume, height: 20, rate: 1e8, stability: b}";

  private static Scenario wing(String... assignments) {
    return Scenario.load("fixed-wing", assignments);
  }

  private static Scenario plume(String... assignments) {
    return Scenario.of(
        ScenarioFiles.open("fixed-wing").set(PLUME, "plant.start=on-isoline").set(assignments));
  }

  private static double error(Variant variant) {
    return new Flight(variant.lasting(400).scenario()).fly().figure(Figure.RMS_ERROR);
  }

  @Test
  void aModelStandsForItsKeysAndAnyKeyBesideItWins() {
    Scenario named = Scenario.load("circle", "sensor={model: tgs2620, lag: {fall: 9s}}");
    Scenario spelt =
        Scenario.load("circle", "sensor={rate: 10, noise_share: 0.5%, lag: {rise: 2.96, fall: 9}}");
    assertThat(named.faults()).isEqualTo(spelt.faults());
    assertThat(named.periodNs()).isEqualTo(100_000_000);
    assertThat(wing("sensor.model=pms5003").faults())
        .isEqualTo(wing("sensor={lag: 4, quantum: 1, noise_share: 1%}").faults());
  }

  @Test
  void statesWhiteAndCorrelatedErrorsApart() {
    var sensing =
        new Sensing(
            wing(
                "sensor={model: pms5003, delay: 2s}", "controller.level=100", TURBULENCE, MEANDER));
    assertThat(sensing.white()).isCloseTo(Math.sqrt(1 + 1.0 / 12), within(1e-12));
    assertThat(sensing.correlated(1)).isCloseTo(5, within(1e-12));
    assertThat(sensing.correlationTime(0)).isCloseTo(40.0 / 30, within(1e-3));
    assertThat(sensing.lag()).isEqualTo(6);
    assertThat(sensing.isPerfect()).isFalse();
    assertThat(new Sensing(wing()).isPerfect()).isTrue();
  }

  @Test
  void aFlightSettlesAtTheOffsetOfScaleAndBias() {
    Scenario scenario = wing("sensor={scale: 125%, bias: -5}");
    assertThat(new Sensing(scenario).offset(0)).isCloseTo(40 / 1.25 - 35, within(1e-12));
    assertThat(error(new Variant(scenario))).isCloseTo(3, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {TURBULENCE, MEANDER, "sensor.noise_share=1%"})
  void theSeedDecidesAFlightAndCalmLeavesNothingToChance(String random) {
    Scenario scenario = wing(random);
    assertThat(scenario.isRandom()).isTrue();
    assertThat(error(new Variant(scenario).seeded(2)))
        .isEqualTo(error(new Variant(wing(random, "seed=2"))))
        .isNotEqualTo(error(new Variant(scenario)));
    assertThat(new Variant(scenario).calm().scenario().isRandom()).isFalse();
    assertThat(error(new Variant(scenario).calm())).isEqualTo(error(new Variant(wing())));
  }

  @Test
  void aPlumeTakesTheScenariosWindAndThePlantsAltitude() {
    Site implied = plume("wind.north=5", "plant.altitude=300").site();
    Site spelt = plume("field.wind={north: 5}", "field.slice=300").site();
    assertThat(implied.field().value(50, 2000, 0))
        .isEqualTo(spelt.field().value(50, 2000, 0))
        .isGreaterThan(1);
    assertThat(implied.air()).isEqualTo(spelt.air());
    assertThat(implied.field().value(implied.x(), implied.y(), 0)).isCloseTo(35, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "field.background=1 | field.wind: a plume needs a wind to carry it; add wind: {east: 5",
        "field.stability=G | is not one of A, B, C, D, E, F",
        "sensor.model=sds011 | is not one of pms5003, tgs2620"
      })
  void badInputNamesWhatWouldBeRight(String assignment, String message) {
    assertThatThrownBy(() -> plume(assignment))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensor.lag={rise: 3} | sensor.lag.fall: must be given",
        "sensor.range={min: 5, max: 5} | sensor.range.max: must be above min",
        "sensor.scale=0 | sensor.scale",
        "field.turbulence={intensity: 3%, time: 9} | field.turbulence.length: must be given",
        "field.meander={size: 3, time: 0} | field.meander.time"
      })
  void badInputNamesItsKey(String assignment, String message) {
    assertThatThrownBy(() -> wing(assignment))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
