package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.control.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios that release 1.0.0 misjudged. The first line of each file says what is right. */
public class VerdictsTest {
  public static String file(String name) {
    return Shared.root()
        .resolve("bench/src/test/resources/isobench/verdicts/" + name + ".yaml")
        .toString();
  }

  private static Analysis analysis(String scenarioName, String... assignments) {
    Scenario scenario = Scenario.load(scenarioName, assignments);
    return new Analysis(scenario, Route.of(scenario).orElseThrow(), 2);
  }

  private static String firstLine(Cli run) {
    return run.out().lines().findFirst().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "analyze-crazyflie-wind, 1, '', without the wind, Raise c5 above 0.244",
    "analyze-false-unstable, 0, STABLE, holds the line, requirements are met",
    "analyze-ignores-bursts, 1, UNSTABLE, the link's bursts, --set failsafe.action=hold",
    "analyze-ignores-drift, 1, UNFLYABLE, the field moves at 35 m/s, Fly faster",
    "analyze-ignores-dropout, 1, UNSTABLE, the sensor's dropouts, 60% of samples missing",
    "analyze-ignores-loss, 1, UNSTABLE, holds the line without the link's loss, 50% of samples missing",
    "analyze-slow-sensor, 1, '', strays 8634 m, too weak",
    "margin-stable-blown-away, 1, '', without the wind, --set wind="
  })
  void analyzeAgreesWithTheFlight(String name, int status, String word, String why, String later) {
    Cli run = Cli.run("analyze", file(name));
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
    assertThat(firstLine(run)).startsWith(word).contains(why);
    assertThat(run.out().replaceAll("\\s+", " ")).contains(later);
  }

  @Test
  void aFlightThatIsBlownAwayHasNoMargin() {
    Cli blown = Cli.run("margin", file("margin-stable-blown-away"));
    assertThat(blown.status()).isEqualTo(1);
    assertThat(firstLine(blown)).startsWith("NO MARGIN").contains("strays 38.1 km");
  }

  @Test
  void everyCauseThatItNamesSavesTheFlight() {
    Analysis lost = analysis(file("analyze-ignores-bursts"));
    assertThat(lost.causes()).isNotEmpty();
    for (ScenarioChange cause : lost.causes()) {
      Scenario changed =
          Scenario.load(file("analyze-ignores-bursts"), cause.assignments().toArray(String[]::new));
      assertThat(new Flight(changed).fly().figure(Figure.MAX_DISTANCE)).isLessThan(146);
    }
  }

  /** Noise is no part of the linear loop, so that is as unstable without it. */
  @Test
  void aCauseThatLeavesTheLoopUnstableIsNotCalledACure() {
    Analysis noisy = analysis(file("analyze-false-unstable"), "sensor.noise=0.1");
    assertThat(noisy.reason())
        .startsWith("small errors grow")
        .contains("without the sensor's noise errors still grow")
        .doesNotContain("holds the line without the sensor's noise");
    assertThat(noisy.advice())
        .anyMatch(it -> it.contains("sensor.noise=0") && it.contains("still unstable"));
  }

  @Test
  void aSoundLoopThatMissesARequirementPassesAndNamesIt() {
    Cli run = Cli.run("analyze", "fixed-wing", "--set", "require.max_bank=2deg");
    assertThat(run.status()).isZero();
    assertThat(firstLine(run)).startsWith("STABLE").contains("the loop is sound", "largest bank");
  }

  @ParameterizedTest
  @CsvSource({
    "seed=1, LOST, it leaves its envelope: largest height error (default envelope)",
    "require=, LOST, it leaves its envelope",
    "require.max_altitude_error=10m, LOST, it leaves its envelope: largest height error after",
    "require.max_altitude_error=1km, STABLE, bears",
    "require={envelope: false}, STABLE, bears"
  })
  void aDiveIsLostUnlessTheScenarioAllowsIt(String setting, Analysis.Verdict verdict, String why) {
    Analysis dive = analysis(file("dive-passes"), "duration=460", "faults.0.at=440", setting);

    assertThat(dive.verdict()).as(dive.reason()).isEqualTo(verdict);
    assertThat(dive.reason()).contains(why);
  }

  @Test
  void aDiveHasNoMargin() {
    Cli run =
        Cli.run(
            "margin",
            file("dive-passes"),
            "--set=duration=60",
            "--set=faults.0.at=40",
            "--set=require=");

    assertThat(run.status()).isEqualTo(1);
    assertThat(firstLine(run)).startsWith("NO MARGIN");
  }

  @Test
  void aFlightOutsideItsOwnTighterEnvelopeIsNotCalledSound() {
    Analysis tight = analysis("fixed-wing", "duration=400", "require.max_alpha=0.1deg");

    assertThat(tight.passed()).isTrue();
    assertThat(tight.reason()).contains("own envelope", "angle of attack").doesNotContain("sound");
  }

  @Test
  void anActualAirframeThatLosesTheFlightIsNamed() {
    Analysis reversed =
        analysis("fixed-wing", "duration=400", "plant.actual.roll_moment_aileron=-0.17");

    assertThat(reversed.passed()).isFalse();
    assertThat(reversed.reason()).contains("without the errors of plant.actual");
  }

  @Test
  void aFlightThatBreaksIsLost() {
    Analysis ended =
        analysis(
            "circle", "failsafe.action=end", "faults=[{at: 20, for: 5, link: {blackout: true}}]");
    assertThat(ended.verdict()).isEqualTo(Analysis.Verdict.LOST);
    assertThat(ended.reason()).contains("the failsafe ended the flight", "without the failsafe");
  }

  @Test
  void aWayInThatIsTooLongIsNamed() {
    Analysis distant =
        analysis("fixed-wing", LongSteps.after("plant.start={x: 4000, y: 0, heading: 180deg}"));
    assertThat(distant.passed()).isFalse();
    assertThat(distant.reason()).contains("the way in from the start");
  }

  @Test
  void aLawThatChattersIsJudgedByItsDistanceAlone() {

    Analysis near = analysis("range", "duration=200", "require=", "plant.turn_rate_limit=1");
    assertThat(near.flight().chatters()).isTrue();
    assertThat(near.passed()).as(near.reason()).isTrue();
    assertThat(analysis("range", "duration=200", "require=", "link.delay=5").passed()).isFalse();
  }

  /** The line's gradient is 35 × 0.001 per metre, and a step of 1 has a deviation of 1/√12. */
  @ParameterizedTest
  @CsvSource({
    "sensor.noise=0.35, 10",
    "sensor.noise_share=1%, 10",
    "sensor.quantum=1, 8.248",
    "sensor.bias=-0.7, 20",
    "'field.meander={size: 30, time: 100}', 30"
  })
  void theSensorsBestIsItsErrorOverTheGradient(String flaw, double metres) {
    Scenario scenario = Scenario.load("fixed-wing", flaw);
    assertThat(SensorReach.of(scenario, Route.of(scenario).orElseThrow()).flattest())
        .isCloseTo(metres, withinPercentage(0.1));
  }

  @Test
  void aSensorThatSaturatesAtTheLevelCannotFollowIt() {
    Analysis blind = analysis("fixed-wing", LongSteps.after("sensor.range={max: 30}"));
    assertThat(blind.verdict()).isEqualTo(Analysis.Verdict.UNFLYABLE);
    assertThat(blind.reason()).contains("saturates");
  }

  @Test
  void aWindowShorterThanOneSwingGetsAWarning() {
    assertThat(analysis("fixed-wing", "duration=305").warnings())
        .singleElement()
        .asString()
        .contains("lasts 5 s", "too short to show one swing");
    assertThat(analysis("fixed-wing", "duration=400").warnings()).isEmpty();
  }
}
