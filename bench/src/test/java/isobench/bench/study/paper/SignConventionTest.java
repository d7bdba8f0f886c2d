package isobench.bench.study.paper;

import static isobench.bench.study.paper.PaperFlight.Column.TURN_RATE;
import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every plant orbits both ways in closed loop, and nothing happens where its heading wraps. */
class SignConventionTest {
  @ParameterizedTest
  @CsvSource({
    "dubins,",
    "single-integrator,",
    "double-integrator,",
    "crazyflie, paper",
    "crazyflie, firmware",
    "fixed-wing, aerosonde",
    "fixed-wing, aerosonde-2012",
  })
  void tenOrbitsShowNoSpike(String plant, String model) {
    boolean fixedWing = plant.equals("fixed-wing");
    Document clockwise = fixedWing ? wide(model) : narrow(plant, model);
    double turnRate = fixedWing ? 30.0 / 600 : 0.5 / 2;
    assertOrbits(clockwise, -turnRate);
    assertOrbits(
        clockwise.set("controller.direction=counter-clockwise", "plant.start.heading=90deg"),
        turnRate);
  }

  /** A radius of 2 m, which takes 25 s. */
  private static Document narrow(String plant, String model) {
    return ScenarioFiles.open("range")
        .set(
            "duration=320",
            "require={after: 50}",
            "plant={type: " + plant + ", speed: 0.5, start: {x: 2, y: 0, heading: -90deg}}",
            model == null ? "seed=1" : "plant.model=" + model,
            "plant.step=2ms",
            "controller={level: -2, gains: {c1: 5, c2: 1, c3: 0.2, c4: 0.5, c5: 0.1}}",
            "controller.boundary_layer=0.05",
            "controller.drag_feed_forward=" + ("firmware".equals(model) ? 0.2444 : 0));
  }

  /** A radius of 600 m, which takes 126 s. */
  private static Document wide(String model) {
    return ScenarioFiles.open("fixed-wing")
        .set(
            "duration=1600",
            "require={after: 300}",
            "field={type: range, slope: 0.035}",
            "plant.model=" + model,
            "plant.start.x=600",
            "controller.level=-21");
  }

  private static void assertOrbits(Document scenario, double turnRate) {
    PaperFlight flight = new PaperFlight(scenario);
    double after = (double) Scenario.of(scenario).requirements().steady().fromNs() / 1e9;
    assertThat(Math.signum(turnRate) * flight.turnsAfter(after)).isBetween(10.0, 11.0);
    assertThat(flight.steady(turnRate < 0 ? Figure.CLOCKWISE : Figure.COUNTER_CLOCKWISE))
        .isGreaterThan(0.999);
    // The command has the sign of the turn, and no sample of it stands out.
    double mean = Arrays.stream(flight.after(TURN_RATE, after)).average().orElseThrow();
    assertThat(mean / turnRate).isBetween(0.9, 1.1);
    assertThat(flight.steady(Figure.COMMAND_SWING)).isLessThan(0.05 * Math.abs(turnRate));
  }
}
