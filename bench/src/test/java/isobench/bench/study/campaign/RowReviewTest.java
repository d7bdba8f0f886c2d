package isobench.bench.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.bench.flight.loop.RunBroke;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders that release 1.0.0 wrote, opened by this one. */
class RowReviewTest {
  private static final Path STORED = Path.of("src/test/resources/isobench/release-1.0.0");

  @TempDir Path out;
  private String file = "";

  /** Copies a stored folder, as if it had been killed after so many rows. */
  private List<String> restore(String name, int rows) throws IOException {
    file = STORED.resolve(name + ".yaml").toString();
    for (String each : List.of(".isobench-campaign", ".isobench-files")) {
      Files.copy(STORED.resolve(name).resolve(each), out.resolve(each));
    }
    List<String> whole = Files.readAllLines(STORED.resolve(name).resolve("runs.csv"));
    Files.write(csv(), whole.subList(0, 1 + rows));
    return whole;
  }

  private Path csv() {
    return out.resolve("runs.csv");
  }

  private void edit(String was, String becomes) throws IOException {
    assertThat(Files.readString(csv())).contains(was);
    Files.writeString(csv(), Files.readString(csv()).replace(was, becomes));
  }

  private Cli resume() {
    return Cli.run("campaign", file, "--out", out, "--json");
  }

  @ParameterizedTest
  @CsvSource({"campaign-circle, 6, 4", "campaign, 5, 5", "campaign-map, 1, 1"})
  void theSameFlightsResumeToTheFileThatTheOldReleaseFinished(String name, int rows, int flownAgain)
      throws IOException {
    List<String> whole = restore(name, rows);
    Cli resumed = resume();
    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(resumed.json().get("resumed").asInt()).isEqualTo(rows);
    assertThat(resumed.out()).contains(flownAgain + " were flown again, and came out the same");
    assertThat(Files.readAllLines(csv())).isEqualTo(whole);

    String report = Files.readString(out.resolve("report.html"));
    assertThat(resume().out()).as("a review is made once").doesNotContain("1.0.0;");
    assertThat(Files.readString(out.resolve("report.html")))
        .endsWith(report.substring(report.indexOf("The worst runs")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"preflight-fixed-wing", "preflight-crazyflie"})
  void theBuiltInCampaignsStillKnowTheirFolders(String name) throws IOException {
    restore("campaign-" + name, 1);
    Plan plan = Campaign.load(name, List.of(), UnaryOperator.identity()).plan;
    try (CampaignFolder folder = CampaignFolder.open(out, plan, false)) {
      assertThat(folder.release()).isEqualTo("1.0.0");
    }
  }

  /** The dive passed 2 of 2 while it lost its height, and the stations' map has been corrected. */
  @ParameterizedTest
  @ValueSource(strings = {"campaign-dive", "campaign-stations"})
  void anOldPassStandsOnlyIfThisReleaseGivesItToo(String name, @TempDir Path fresh)
      throws IOException {
    restore(name, 2);
    Cli today = Cli.run("campaign", file, "--out", fresh, "--json");
    for (int time = 0; time < 2; time++) {
      Cli resumed = resume();
      if (resumed.json().get("outdated").asBoolean()) {
        assertThat(resumed.status()).isEqualTo(1);
      } else {
        assertThat(resumed.status()).isEqualTo(today.status());
        assertThat(resumed.json().get("passed")).isEqualTo(today.json().get("passed"));
        assertThat(resumed.json().get("influence")).isEqualTo(today.json().get("influence"));
      }
    }
  }

  /** The counts are those of that release's own report. */
  @Test
  void oldRowsThatWereRefusedAreStillToldApartByTheirCause() throws IOException {
    restore("campaign-refused", 12);
    assertThat(Cli.run("campaign", file, "--out", out).out())
        .contains("6 like run 1: plant.speed", "2 like run 6: sensor.noise");
  }

  @Test
  void anotherCampaignIsStillRefused() throws IOException {
    restore("campaign-circle", 10);
    assertThat(Cli.run("campaign", file, "--out", out, "--set", "seed=2").err())
        .contains("of a different campaign");
    assertThat(Cli.run("campaign", file, "--out", out, "--run", 2).status()).isZero();
  }

  @Test
  void oneSpotCheckThatIsJudgedOtherwiseHasEveryRowJudgedAgain() throws IOException {
    restore("campaign-circle", 10);
    edit("fail,failed,113093331779124", "pass,passed,113093331779124"); // run 3
    edit("fail,failed,211134319259592", "pass,passed,211134319259592"); // run 9
    String stored = Files.readString(csv());
    Cli resumed = resume();
    assertThat(resumed.json().get("passed").asInt()).isEqualTo(2);
    assertThat(resumed.out()).contains("2 that passed now fail", "runs-1.0.0.csv");
    assertThat(out.resolve("runs-1.0.0.csv")).hasContent(stored);
  }

  @Test
  void anotherFlightGivesTheOldRowsReportAndNoPass() throws IOException {
    restore("campaign-circle", 6);
    edit("11.5573", "11.5574");
    assertOutdated(6, "in run 2, rms_error was 11.5574, and is now 11.5573");
  }

  private void assertOutdated(int rows, String why) throws IOException {
    String stored = Files.readString(csv());
    for (int time = 0; time < 2; time++) {
      Cli opened = resume();
      JsonNode summary = opened.json();
      assertThat(opened.status()).isEqualTo(1);
      assertThat(summary.get("verdict").asText()).isEqualTo("fail");
      assertThat(summary.get("passed").asInt() + summary.get("failed").asInt()).isEqualTo(rows);
      assertThat(Files.readString(out.resolve("report.html")))
          .contains("OUTDATED", "verdicts of isobench 1.0.0", why);
      assertThat(csv()).hasContent(stored);
    }
    Cli anew = Cli.run("campaign", file, "--out", out, "--json", "--restart");
    assertThat(anew.json().get("outdated").asBoolean()).isFalse();
  }

  @Test
  void aStoppedReviewPassesNothingAndGoesOnFromWhereItWas() throws IOException {
    restore("campaign", 8);
    Campaign campaign = Campaign.load(file, List.of(), UnaryOperator.identity());
    List<Integer> firsts = new ArrayList<>();
    RunDispatcher stoppingAtFive =
        (plan, first, end, sink) -> {
          firsts.add(first);
          RunDispatcher.find(campaign, 1).fly(plan, first, first == 0 ? 5 : end, sink);
          if (first == 0) {
            throw RunBroke.interrupted();
          }
        };
    CampaignRunner runner = new CampaignRunner(campaign, stoppingAtFive, (a, b, c) -> {});
    Findings stopped = runner.fly(out, false, "");
    assertThat(stopped.passed()).isFalse();
    assertThat(stopped.notes().get(0)).contains("have not all been checked");
    assertThat(stopped.stopped().orElseThrow()).contains("goes on checking the 8 rows");
    assertThat(runner.fly(out, false, "").passed()).isTrue();
    assertThat(firsts).containsExactly(0, 5);
  }
}
