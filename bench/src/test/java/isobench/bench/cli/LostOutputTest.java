package isobench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import isobench.bench.output.files.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** No result is lost, or mixed with another's, without a word. */
@Timeout(180)
class LostOutputTest {
  private static final File FULL = new File("/dev/full");

  @TempDir Path out;

  private Object[] shortRun() {
    return new Object[] {"run", "circle", "--set", "duration=1", "--set", "require=", "--out", out};
  }

  @Test
  void aFolderHasOneWriterInAnyCommandOrProcess() throws IOException {
    try (OutputFolder folder = OutputFolder.claim(out, List.of("trace.csv"))) {
      Files.writeString(folder.file("trace.csv"), "in flight");
      for (Cli rival :
          List.of(
              Cli.run(shortRun()),
              Cli.run("paper", "--only", "theory", "--out", out),
              Cli.run("campaign", "preflight-crazyflie", "--set", "runs=1", "--out", out),
              Cli.of(Cli.process(shortRun())))) {
        assertThat(rival.err()).contains("another run or campaign is writing here");
        assertThat(rival.status()).isEqualTo(2);
      }
      assertThat(out.resolve("trace.csv")).hasContent("in flight");
    }
    assertThat(Cli.run(shortRun()).status()).isZero();
  }

  @Test
  void aFolderThatIsReplacedInMidFlightIsNotWrittenTo() throws IOException {
    Path place = out.resolve("run");
    try (OutputFolder folder = OutputFolder.take(place)) {
      Files.move(place, out.resolve("old"));
      Files.createFile(Files.createDirectory(place).resolve(".isobench-files"));
      assertThatThrownBy(() -> folder.file("summary.json"))
          .hasMessageContaining("moved or removed");
    }
  }

  @Test
  void aFullStandardOutputIsStatusThree() throws IOException {
    assumeTrue(FULL.exists(), "needs Linux's /dev/full");
    Cli run = Cli.of(Cli.process("examples", "circle").redirectOutput(FULL));
    assertThat(run.err()).contains("standard output cannot be written: No space left");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void aFileThatAFlagNamesAndThatCannotBeWrittenIsStatusThree() throws IOException {
    assumeTrue(FULL.exists(), "needs Linux's /dev/full");
    Path scenario = Files.writeString(out.resolve("short.yaml"), "extends: circle\nduration: 201");
    Cli run = Cli.run("check", scenario, "--junit", FULL, "--out", out.resolve("check"));
    assertThat(run.err()).contains("/dev/full: cannot be written: No space left");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void theSummaryNeverSaysPassBesideAMissingReport() throws IOException {
    Files.createDirectory(out.resolve("report.html"));
    Cli run = Cli.run(shortRun());
    assertThat(run.err()).contains("report.html: cannot be written: Is a directory");
    assertThat(run.status()).isEqualTo(3);
    assertThat(out.resolve("summary.json")).content().contains("\"verdict\" : \"fail\"");
  }

  @Test
  void aPlaceThatTakesNoFilesIsStatusThreeAndAPathThroughAFileIsBadInput() throws IOException {
    assumeTrue(FULL.exists(), "needs Linux's /dev/full");
    assertThat(Cli.run("run", "circle", "--out", "/proc/isobench").status()).isEqualTo(3);
    Path file = Files.createFile(out.resolve("file"));
    assertThat(Cli.run("run", "circle", "--out", file).status()).isEqualTo(2);
    assertThat(Cli.run("run", "circle", "--out", file.resolve("below")).status()).isEqualTo(2);
  }
}
