package isobench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.text.Resources;
import isobench.plants.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example is flown once, as it is printed, for all that is asked of it. */
class ExamplesTest {
  private static final String FIRST_RELEASE = "/isobench/release-1.0.0/traces.csv";

  /** What release 1.0.0 wrote as an example's trace. It is never recorded again. */
  private record Stored(int columns, String checksum) {}

  @TempDir Path out;

  static List<String> examples() {
    return ScenarioFiles.exampleNames();
  }

  private static Map<String, Stored> firstRelease() {
    return Resources.text(FIRST_RELEASE)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(",", -1))
        .collect(
            Collectors.toMap(
                cells -> cells[0], cells -> new Stored(Integer.parseInt(cells[1]), cells[2])));
  }

  @Test
  void noneOfTheFirstReleaseHasGone() {
    assertThat(firstRelease().keySet()).hasSize(10).isSubsetOf(examples());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void passesAsItIsPrintedAndKeepsEveryColumnOfItsTrace(String name) throws IOException {
    Path copy = Files.writeString(out.resolve("copy.yaml"), Cli.run("examples", name).out());
    Cli run = Cli.run("run", copy, "--clock", "lockstep", "--out", out);

    assertThat(run.out()).startsWith("PASS " + name);
    assertThat(run.status()).isZero();
    assertThat(Cli.run("examples").out()).contains(name + " ");
    Stored stored = firstRelease().get(name);
    if (stored != null) {
      assertThat(Sha256.of(firstColumns(stored.columns()))).isEqualTo(stored.checksum());
    }
  }

  private String firstColumns(int count) throws IOException {
    StringBuilder kept = new StringBuilder();
    for (String line : Files.readAllLines(out.resolve("trace.csv"))) {
      int end = -1;
      for (int column = 0; column < count; column++) {
        end = line.indexOf(',', end + 1);
      }
      kept.append(line, 0, end).append('\n');
    }
    return kept.toString();
  }
}
