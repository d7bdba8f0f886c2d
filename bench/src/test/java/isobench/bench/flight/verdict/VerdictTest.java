package isobench.bench.flight.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.flight.Flight;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Scenario;
import isobench.plants.Window;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  /** Clockwise at a radius of 3 m and 0.5 m/s, round an isoline of radius 2 m and slope 2. */
  private static Result orbit(String require) {
    Scenario scenario =
        Scenario.load(
            "circle",
            "duration=75.4",
            "field={type: range, peak: 10, slope: 2}",
            "controller.level=6",
            "plant.start={x: 3, y: 0, heading: -90deg}",
            "require=" + require);
    return new Flight(scenario)
        .controller(setup -> (sample, command) -> command.setTurnRate(-0.5 / 3))
        .detailed()
        .fly();
  }

  @Test
  void measuresAKnownOrbit() {
    Result result = orbit("");
    assertThat(result.figure(Figure.MAX_ABS_ERROR)).isCloseTo(2, within(1e-6));
    assertThat(result.figure(Figure.RMS_ERROR)).isCloseTo(2, within(1e-6));
    assertThat(result.figure(Figure.MAX_DISTANCE)).isCloseTo(1, within(1e-6));
    assertThat(result.figure(Figure.CLOCKWISE)).isCloseTo(1, within(1e-6));
    assertThat(result.figure(Figure.COMMAND_SWING)).isZero();
    assertThat(result.figure(Figure.LAPS)).isCloseTo(75.4 * 0.5 / (2 * Math.PI * 3), within(2e-3));
    assertThat(result.passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max_abs_error: 2.01 | max_abs_error: 1.99",
        "rms_error: 2.01 | rms_error: 1.99",
        "max_distance: 101cm | max_distance: 99cm",
        "min_speed: 0.49 | min_speed: 0.51",
        "max_speed: 0.51 | max_speed: 0.49",
        "min_laps: 1.99 | min_laps: 2.01",
        "direction: clockwise | direction: counter-clockwise",
        "windows: [{after: 1, until: 2, max_speed: 1}] | windows: [{after: 1.001, until: 1.002, max_speed: 1}]"
      })
  void eachRequirementCanPassAndFail(String met, String broken) {
    assertThat(orbit("{" + met + "}").passed()).isTrue();
    assertThat(orbit("{" + broken + "}").passed()).isFalse();
  }

  @Test
  void pastTheDelayMarginTheSwingFailsWhileTheErrorPasses() {
    Result result =
        new Flight(Scenario.load("circle", "link.delay=160ms", "require.max_abs_error=0.5")).fly();
    assertThat(result.checks().get(0).passed()).isTrue();
    assertThat(result.reason()).contains("command swing after 200 s");
  }

  @Test
  void aCrestOfTheBankBetweenTwoSamplesCounts() {
    // The roll loop overshoots its 30° limit for a tenth of a second, which 1 Hz samples miss.
    Result result = new Flight(Scenario.load("fixed-wing", "controller.gains.c1=3")).fly();
    assertThat(Math.toDegrees(result.figure(Figure.MAX_BANK))).isCloseTo(33.0, within(0.3));
  }

  @Test
  void notANumberPassesNoBound() {
    for (Figure figure : Figure.WINDOWED) {
      assertThat(new Check(new Requirement(figure, 1, Window.ALWAYS, 0, ""), Double.NaN).passed())
          .isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2047, 5_300_000, 2_500_000_001L})
  void aFixedDelayHasThePercentilesThatItsHistogramGives(long delayNs) {
    Histogram fixed = Timings.newHistogram();
    fixed.recordValueWithCount(delayNs, 100);

    for (Percentile percentile : Percentile.values()) {
      assertThat(Timings.seconds(fixed, percentile))
          .isEqualTo((double) fixed.getValueAtPercentile(percentile.percent()) / 1e9);
    }
  }
}
