package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Aircraft that are not the book's, or not what their autopilot believes. */
class OtherAircraftTest {
  @TempDir Path folder;

  private static String words(Cli run) {
    return run.out().replaceAll("\\s+", " ");
  }

  @Test
  void aWingWithNoRudderTrimsAsPublishedAndFlies() {
    String file = VerdictsTest.file("x8-refused");
    JsonNode trim = Cli.run("analyze", file, "--json").json().get("trim");

    assertThat(trim.get("alpha").asDouble()).isCloseTo(0.0308, within(1e-4));
    assertThat(trim.get("elevator").asDouble()).isCloseTo(0.0370, within(2e-4));
    assertThat(new Flight(Scenario.load(file)).fly().passed()).isTrue();
  }

  @Test
  void theZagiIsToldOfItsNegativeDragAndItsUnstableLoop() {
    Cli run = Cli.run("analyze", VerdictsTest.file("zagi-refused"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(words(run)).contains("negative drag", "roll loop is unstable");
  }

  @Test
  void aTrimAtTheEdgeOfTheStallIsWarnedOf() {
    String file = VerdictsTest.file("edge-of-stall-passes");

    assertThat(words(Cli.run("analyze", file))).contains("near the stall", "near a stop");
    assertThat(words(Cli.run("run", file, "--out", folder))).contains("near the stall");
  }

  @Test
  void reversedControlsFailUnlessTheAutopilotIsTold() throws IOException {
    Path told = Path.of(VerdictsTest.file("campaign-reversed-controls"));
    Cli knowing = Cli.run("campaign", told, "--out", folder.resolve("told"));
    Path surprised =
        Files.writeString(
            folder.resolve("c.yaml"),
            Files.readString(told).replace("plant.parameters.", "plant.actual."));
    Cli unknowing = Cli.run("campaign", surprised, "--out", folder.resolve("actual"));

    assertThat(words(knowing)).contains("the autopilot knows");
    assertThat(unknowing.status()).isEqualTo(1);
    assertThat(words(unknowing)).doesNotContain("the autopilot knows");
    List<String> rows = Files.readAllLines(folder.resolve("actual/runs.csv"));
    assertThat(rows)
        .filteredOn(row -> row.matches("\\d+,(-0.17,.*|[^,]*,0.99,.*)"))
        .hasSize(10)
        .allMatch(row -> row.contains(",fail,"));
    assertThat(rows)
        .filteredOn(row -> row.contains(",0.17,-0.99,-2.74,"))
        .singleElement()
        .asString()
        .contains(",pass,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fixed-wing | plant.servos={lag: 30ms, delay: 20ms, rate_limit: 200deg/s} | plant.instruments.delay=40ms",
        "x8 | plant.actual.mass=3.7 | plant.instruments.delay=40ms",
        "crazyflie-firmware | plant.actual.mass=0.033 | plant.instruments={delay: 4ms, velocity_delay: 20ms}"
      })
  void thePredictedMarginTakesInServosAndInstruments(String example, String first, String second) {
    JsonNode json =
        Cli.run("margin", example, "--json", "--set", first, "--set", second, "--set", "require=")
            .json();

    assertThat(json.get("measured").asDouble())
        .isPositive()
        .isCloseTo(json.get("predicted").asDouble(), withinPercentage(8));
  }

  /** On a circle at 30 m/s, the bank is atan(v²/(g·r)). */
  @ParameterizedTest
  @ValueSource(strings = {"plant.parameters.gravity=3.71", "plant.actual.gravity=7"})
  void theAnalysisAndTheFlightAgreeOnTheBankUnderAnotherGravity(String gravity) {
    double g = Double.parseDouble(gravity.substring(gravity.indexOf('=') + 1));
    JsonNode json = Cli.run("analyze", "fixed-wing", "--json", "--set", gravity).json();
    double radius = json.at("/isoline/tightest_radius").asDouble();
    double bank = Math.atan(30 * 30 / (g * radius));

    assertThat(Math.abs(json.at("/equilibrium/attitude").asDouble()))
        .isCloseTo(bank, withinPercentage(1));
    // Sideslip takes a twentieth more.
    assertThat(new Flight(Scenario.load("fixed-wing", gravity)).fly().figure(Figure.MAX_BANK))
        .isBetween(bank, 1.1 * bank);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x8", "ultrastick-25e", "aerosonde-2012", "firmware"})
  void aPrintedModelFliesAsTheModelDoes(String model) throws IOException {
    String printed = Cli.run("model", model).out();
    Path file = Files.writeString(folder.resolve("mine.yaml"), printed);
    Scenario written = Scenario.load(file.toString(), "duration=20", "require=");
    Scenario stock =
        Scenario.load(
            file.toString(), "duration=20", "require=", "plant.parameters=", "plant.servos=");

    assertThat(printed).contains("mass:", "inertia_x:");
    assertThat(new Flight(written).fly().figure(Figure.RMS_ERROR))
        .isCloseTo(new Flight(stock).fly().figure(Figure.RMS_ERROR), withinPercentage(1e-6));
  }
}
