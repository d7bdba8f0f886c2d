package isobench.bench.study.paper;

import static isobench.bench.study.paper.PaperFlight.Column.SPEED;
import static isobench.bench.study.paper.PaperFlight.Column.TILT;
import static isobench.bench.study.paper.PaperFlight.Column.X;
import static isobench.bench.study.paper.PaperFlight.Column.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.document.Document;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The Crazyflie in closed loop on the three Gaussians. The figures are those of the reference model
 * that docs/plants.md describes, which was checked against yrlu/quadrotor (A), and against
 * spencerfolk/rotorpy and bitcraze/crazyflie-firmware (B). It allows 10 % in the errors and 0.2 m
 * in the position.
 */
class CrazyflieTableTest {
  private static final String[] B = {"plant.model=firmware"};
  private static final String[] B_FED = {B[0], "controller.drag_feed_forward=0.2444"};
  private static final List<String[]> MODELS = List.of(new String[0], B, B_FED);

  /** One steady lap, at a step that is known to move the errors by under 2 %. */
  private static Document quick(String... changes) {
    return PaperScenarios.crazyflie().set("duration=580", "plant.step=2ms").set(changes);
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    // model, error: largest, rms; speed: mean, least, peak; settles; peak tilt; at 100 s; lap
    "0, 0.0154, 0.0053, 0.500, 0.498, 0.98, 74.5, 9.9,  30.49, 38.15, 355",
    "1, 0.063,  0.035,  0.479, 0.421, 1.01, 70.8, 10.3, 26.72, 40.10, 371",
    "2, 0.016,  0.0058, 0.500, 0.494, 1.10, 74.9, 10.4, 32.22, 36.91, 355",
  })
  void theReferenceRun(
      int model,
      double error,
      double rms,
      double meanSpeed,
      double leastSpeed,
      double peakSpeed,
      double settles,
      double peakTilt,
      double x,
      double y,
      int lap) {
    PaperFlight flight = new PaperFlight(PaperScenarios.crazyflie().set(MODELS.get(model)));
    assertThat(flight.steady(Figure.MAX_ABS_ERROR)).isCloseTo(error, withinPercentage(10));
    assertThat(flight.steady(Figure.RMS_ERROR)).isCloseTo(rms, withinPercentage(10));
    assertThat(Arrays.stream(flight.after(SPEED, 200)).average().orElseThrow())
        .isCloseTo(meanSpeed, within(0.002));
    assertThat(flight.steady(Figure.MIN_SPEED)).isCloseTo(leastSpeed, within(0.002));
    assertThat(peak(flight.column(SPEED))).isCloseTo(peakSpeed, within(0.02));
    assertThat(flight.settlingTime(0.1)).isCloseTo(settles, within(0.5));
    assertThat(Math.toDegrees(peak(flight.column(TILT)))).isCloseTo(peakTilt, within(0.1));
    assertThat(Math.hypot(flight.at(X, 100) - x, flight.at(Y, 100) - y)).isLessThan(0.2);
    double driftX = flight.at(X, 400 + lap) - flight.at(X, 400);
    double driftY = flight.at(Y, 400 + lap) - flight.at(Y, 400);
    assertThat(Math.hypot(driftX, driftY)).as("a lap later, to a second").isLessThan(0.5);
    assertThat(flight.steady(Figure.CLOCKWISE)).isPositive();
  }

  /**
   * At 80 ms the reference has B with feed-forward swinging. That is on the edge: here it rocks by
   * 4 degrees at 80 ms, and swings from 82 ms.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # change               | A         | B      | B with feed-forward
          plant.tilt_limit=90deg | 0.013     | 0.061  | crashes
          plant.tilt_limit=40deg | 0.013     | 0.061  | crashes
          plant.tilt_limit=30deg | 0.013     | 0.062  | 0.015
          plant.tilt_limit=5deg  | 0.018     | 0.064  | 0.017
          plant.start_speed=0    | 0.012     | 0.059  | 0.012
          sensor.rate=50         | 0.016     | 0.063  | 0.016
          sensor.rate=20         | 0.016     | 0.063  | 0.017
          sensor.rate=12.5       | 0.016     | 0.064  |
          sensor.rate=12.2       |           |        | swings
          sensor.rate=10         | runs away | swings | swings
          sensor.delay=60ms      | 0.015     | 0.063  | 0.016
          sensor.delay=80ms      | 0.015     | swings | swings
          sensor.delay=100ms     | swings    | swings | swings
          link.delay=40ms        | 0.017     | 0.065  | 0.018
          link.delay=70ms        | 0.021     | 0.064  | swings
          link.delay=80ms        | runs away | swings | swings
          wind.east=0.5          |           | 0.92   | 0.15
          """)
  void oneChangeAtATime(String change, String a, String b, String fed) {
    List<String> outcomes = Arrays.asList(a, b, fed);
    for (int model = 0; model < MODELS.size(); model++) {
      if (outcomes.get(model) != null) {
        assertOutcome(quick(change).set(MODELS.get(model)), outcomes.get(model));
      }
    }
  }

  private static void assertOutcome(Document scenario, String outcome) {
    PaperFlight flight = new PaperFlight(scenario);
    String which = scenario.toYaml();
    double error = flight.steady(Figure.MAX_ABS_ERROR);
    switch (outcome) {
      case "crashes" -> assertThat(flight.result().reason()).as(which).contains("crashed");
      case "runs away" -> assertThat(error).as(which).isGreaterThan(5);
      case "swings" -> {
        assertThat(Math.toDegrees(flight.steady(Figure.MAX_TILT))).as(which).isGreaterThan(8);
        assertThat(flight.steady(Figure.MAX_SPEED)).as(which).isGreaterThan(0.6);
        assertThat(error).as(which).isLessThan(1);
      }
      default ->
          assertThat(error).as(which).isCloseTo(Double.parseDouble(outcome), withinPercentage(10));
    }
  }

  @Test
  void withNoTiltLimitTheFirstTurnIsViolent() {
    Document free = quick("plant.tilt_limit=90deg", "duration=30", "require=null");
    PaperFlight a = new PaperFlight(free);
    assertThat(Math.toDegrees(peak(a.column(TILT)))).isCloseTo(54, within(1.0));
    assertThat(peak(a.column(SPEED))).isCloseTo(2.4, within(0.1));
    PaperFlight b = new PaperFlight(free.set(B));
    assertThat(Math.toDegrees(peak(b.column(TILT)))).isCloseTo(51, within(2.0));
    assertThat(peak(b.column(SPEED))).isCloseTo(2.6, within(0.1));
    assertThat(new PaperFlight(free.set(B_FED)).result().outcome().flownNs() / 1e9)
        .isBetween(5.5, 6.5);
  }

  @Test
  void theDragOfRealFlightsNeedsItsOwnFeedForward() {
    Document fitted = quick("plant.model=firmware-fitted");
    assertOutcome(fitted, "0.14");
    assertOutcome(fitted.set("controller.drag_feed_forward=0.2444"), "0.042");
    assertOutcome(fitted.set("controller.drag_feed_forward=0.39"), "0.016");
  }

  @ParameterizedTest
  @CsvSource({
    // noise, filter's time constant, model, the reference's least and greatest error
    "0.001, 0,   0, 0.037, 0.037",
    "0.001, 0,   1, 0.081, 0.081",
    "0.001, 0,   2, 0.040, 0.040",
    "0.01,  0,   0, 0.57,  0.79",
    "0.01,  0,   1, 0.65,  2.4",
    "0.01,  0,   2, 0.61,  1.4",
    "0.01,  0.1, 0, 0.025, 0.035",
    "0.01,  0.1, 1, 0.068, 0.070",
    "0.01,  0.1, 2, 0.027, 0.035",
    "0.01,  0.2, 0, 0.026, 0.026",
  })
  void underNoise(String noise, double lag, int model, double least, double greatest) {
    Document noisy = quick("sensor.noise=" + noise, filter(lag)).set(MODELS.get(model));
    Seeds.assertMedianErrorBetween(noisy, 0.9 * least, 1.1 * greatest);
  }

  @Test
  void aSlowerFilterMakesTheFirmwareModelSwing() {
    assertOutcome(quick("sensor.noise=0.01", filter(0.2)).set(B), "swings");
    assertOutcome(quick("sensor.noise=0.01", filter(0.2)).set(B_FED), "swings");
  }

  /** The reference's filter keeps T/(T + 0.01) of its state, and ours exp(−0.01/T). */
  private static String filter(double lag) {
    return lag == 0
        ? "controller.filter=null"
        : "controller.filter={type: first-order, time_constant: "
            + 0.01 / Math.log1p(0.01 / lag)
            + "}";
  }
}
