package isobench.bench.flight.ardupilot;

import static isobench.bench.flight.ardupilot.Autopilots.assertReplays;
import static isobench.bench.flight.ardupilot.Autopilots.assertSameTrace;
import static isobench.bench.flight.ardupilot.Autopilots.parameters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Stability;
import isobench.plants.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands beyond {@code run}, under the scripted stand-in for ArduPlane. */
class StandInStudyTest extends StandInFixture {
  /** Makes the stand-in leave a line in a file each time that it starts. */
  private Path countStarts() throws IOException {
    Path starts = folder.resolve("starts");
    String line = "open('" + starts + "', 'a').write('started\\n')";
    Files.writeString(
        standIn, Files.readString(standIn).replace("\nmain()", "\n" + line + "\nmain()"));
    return starts;
  }

  @Test
  void aLogNeverStartsAProgramOrCallsAStation() throws Exception {
    Path starts = countStarts();
    try (Station station = new Station(-1)) {
      fly("duration=5", "require=", station.option(), parameters(folder, "ROLL_LIMIT_DEG 3"));
    }
    Path again = folder.resolve("again");

    assertReplays(out);
    Cli otherLaw = Cli.run("replay", out, "--out", again, "--controller", "in-process");
    Cli otherWind = Cli.run("replay", out, "--out", again, "--set", "wind.east=3");
    assertThat(starts).content().hasLineCount(1);
    assertThat(List.of(otherLaw, otherWind)).extracting(Cli::status).containsOnly(2);
    assertThat(otherLaw.err()).contains("cannot answer another controller; add --autopilot");
    assertThat(otherWind.err()).contains("cannot answer a change to wind.east");

    Cli anew =
        Cli.run(
            "replay", out, "--out", again, "--controller", "in-process", "--autopilot", standIn);
    assertThat(anew.status()).as(anew.err()).isZero();
    assertThat(starts).content().hasLineCount(2);
    assertSameTrace(out, again); // which takes the user's bank limit
    assertThat(again.resolve("report.html")).content().doesNotContain("gcs");
  }

  @Test
  void aBaselineNamesItsAutopilotWhereverThatLies() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("short.yaml"), "extends: fixed-wing\nduration: 5\nrequire: null\n");
    assertThat(
            Cli.run("check", scenario, "--record", "--out", out, "--autopilot", standIn).status())
        .isZero();
    Path moved = Files.move(standIn, folder.resolve("moved"));
    Cli same = Cli.run("check", scenario, "--out", out, "--autopilot", moved);
    Cli retuned =
        Cli.run(
            "check",
            scenario,
            "--out",
            out,
            "--autopilot",
            moved,
            "--set",
            parameters(folder, "RLL2SRV_TCONST 1"));

    assertThat(folder.resolve("short.baseline.yaml"))
        .content()
        .contains("autopilot_version", "ArduPlane V0-stand-in", Sha256.of(List.of(moved)))
        .doesNotContain(standIn.toString());
    assertThat(same.status()).as(same.out()).isZero();
    assertThat(retuned.status()).isEqualTo(1);
    assertThat(retuned.out()).contains("autopilot_RLL2SRV_TCONST: not given -> 1");
  }

  @Test
  void aCampaignFliesSeveralAtOnceAsItDoesOneByOne() throws IOException {
    Path starts = countStarts();
    Path campaign =
        Files.writeString(
            folder.resolve("campaign.yaml"),
            """
        scenario: fixed-wing
        runs: 3
        set: {duration: 5, require: {after: 0, max_abs_error: 10, max_distance: 1km, max_bank: 30deg}}
        vary: {plant.actual.mass: {uniform: [10, 12]}}
        """);
    for (String jobs : List.of("1", "3")) {
      Cli flown =
          Cli.run(
              "campaign",
              campaign,
              "--jobs",
              jobs,
              "--json",
              "--out",
              folder.resolve(jobs),
              "--autopilot",
              standIn);
      assertThat(flown.json().get("passed").asInt()).as(flown.out()).isEqualTo(3);
    }

    assertThat(starts).content().hasLineCount(6);
    assertThat(folder.resolve("3/runs.csv")).hasSameTextualContentAs(folder.resolve("1/runs.csv"));
  }

  @Test
  void theFlownStepTakesTheAutopilotsOwnDelayFromTheMargin() throws IOException {
    Path starts = countStarts();
    String binary = "plant.autopilot.binary=" + standIn;
    Scenario prompt = Scenario.load("fixed-wing", binary, FEW_TICKS);
    Scenario late =
        Scenario.load("fixed-wing", binary, FEW_TICKS, parameters(folder, "STANDIN_DELAY 0.5"));

    LinearLoop loop = LinearLoop.of(prompt, Route.of(prompt).orElseThrow());
    double margin = Stability.of(prompt).orElseThrow().margin();

    assertThat(loop.innerLoopsStable()).isTrue();
    assertThat(loop.steadyShare()).isCloseTo(1, within(0.1));
    assertThat(Stability.of(late).orElseThrow().margin()).isCloseTo(margin - 0.5, within(0.02));
    assertThat(starts).content().hasLineCount(4);
  }

  @ParameterizedTest
  @CsvSource({"margin, 2", "analyze, 2", "tune, 41"}) // the last outlives the step
  void anAnalysisEndsIfItsAutopilotDies(String command, int seconds) throws IOException {
    Cli flown =
        Cli.run(
            command,
            "fixed-wing",
            "--autopilot",
            standIn,
            "--set",
            FEW_TICKS,
            "--set",
            parameters(folder, "STANDIN_DIE " + seconds));

    assertThat(flown.status()).isEqualTo(3);
    assertThat(flown.err()).contains("ArduPlane ended at");
  }

  @Test
  void aPreflightStopsIfItsAutopilotDies() throws IOException {
    Cli flown =
        Cli.run(
            "preflight",
            "fixed-wing",
            "--json",
            "--out",
            out,
            "--autopilot",
            standIn,
            "--set",
            parameters(folder, "STANDIN_DIE 2"));

    assertThat(flown.status()).isEqualTo(3);
    assertThat(flown.err()).contains("ArduPlane ended at");
    assertThat(flown.json().get("verdict").asText()).isEqualTo("no-go");
    assertThat(flown.json().get("not_tested").toString())
        .contains("ArduPlane's simulator build flew")
        .doesNotContain("textbook");
  }
}
