package isobench.bench.study.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.Laws;
import isobench.control.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
public class ResumeTest {
  private static final String CAMPAIGN =
      """
      runs: 12
      set: {duration: 2, require.after: 1, sensor.noise: 1e-5}
      vary:
        controller.gains.c1: [10, 11, 12, 13, 14, 15]
        field.units: {choice: ["µg, wet"]}
      """;

  private CampaignFixture fixture;

  /** Holds up run 5 in a child process, so that a signal always comes in mid-campaign. */
  public static final class Stalling implements ControllerFactory {
    @Override
    public Controller create(Setup setup) {
      while (System.getenv("STALL") != null
          && setup.gains().c1() == 15
          && !Thread.currentThread().isInterrupted()) {
        LockSupport.park();
      }
      return Laws.create(setup);
    }
  }

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    fixture = CampaignFixture.in(folder);
    fixture.write(
        CAMPAIGN.replace("set: {", "set: {controller.class: " + Stalling.class.getName() + ", "));
    fixture.fly("whole");
  }

  private Process stalled() throws Exception {
    ProcessBuilder command = Cli.process(fixture.arguments("out", "--jobs", 2));
    command.environment().put("STALL", "1");
    Process child = command.redirectErrorStream(true).redirectOutput(log().toFile()).start();
    while (!Files.exists(fixture.csv("out")) || Files.readAllLines(fixture.csv("out")).size() < 6) {
      assertThat(child.isAlive()).as(Files.readString(log())).isTrue();
      Thread.sleep(20);
    }
    return child;
  }

  private Path log() {
    return fixture.folder().resolve("log");
  }

  @Test
  void aKilledCampaignGoesOnWithNothingLostOrDoubled() throws Exception {
    Process child = stalled();
    Cli rival = fixture.fly("out");
    child.destroyForcibly().waitFor();
    assertThat(rival.err()).contains("another run or campaign is writing here");
    assertThat(rival.status()).isEqualTo(2);

    Files.writeString(fixture.csv("out"), "5,15,\"µg,", StandardOpenOption.APPEND);
    assertThat(fixture.fly("out", "--json", "--jobs", 3).json().get("resumed").asInt())
        .isEqualTo(5);
    assertThat(fixture.csv("out")).hasSameBinaryContentAs(fixture.csv("whole"));
    assertThat(report("out")).isEqualTo(report("whole").replace("/whole", "/out"));
  }

  @Test
  void anInterruptedCampaignReportsWhatItHasAndGoesOnLater() throws Exception {
    Process child = stalled();
    child.destroy();
    assertThat(child.waitFor()).isEqualTo(3);
    assertThat(Files.readString(log())).contains("interrupted; 5 of 12 runs are done");
    assertThat(report("out")).contains("STOPPED");
    assertThat(fixture.rows("out")).hasSize(5);

    assertThat(fixture.fly("out").status()).isZero();
    assertThat(fixture.csv("out")).hasSameBinaryContentAs(fixture.csv("whole"));
  }

  private String report(String out) throws IOException {
    return Files.readString(fixture.csv(out).resolveSibling("report.html"));
  }

  @Test
  void aFileCutAtAnyByteIsFinishedAsItWouldHaveBeen() throws IOException {
    // The header, and a first, a middle and a last row.
    List<String> lines = Files.readAllLines(fixture.csv("whole")).subList(0, 4);
    byte[] whole = (String.join("\n", lines) + "\n").getBytes(UTF_8);
    Campaign campaign = fixture.load(CAMPAIGN);
    List<RunRow> rows = new ArrayList<>();
    RunDispatcher.find(campaign, 1).fly(campaign.plan, 0, 3, rows::add);
    Path cut = fixture.folder().resolve("cut.csv");
    for (int length = 0; length <= whole.length; length++) {
      Files.write(cut, Arrays.copyOf(whole, length));
      List<RunRow> kept = new ArrayList<>();
      try (RunsFile file = RunsFile.resume(cut, campaign, kept::add)) {
        rows.subList(kept.size(), rows.size()).forEach(file::append);
      }
      assertThat(Files.readAllBytes(cut)).as("cut at %d", length).isEqualTo(whole);
    }
  }

  @Test
  void moreRunsCanBeAddedButNoneDropped() throws IOException {
    fixture.fly("out", "--set", "runs=6");
    assertThat(fixture.fly("out", "--json").json().get("resumed").asInt()).isEqualTo(6);
    assertThat(fixture.fly("out", "--set", "runs=6").err())
        .contains("more than the 6 runs asked for");
    assertThat(fixture.csv("out")).hasSameBinaryContentAs(fixture.csv("whole"));
  }

  @Test
  void anotherCampaignsRowsAreKeptUnlessToldOtherwise() throws IOException {
    String rows = Files.readString(fixture.csv("whole"));
    for (String change : List.of("seed=2", "sampling=sobol", "link.delay=1ms", "field.units=x")) {
      Cli refused = fixture.fly("whole", "--set", change);
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("of a different campaign", "--restart");
    }
    Files.writeString(
        fixture.folder().resolve("short.yaml"), CampaignFixture.SCENARIO + "link: {delay: 1ms}");
    assertThat(fixture.fly("whole").status()).isEqualTo(2);
    assertThat(fixture.fly("whole", "--run", 1).err()).contains("of a different campaign");
    assertThat(Files.readString(fixture.csv("whole"))).isEqualTo(rows);

    assertThat(fixture.fly("whole", "--restart", "--json").json().get("resumed").asInt()).isZero();
    assertThat(Files.readString(fixture.csv("whole"))).hasLineCount(13).isNotEqualTo(rows);
  }

  @Test
  void rowsThatWereEditedOrAreNotOursAreLeftAlone() throws IOException {
    List<String> lines = Files.readAllLines(fixture.csv("whole"));
    lines.remove(3);
    Files.write(fixture.csv("whole"), lines);
    assertThat(fixture.fly("whole").err()).contains("runs.csv:4: this line is no longer as it was");
    assertThat(Files.readAllLines(fixture.csv("whole"))).isEqualTo(lines);

    Files.createDirectories(fixture.csv("mine").getParent());
    Files.writeString(fixture.csv("mine"), "my own");
    assertThat(fixture.fly("mine", "--restart").err()).contains("did not write this file");
    assertThat(fixture.fly("mine").status()).isEqualTo(2);
    assertThat(fixture.csv("mine")).hasContent("my own");
  }
}
