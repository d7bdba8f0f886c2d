package isobench.bench.study.paper;

import static isobench.bench.study.paper.PaperFlight.Column.BANK;
import static isobench.bench.study.paper.PaperFlight.Column.X;
import static isobench.bench.study.paper.PaperFlight.Column.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The fixed-wing in closed loop, from 300 s to 1500 s. The figures are those of the reference model
 * that docs/plants.md describes, which was checked against byu-magicc/mavsim_public. The bench
 * takes errors only at its samples, a second apart, and so can miss a swing's crest.
 */
class FixedWingTableTest {
  private static final String[] GAUSSIANS = {
    "field={type: gaussians, bumps: [{peak: 100, center: [2000, 2000], spread: 6e6},"
        + " {peak: 150, center: [-3000, -2000], spread: 4e6},"
        + " {peak: 50, center: [-2000, 3000], spread: 8e6}]}",
    "controller.level=50",
    PaperScenarios.start(0, 2000, -90)
  };

  /** A bound on the distance has it measured. */
  private static Document circle(String... changes) {
    return ScenarioFiles.open("fixed-wing")
        .set("require={after: 300, max_distance: 1km}")
        .set(changes);
  }

  private static DoubleSummaryStatistics bank(PaperFlight flight) {
    return Arrays.stream(flight.after(BANK, 300)).map(Math::toDegrees).summaryStatistics();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # field | change                     | error | distance | rms  | bank from | to
          circle  | seed=1                     | 0     | 0        | 0    | 3.77      | 3.77
          circle  | plant.model=aerosonde-2012 | 0     | 0        | 0    | 3.79      | 3.79
          bumps   | seed=1                     | 0.302 | 38.6     | 9.9  | -0.4      | 5.9
          bumps   | plant.model=aerosonde-2012 | 0.296 | 37.8     | 9.8  | -0.4      | 5.9
          circle  | controller.gains.c2=0      | 0.544 | 15.7     | 15.7 | 3.73      | 3.73
          circle  | wind.east=5                | 0.044 | 1.3      | 0.9  | 2.6       | 5.1
          circle  | link.delay=1.5             | 0     | 0        | 0    | 3.77      | 3.77
          circle  | link.delay=2.5             | 1.880 | 52.3     | 36.0 | -30.3     | 30.6
          """)
  void aRowOfTheTable(
      String field, String change, double error, double most, double rms, double from, double to) {
    PaperFlight flight =
        new PaperFlight((field.equals("bumps") ? circle(GAUSSIANS) : circle()).set(change));
    // Half of the last printed digit, and a share of the figure.
    boolean swings = to > 30;
    double share = swings ? 0.02 : 0.01;
    assertThat(flight.steady(Figure.MAX_ABS_ERROR))
        .isCloseTo(error, within(0.0005 + error * share));
    assertThat(flight.steady(Figure.MAX_DISTANCE)).isCloseTo(most, within(0.05 + most * share));
    assertThat(flight.steady(Figure.RMS_DISTANCE)).isCloseTo(rms, within(0.05 + rms * share));
    double degrees = from == to ? 0.01 : 0.05 + to * share;
    assertThat(bank(flight).getMin()).isCloseTo(from, within(degrees));
    assertThat(bank(flight).getMax()).isCloseTo(to, within(degrees));
    if (!swings) {
      assertThat(flight.steady(Figure.CLOCKWISE)).isGreaterThan(0.99);
    }
  }

  @Test
  void gainsByTheRuleBearTwoSecondsOfDelay() {
    String gains = "controller.gains={c1: 0.1382, c2: 0.002007, c3: 0.2, c4: 5.51}";
    PaperFlight flight = new PaperFlight(circle("link.delay=2", gains));
    assertThat(flight.steady(Figure.MAX_ABS_ERROR)).isCloseTo(0.131, within(0.002));
    assertThat(flight.steady(Figure.MAX_DISTANCE)).isCloseTo(3.8, within(0.1));
    assertThat(flight.steady(Figure.RMS_DISTANCE)).isCloseTo(0.7, within(0.06));
    assertThat(bank(flight).getAverage()).isCloseTo(3.77, within(0.01));
  }

  /**
   * These swings are chaotic: moving the start by millimetres moves the rms by 10 %, and the peak
   * by 20 %, so only the rms is compared.
   */
  @ParameterizedTest
  @CsvSource({
    // field, c1, c2, c3, c4, rms distance
    "circle, 3,  0.015, 0.2, 2, 1.6",
    "circle, 10, 1,     0.3, 1, 5.3",
    "bumps,  10, 0,     0.1, 1, 5.2",
  })
  void highGainsSlamItBetweenItsBankLimits(
      String field, String c1, String c2, String c3, String c4, double rms) {
    String gains = "controller.gains={c1: %s, c2: %s, c3: %s, c4: %s}".formatted(c1, c2, c3, c4);
    PaperFlight flight =
        new PaperFlight((field.equals("bumps") ? circle(GAUSSIANS) : circle()).set(gains));
    assertThat(flight.steady(Figure.RMS_DISTANCE)).isCloseTo(rms, withinPercentage(20));
    assertThat(Math.toDegrees(flight.steady(Figure.MAX_BANK))).isCloseTo(33, within(0.1));
    assertThat(bank(flight).getMin()).isLessThan(-29);
    assertThat(bank(flight).getMax()).isGreaterThan(29);
  }

  /** The table has one seed of another generator, so it is set beside the median of five. */
  @ParameterizedTest
  @CsvSource({"wind.gusts=low-light, 0.046, 0.4, 5.6", "sensor.noise=0.1, 0.219, 1.7, 32.9"})
  void aRandomRow(String change, double error, double rms, double bank) {
    List<PaperFlight> flights =
        IntStream.rangeClosed(1, 5)
            .mapToObj(s -> new PaperFlight(circle(change, "seed=" + s)))
            .toList();
    assertThat(median(flights, flight -> flight.steady(Figure.MAX_ABS_ERROR)))
        .isCloseTo(error, withinPercentage(25));
    assertThat(median(flights, flight -> flight.steady(Figure.RMS_DISTANCE)))
        .isCloseTo(rms, withinPercentage(25));
    assertThat(median(flights, flight -> Math.toDegrees(flight.steady(Figure.MAX_BANK))))
        .isCloseTo(bank, withinPercentage(10));
  }

  private static double median(List<PaperFlight> flights, ToDoubleFunction<PaperFlight> figure) {
    return flights.stream().mapToDouble(figure).sorted().toArray()[flights.size() / 2];
  }

  @Test
  void aStartWhereTheFieldIsTooFlatNeverArrives() {
    PaperFlight far = new PaperFlight(circle(PaperScenarios.start(4000, 0, 180)));
    assertThat(Math.hypot(far.last(X), far.last(Y)) - 1455.3).isGreaterThan(2000);
    assertThat(Math.abs(bank(far).getAverage())).isCloseTo(30, within(0.5));
    PaperFlight near =
        new PaperFlight(circle(PaperScenarios.start(2500, 0, 180), "require.after=126"));
    assertThat(near.steady(Figure.MAX_DISTANCE)).isLessThan(15);
  }

  @Test
  void underTheLogarithmTheDistantStartArrives() {
    // The slope is now 0.001 per metre everywhere, so α·v is 0.03, and above c3.
    String gains = "controller.gains={c1: 14, c2: 0.5, c3: 0.02, c4: 0.1}";
    PaperFlight far =
        new PaperFlight(
            circle(PaperScenarios.start(4000, 0, 180), "controller.logarithm=true", gains));
    assertThat(far.steady(Figure.MAX_DISTANCE)).isLessThan(1);
    assertThat(bank(far).getMax()).isCloseTo(3.77, within(0.05));
  }
}
