package isobench.bench.study.paper;

import static isobench.bench.study.paper.PaperFlight.Column.ERROR;
import static isobench.bench.study.paper.PaperFlight.Column.TURN_RATE;
import static isobench.bench.study.paper.PaperFlight.Column.X;
import static isobench.bench.study.paper.PaperFlight.Column.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.flight.Flight;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.control.PiLikeLaw;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The experiments of Dong and You (arXiv:2007.07733), against their solution by the reference model
 * that docs/plants.md describes, in continuous time. The tolerances are what sampling costs at each
 * rate.
 */
class PaperFiguresTest {
  private static final double CIRCLES_TURN_RATE = -0.123315; // −v/r_d, with r_d = 10·ln 1.5

  @ParameterizedTest
  @CsvSource({
    // start, position at 30 s, time to settle within 0.05
    "0, 1.557,  -0.0698, 51.0",
    "1, 10.336, 1.9495,  50.9",
    "2, 8.5037, 10.0382, 50.95",
    "3, -0.336, 8.0505,  50.9",
    "4, 8.8815, 6.0356,  31.65",
    "5, 3.9644, 8.8815,  31.65",
    "6, 1.1185, 3.9644,  31.65",
    "7, 6.0356, 1.1185,  31.65",
  })
  void eachStartOnTheCircularFieldFliesItsPath(int start, double x, double y, double settles) {
    PaperFlight flight =
        new PaperFlight(
            PaperScenarios.circle()
                .set(
                    PaperScenarios.STARTS.get(start),
                    "sensor.rate=1kHz",
                    "duration=150",
                    "require=null"));
    assertThat(Math.hypot(flight.at(X, 30) - x, flight.at(Y, 30) - y)).isLessThan(0.02);
    assertThat(flight.settlingTime(0.05)).isCloseTo(settles, within(0.11));
    assertThat(flight.last(TURN_RATE)).isCloseTo(CIRCLES_TURN_RATE, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void theIntegralTermLearnsTheCirclesTurnRate(int start) {
    var scenario = PaperScenarios.circle().set(PaperScenarios.STARTS.get(start));
    PiLikeLaw law = new PiLikeLaw(Scenario.of(scenario).setup());
    assertThat(new Flight(Scenario.of(scenario)).controller(setup -> law).fly().passed()).isTrue();
    assertThat(law.integralTerm()).isCloseTo(CIRCLES_TURN_RATE, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1, -0.4129053",
    "5, -0.0815702",
    "10, -0.0409213",
    "30, -0.0136795",
    "50, -0.0082129"
  })
  void withoutTheIntegralAnOffsetStays(int c1, double offset) {
    PaperFlight flight =
        new PaperFlight(
            PaperScenarios.circle().set("controller.gains.c1=" + c1, "controller.gains.c2=0"));
    assertThat(flight.last(ERROR)).isCloseTo(offset, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    // c1, largest error from 200 s to 1000 s, position at 1000 s
    "1,  0.48671, 40.872,  20.151",
    "5,  0.0934,  -10.934, 9.032",
    "10, 0.04648, -12.478, 9.757",
    "30, 0.01545, -13.34,  10.185",
    "50, 0.00927, -13.494, 10.266",
  })
  void onTheGaussiansTheErrorFallsWithTheGain(int c1, double error, double x, double y) {
    PaperFlight flight =
        new PaperFlight(PaperScenarios.gaussians().set("controller.gains.c1=" + c1));
    assertThat(flight.steady(Figure.MAX_ABS_ERROR)).isCloseTo(error, withinPercentage(2));
    assertThat(Math.hypot(flight.last(X) - x, flight.last(Y) - y)).isLessThan(0.25);
  }
}
