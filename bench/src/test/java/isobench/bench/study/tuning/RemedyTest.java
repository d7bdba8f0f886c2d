package isobench.bench.study.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.VerdictsTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What binds a tuning that fails, and whether the setting that it advises works. */
class RemedyTest {
  /** The paper's circle, whose radius is 4.05 m, cheap enough to tune many times. */
  private static final String QUICK =
      """
      extends: circle
      duration: 150
      sensor: {rate: 2}
      plant: {step: 0.5}
      require: {after: 100, max_abs_error: 0.05}
      """;

  @TempDir Path folder;

  private Cli tune(Object scenario, String flags) {
    List<Object> args = new ArrayList<>(List.of("tune", scenario, "--json"));
    args.addAll(List.of("--write", folder.resolve("tuned.yaml")));
    Stream.of(flags.split(" ")).filter(it -> !it.isEmpty()).forEach(args::add);
    return Cli.run(args.toArray());
  }

  /** Flies a remedy's gains on the scenario with its settings, and with nothing else of tune's. */
  private static Result fly(String file, JsonNode remedy) {
    List<String> settings = new ArrayList<>();
    Stream.of(remedy.get("flags").asText().split(" "))
        .filter(it -> it.contains("="))
        .forEach(settings::add);
    remedy
        .at("/after/controller")
        .properties()
        .forEach(it -> settings.add("controller." + it.getKey() + "=" + it.getValue()));
    return new Flight(Scenario.load(file, settings.toArray(String[]::new))).fly();
  }

  /** The first line of each file says what is right. */
  @ParameterizedTest
  @CsvSource({
    "tune-poor-mox, the phase margin of 30 deg, --phase-margin",
    "tune-refuses-lag, the reserve of 11.3 s, --reserve",
    "tune-refuses-loss, the failsafe, --set failsafe.action=hold"
  })
  void namesWhatBindsWhereTheFirstReleaseDidNot(String name, String binds, String flags) {
    Cli run = tune(VerdictsTest.file(name), "");
    JsonNode remedy = run.json().at("/remedies/0");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("reason").asText().split(";", -1)[0])
        .startsWith("what binds is")
        .contains(binds);
    assertThat(remedy.get("flags").asText()).contains(flags);
    Result flown = fly(VerdictsTest.file(name), remedy);
    assertThat(flown.passed()).as(flown.reason()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "--set plant.turn_rate_limit=0.1, tighter than the vehicle can turn, plant.",
    "--set sensor.noise=0.1, what binds is the sensor's noise; with the best gains found, sensor.noise",
    "--set require.min_laps=4, what binds is the duration, duration"
  })
  void theCommandWorksWithTheFlagsThatItAdvises(String flags, String binds, String key)
      throws IOException {
    Path file = Files.writeString(folder.resolve("quick.yaml"), QUICK);
    Cli refused = tune(file, flags);
    String advised = refused.json().at("/remedies/0/flags").asText();

    assertThat(refused.status()).isEqualTo(1);
    assertThat(folder.resolve("tuned.yaml")).doesNotExist();
    assertThat(refused.json().get("reason").asText()).contains(binds);
    assertThat(advised).startsWith("--set " + key);
    assertThat(tune(file, flags + " " + advised).status()).isZero();
    assertThat(new Flight(Scenario.load(folder.resolve("tuned.yaml").toString())).fly().passed())
        .isTrue();
  }

  @Test
  void aBoundOutOfReachIsNamedWithTheNearestGainsAndABoundThatHolds() throws IOException {
    Path file = Files.writeString(folder.resolve("quick.yaml"), QUICK);
    JsonNode json = tune(file, "--set sensor.noise=0.1 --set require.max_abs_error=1e-4").json();
    JsonNode eased = json.get("remedies").get(json.get("remedies").size() - 1);

    assertThat(json.get("reason").asText()).contains("largest error", "at most 0.0001");
    assertThat(json.at("/after/controller/gains/c1").asDouble()).isPositive();
    assertThat(eased.get("flags").asText()).startsWith("--set require.max_abs_error=");
  }

  @Test
  void noGainsAreConfirmedInADiveThoughNothingIsRequired() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("dive.yaml"),
            """
            extends: fixed-wing
            duration: 200
            require:
            plant: {altitude: 500, start: on-isoline}
            faults: [{at: 180, vehicle: {part: elevator, stuck_at: -2deg}}]
            """);
    Cli run = tune(file, "");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("reason").asText())
        .contains("what binds is the scheduled faults", "leaves its envelope", "height");
  }
}
