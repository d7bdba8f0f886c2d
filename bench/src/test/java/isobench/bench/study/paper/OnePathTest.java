package isobench.bench.study.paper;

import static isobench.bench.study.paper.PaperFlight.Column.SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's lemmas on the single and the double integrator. */
class OnePathTest {
  /** The lemmas are in continuous time, so what parts the paths must vanish with the period. */
  @ParameterizedTest
  @CsvSource({
    "single-integrator, P-like",
    "double-integrator, P-like",
    "double-integrator, PI-like"
  })
  void itFliesTheDubinsVehiclesPath(String plant, String law) {
    Document dubins =
        (law.equals("P-like") ? PaperScenarios.gaussians() : PaperScenarios.circle())
            .set("duration=200", "controller.gains.c5=0.1");
    double at100Hz = apart(dubins, plant);
    double at1kHz = apart(dubins.set("sensor.rate=1kHz"), plant);
    assertThat(at1kHz).isLessThan(0.01).isLessThan(at100Hz / 5);
  }

  private static double apart(Document dubins, String plant) {
    return new PaperFlight(dubins)
        .greatestDistanceFrom(new PaperFlight(dubins.set("plant.type=" + plant)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.1", "0.25, 0.1", "0.9, 0.1", "0.25, 0.02"})
  void theDoubleIntegratorReachesItsSpeedInTimeAndKeepsIt(double startSpeed, double c5) {
    PaperFlight flight =
        new PaperFlight(
            ScenarioFiles.open("double-integrator")
                .set(
                    "duration=30",
                    "require=null",
                    "sensor.rate=1kHz",
                    "plant.start_speed=" + startSpeed,
                    "controller.gains.c5=" + c5));
    double limit = Math.abs(startSpeed - 0.5) / c5;
    for (double speed : flight.after(SPEED, limit)) {
      assertThat(speed).isCloseTo(0.5, within(1e-3));
    }
    // The sign acts by element, so it is at most √2 times as fast.
    assertThat(Math.abs(flight.at(SPEED, 0.6 * limit) - 0.5)).isGreaterThan(0.01);
  }
}
