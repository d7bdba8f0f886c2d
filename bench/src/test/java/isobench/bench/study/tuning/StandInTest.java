package isobench.bench.study.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.LawDesign;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Route;
import isobench.plants.field.Isoline;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search's shortcuts, beside what they stand for. */
class StandInTest {
  /**
   * The Aerosonde with ideal parts bears 1.95 s, so with 1.8 s only its real parts make it swing.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed=1 | false",
        "plant.servos={lag: 200ms, delay: 100ms} | true",
        "plant.instruments.delay=300ms | true",
        "plant.actual.roll_moment_aileron=0.05 | true"
      })
  void theStandInSwingsWhereTheRealPartsMakeThePlantSwing(String setting, boolean swings) {
    Scenario scenario =
        Scenario.load("fixed-wing", setting, "link.delay=1.8", "require={after: 1200}");
    Route route = Route.of(scenario).orElseThrow();
    var standIn = new StandIn(scenario, route, LinearLoop.of(scenario, route));

    for (Scenario flight : List.of(scenario, standIn.flying(scenario))) {
      double swing = new Flight(flight).fly().figure(Figure.COMMAND_SWING);
      assertThat(swing > 0.1).as("a swing of %s rad/s", swing).isEqualTo(swings);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"clockwise", "counter-clockwise"})
  void estimatedLapsAreThoseOfTheWholeFlight(String direction) {
    Scenario scenario =
        Scenario.load(
            "circle",
            "sensor.rate=20",
            "plant.step=0.05",
            "controller.direction=" + direction,
            "require={min_laps: 1}");
    Isoline line = scenario.isolineAt(0).orElseThrow();
    Result estimated =
        new Leg(scenario, false, line, scenario.durationNs()).fly(LawDesign.of(scenario));

    assertThat(estimated.checks().get(0).value())
        .isGreaterThan(4)
        .isCloseTo(new Flight(scenario).fly().figure(Figure.LAPS), within(0.01));
  }
}
