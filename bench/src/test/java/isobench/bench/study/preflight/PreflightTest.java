package isobench.bench.study.preflight;

import static isobench.bench.study.preflight.Preflighted.planted;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.run.ProgressListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreflightTest {
  private static final String SOUND = planted("sound");
  private static final List<String> DISTURBING =
      List.of("delay margin", "blackout", "dropout", "restart", "campaign");

  @TempDir Path out;

  @Test
  void aSoundLoopIsGoWithALineForEachCheckAndWhatWasNotTested() throws IOException {
    Path junit = out.resolve("ci/junit.xml");
    Cli run = Cli.run("preflight", SOUND, "--out", out, "--junit", junit);
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(
            run.out()
                .lines()
                .limit(8)
                .map(line -> line.replaceAll("(  pass +\\w+( margin)?).*", "$1")))
        .map(line -> line.strip().replaceAll(" +", " "))
        .containsExactly(
            "GO sound: all 7 checks pass",
            "pass flight",
            "pass analysis",
            "pass delay margin",
            "pass blackout",
            "pass dropout",
            "pass restart",
            "pass campaign");
    assertThat(run.out())
        .contains("to spare", "a perfect sensor", "no hardware in the loop", "preflight.runs is 8");
    assertThat(Files.readString(junit))
        .contains("tests=\"7\" failures=\"0\" errors=\"0\" skipped=\"0\"");
    assertThat(Files.readString(out.resolve("summary.json"))).contains("\"verdict\" : \"go\"");
  }

  @Test
  void thePageLinksEachFailingFlightWhichFliesAgainTheSame() throws IOException {
    Path odd = out.resolve("it's <here>");
    Preflighted flown =
        Preflighted.of(
            SOUND, odd, "--set=name=<b>&", "--set=preflight.vary={sensor.bias: [0, 0.5]}");
    List<JsonNode> failed = Preflighted.listed(flown.check("campaign").get("failed_flights"));
    assertThat(failed)
        .map(it -> it.get("name").asText())
        .containsExactly("run 1", "run 3", "run 5", "run 7");
    String page = flown.read("report.html");
    List<String> links =
        Pattern.compile("<a href=\"([^\"]+)\"")
            .matcher(page)
            .results()
            .map(it -> it.group(1))
            .toList();
    assertThat(links).hasSize(6).allMatch(link -> Files.isRegularFile(odd.resolve(link)));
    assertThat(page).contains("&lt;b&gt;&amp;, preflight");
    for (JsonNode flight : failed) {
      assertThat(links).contains("./" + flight.get("report").asText());
      assertThat(flown.read(flight.get("report").asText())).contains(flight.get("reason").asText());
    }
    String reason = failed.get(1).get("reason").asText();
    assertThat(Cli.run("run", odd.resolve("failed/run-3.yaml"), "--out", out.resolve("a")).out())
        .contains(reason);
    assertThat(
            Cli.run(
                    "campaign",
                    odd.resolve("campaign.yaml"),
                    "--out",
                    odd.resolve("campaign"),
                    "--run",
                    3)
                .out())
        .contains(reason);

    assertThat(Preflighted.of(SOUND, odd).status()).isZero();
    assertThat(odd.resolve("failed/run-3.html")).as("an earlier preflight's").doesNotExist();
  }

  @Test
  void theScenarioChangesTheLimitsAndIsToldSo() {
    String vary = "--set=preflight.vary={sensor.bias: [0, 0.5]}";
    assertThat(Preflighted.of(SOUND, out, vary, "--set=preflight.pass_rate=50%").status()).isZero();
    Preflighted eased =
        Preflighted.of(
            SOUND,
            out,
            vary,
            "--set=preflight.require.max_abs_error=0.6",
            "--set=preflight.scatter.loss=0");
    assertThat(eased.status()).isZero();
    assertThat(eased.json().get("notes").toString())
        .contains("preflight.require changes max_abs_error");
    assertThat(eased.notTested()).contains("preflight.scatter.loss");
    Preflighted.of(SOUND, out, "--set=preflight.delay_margin=2s").assertNoGoOnlyFor("delay margin");
    Preflighted hasty =
        Preflighted.of(SOUND, out, "--set=preflight={runs: 1, recover_within: 2s, blackout: 20s}");
    assertThat(hasty.names("fail")).containsExactly("blackout", "restart");
    assertThat(hasty.detail("blackout")).contains("a blackout of 20 s", "where 2 s is allowed");
  }

  @Test
  void withNoBoundOnTheErrorARecoveryIsTimedToAHundredthOfTheRadius() {
    // That is 14.55 m, on a slope of 0.035. The bias, which comes later, is no part of a recovery.
    Preflighted flown =
        Preflighted.of(
            SOUND,
            out,
            "--set=require={after: 200, until: 500, direction: clockwise}",
            "--set=faults=[{at: 550, sensor: {bias: 2}}]");
    assertThat(flown.status()).isZero();
    assertThat(flown.detail("blackout")).contains("back within 0.509 in");
  }

  @Test
  void aFailedCampaignIsExplainedByItsWorstRun() {
    Preflighted flown =
        Preflighted.of(
            SOUND, out, "--set=preflight={runs: 4, vary: {sensor.bias: [0.4, 2, 0.6, 0]}}");
    assertThat(flown.detail("campaign")).contains("3 like run 1: largest error after 200 s is 2,");
  }

  @Test
  void itsOwnFlightIsHeldToItsOwnLimits() {
    Preflighted.of(SOUND, out, "--set=sensor.bias=0.5", "--set=preflight.require.max_abs_error=1")
        .assertNoGoOnlyFor("flight");
  }

  @Test
  void aCheckThatCouldNotBeRunIsNoPass() throws IOException {
    Path junit = out.resolve("junit.xml");
    Preflighted brief = Preflighted.of(SOUND, out, "--set=require.after=595", "--junit", junit);
    assertThat(brief.names("fail")).isEmpty();
    assertThat(brief.names("not-run")).contains("blackout", "dropout");
    assertThat(brief.detail("blackout")).contains("too short", "raise the duration");
    assertThat(brief.status()).isEqualTo(1);
    assertThat(Files.readString(junit))
        .contains("name=\"blackout\"", "<error message=\"the steady window");

    Preflighted lost = Preflighted.of(SOUND, out, "--set=link.delay=5s");
    assertThat(lost.names("fail")).containsExactly("flight", "analysis");
    assertThat(lost.names("not-run")).isEqualTo(DISTURBING);
    assertThat(out.resolve("campaign/report.html")).as("the earlier preflight's").doesNotExist();

    Preflighted nowhere = Preflighted.of(SOUND, out, "--set=controller.level=200");
    assertThat(nowhere.names("pass")).isEmpty();
    assertThat(nowhere.detail("analysis")).contains("no isoline of level 200");
    assertThat(nowhere.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "'analysis: begun', 1, 0",
    "'delay margin: flying', 2, 0",
    "'restart: begun', 5, 0",
    "'campaign: 3 of 8', 6, 3",
    "'campaign: 8 of 8', 6, 8"
  })
  void anInterruptKeepsWhatIsDoneAndIsNeverGo(String moment, int done, int rows)
      throws IOException {
    Thread caller = Thread.currentThread();
    ProgressListener interrupter =
        (share, words) -> {
          if (words.get().startsWith(moment)) {
            caller.interrupt();
          }
        };
    Clearance clearance = new Preflight(Scenario.load(SOUND), 2, interrupter).fly(out, "");
    assertThat(Thread.interrupted()).isFalse();
    assertThat(clearance.isGo()).isFalse();
    assertThat(clearance.stopped()).contains("interrupted");
    assertThat(clearance.checks).filteredOn(StageResult::passed).hasSize(done);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains(">NO-GO<", "stopped (interrupted)");
    assertThat(Files.readString(out.resolve("summary.json"))).contains("\"completed\" : false");
    if (rows > 0) {
      assertThat(Files.readAllLines(out.resolve("campaign/runs.csv"))).hasSize(1 + rows);
    }
  }

  @Test
  void thePlumeMeetsItsLooseLimitsAndIsStillNoGo() {
    Preflighted plume = Preflighted.of("plume", out);
    assertThat(plume.detail("flight")).startsWith("it strays 3");
    assertThat(plume.detail("analysis")).startsWith("unstable");
    assertThat(plume.status()).isEqualTo(1);
  }

  @Test
  void progressOnlyGoesForward() {
    List<Double> shares = Collections.synchronizedList(new ArrayList<>());
    new Preflight(Scenario.load(SOUND), 2, (share, words) -> shares.add(share)).fly(out, "");
    assertThat(shares).isSorted().endsWith(1.0).hasSizeGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "require=                                     | add one, as in 'require: {after: 300, max_abs_error: 2}'",
        "require={max_lost: 0}                        | require: no bound on the flight",
        "preflight.require={max_abs_error: ~, direction: ~} | preflight.require: no bound on the flight",
        "preflight.require.max_alpha=0.1              | preflight.require.max_alpha: a dubins plant has no",
        "preflight.require.after=700                  | after: must be within the duration",
        "preflight.scatter.wnd=1                      | the nearest known one is 'wind'",
        "preflight.scatter.mass=100%                  | preflight.scatter.mass",
        "preflight.pass_rate=0                        | preflight.pass_rate",
        "preflight.blackout=0.5s                      | preflight.blackout",
        "preflight.runs=0                             | from 1 to 10000",
        "preflight.vary={link.dely: [0, 1]}           | the nearest known one is 'delay'",
        "preflight.vary={link.delay: 1}               | say how it varies"
      })
  void badInputIsRefusedBeforeAnyFlight(String assignment, String message) {
    Cli run = Cli.run("preflight", SOUND, "--set", assignment, "--out", out.resolve("new"));
    assertThat(run.err()).contains("sound.yaml", message).doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(2);
    assertThat(out.resolve("new")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "single-integrator, 50ms, start",
    "double-integrator, 50ms, start",
    "crazyflie, 5ms, mass"
  })
  void theOtherPlantsFlyWhatAppliesToThem(String type, String step, String first) {
    Preflighted flown =
        Preflighted.of(
            "double-integrator",
            out,
            "--set=plant={type: %s, speed: 0.5, step: %s, start: on-isoline}".formatted(type, step),
            "--set=duration=60",
            "--set=sensor.rate=10",
            "--set=controller={level: 20, gains: {c1: 2, c2: 0.3, c3: 0.3, c4: 1, c5: 0.05}}",
            "--set=require={after: 20, max_distance: 20cm}",
            "--set=preflight.runs=2");
    assertThat(flown.names("pass")).as(flown.json().toPrettyString()).hasSize(7);
    assertThat(flown.json().get("scatter").asText())
        .startsWith(first)
        .doesNotContain("wind", "aerodynamics");
    assertThat(flown.notTested()).contains("wind").doesNotContain("textbook");
  }
}
