package isobench.bench.study.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.study.stability.AnalyzeTest;
import isobench.control.Gains;
import isobench.control.RateFilter;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test flies the file that the command wrote, on a seed of its own. */
class TuneTest {
  private static final String PAPERS_GAINS = "controller.gains={c1: 10, c2: 1, c3: 0.3, c4: 1}";

  /** The paper's circle, cheap enough to tune many times. */
  private static final List<String> QUICK =
      List.of("sensor.rate=2", "plant.step=0.5", "require={after: 200, max_abs_error: 0.05}");

  @TempDir Path folder;

  private Path tuned() {
    return folder.resolve("elsewhere/tuned.yaml");
  }

  private Cli tune(Object scenario, List<String> assignments, Object... more) {
    List<Object> args = new ArrayList<>(List.of("tune", scenario, "--write", tuned()));
    assignments.forEach(assignment -> args.addAll(List.of("--set", assignment)));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  private Path northChina(String start, String rest) throws IOException {
    Files.copy(Shared.file("fields/real/pm25-north-china.csv"), folder.resolve("map.csv"));
    String common =
        """
        field: {type: file, path: map.csv, value: PM2.5}
        plant: {type: fixed-wing, speed: 30, start: %s}
        controller: {level: 150}
        """
            .formatted(start);
    return Files.writeString(folder.resolve("china.yaml"), common + rest);
  }

  private static List<String> quick(String... more) {
    List<String> all = new ArrayList<>(QUICK);
    all.addAll(List.of(more));
    return all;
  }

  private Result flyTuned(Cli run, String... assignments) {
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    Result result =
        new Flight(
                new Variant(Scenario.load(tuned().toString(), assignments)).seeded(99).scenario())
            .fly();
    assertThat(result.passed()).as(result.reason()).isTrue();
    return result;
  }

  @Test
  void lapsNorthChinaWithASecondOfDelay() throws IOException {
    Path scenario =
        northChina(
            "{lon: 115.736942, lat: 38.609349, heading: -90deg}",
            """
            duration: 4800
            sensor: {rate: 1}
            link: {delay: 1}
            """);
    flyTuned(
        tune(scenario, List.of(PAPERS_GAINS)),
        "require={after: 600, max_abs_error: 0.3, max_bank: 15deg, min_laps: 1, direction: clockwise}");
  }

  /** With the gains for a perfect sensor, this one makes a tenth of a lap. */
  @Test
  void lapsNorthChinaWithAPms5003() throws IOException {
    Path scenario =
        northChina(
            "{lon: 115.66378, lat: 38.8007015, heading: -67.8deg}",
            """
            duration: 5058
            sensor: {model: pms5003}
            require: {after: 250, min_laps: 1, direction: clockwise, max_bank: 15deg}
            """);
    flyTuned(tune(scenario, List.of()), "require.max_abs_error=3.3");
  }

  @Test
  void tunesForTheRealPartsAndKeepsInsideTheEnvelope() {
    List<String> real =
        List.of(
            "duration=600",
            "plant.actual.mass=12",
            "plant.servos={lag: 100ms, delay: 50ms}",
            "plant.instruments={delay: 100ms, attitude_noise: 0.5deg}",
            "require={after: 300, max_distance: 5m, max_airspeed: 31, max_altitude_error: 3m}");

    assertThat(flyTuned(tune("fixed-wing", real)).checks()).hasSize(3);
  }

  @Test
  void keepsTheBankDownUnderNoise() {
    Result result =
        flyTuned(
            tune("fixed-wing", List.of(PAPERS_GAINS, "sensor.noise=0.1", "require={after: 300}")),
            "require={after: 300, max_bank: 15deg, max_abs_error: 0.219, direction: clockwise}");
    assertThat(result.scenario().setup().options().filter()).isEqualTo(RateFilter.FIRST_ORDER);
  }

  @Test
  void tracksWithTheNoisyFirmwareCrazyflie() {
    Cli run = tune("crazyflie", List.of("plant.model=firmware", "sensor.noise=0.01"));
    assertThat(flyTuned(run, "duration=1000").figure(Figure.MAX_ABS_ERROR)).isLessThan(0.05);
  }

  @Test
  void beatsTheRuleOnTheGaussians() {
    List<String> settings = new ArrayList<>(AnalyzeTest.GAUSSIANS);
    settings.add(PAPERS_GAINS);
    assertThat(flyTuned(tune("fixed-wing", settings)).figure(Figure.MAX_ABS_ERROR))
        .isLessThan(0.30);
  }

  @Test
  void oneSeedGivesOneFileOnAnyNumberOfThreads() throws IOException {
    List<String> noisy = quick("sensor.noise=0.01", "link.jitter=20ms");
    Cli alone = tune("circle", noisy, "--jobs", 1);
    String written = Files.readString(tuned());
    assertThat(alone.out()).contains("confirmed on 3 fresh seeds", "before", "after");
    assertThat(tune("circle", noisy, "--jobs", 3).out()).isEqualTo(alone.out());
    assertThat(tuned()).hasContent(written);
  }

  @Test
  void needsNoGainsAndMindsNoScale() {
    Gains usual = flyTuned(tune("circle", quick("controller.gains="))).scenario().setup().gains();
    List<String> tiny =
        quick(
            "field.peak=30e-9",
            "controller={level: 20e-9, gains: {c1: -1, c4: 0}}",
            "require.max_abs_error=0.05e-9");
    Gains scaled = flyTuned(tune("circle", tiny)).scenario().setup().gains();
    assertThat(scaled.c1()).isCloseTo(1e9 * usual.c1(), withinPercentage(30));
  }

  @Test
  void keepsTheReserveThatItIsGiven() {
    flyTuned(tune("circle", quick("link.delay=0.2"), "--reserve", "1500ms"));
    assertThat(Cli.run("margin", tuned(), "--json").json().get("measured").asDouble())
        .isGreaterThan(1.5);
  }

  @Test
  void aRequirementOnTheCommandIsMetAtSomeCostInError() {
    List<String> free = quick("sensor.noise=0.02", "require.max_abs_error=0.2");
    double swing = flyTuned(tune("circle", free)).figure(Figure.COMMAND_SWING);
    free.add("require.max_command_swing=" + swing / 2);
    flyTuned(tune("circle", free));
  }

  @Test
  void bringsInADistantStart() {
    flyTuned(tune("circle", quick("plant.start.x=45", "plant.turn_rate_limit=0.5")));
  }

  @Test
  void refusesBadInputBeforeItSearches() {
    for (Cli run :
        List.of(
            tune("circle", List.of(), "--reserve", "-1"),
            tune("circle", List.of(), "--phase-margin", "30"),
            tune("circle", List.of("controller.gains=", "sensor.nois=1")),
            tune("range", List.of()),
            Cli.run("tune", "circle", "--write", folder))) {
      assertThat(run.status()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1);
    }
  }
}
