package isobench.bench;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.plants.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.0.0 wrote still gives the same bits. Its fixtures are never recorded again. */
class FirstReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/isobench/release-1.0.0");

  @TempDir Path out;

  @ParameterizedTest
  @CsvFileSource(resources = "/isobench/release-1.0.0/traces.csv")
  void anExampleKeepsEveryColumnOfItsTrace(String example, int columns, String checksum)
      throws IOException {
    Cli run = Cli.run("run", example, "--clock", "lockstep", "--out", out);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    try (Stream<String> lines = Files.lines(out.resolve("trace.csv"))) {
      String known =
          lines
              .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, columns)))
              .collect(Collectors.joining("\n", "", "\n"));
      assertThat(Sha256.of(known)).isEqualTo(checksum);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wing", "wing-2012", "map", "rotors", "paper-quadrotor"})
  void aLogReplaysBitForBitAndItsBaselineHolds(String name) {
    Cli replay = Cli.run("replay", STORED.resolve(name + ".mcap"), "--json", "--out", out);
    assertThat(replay.status()).as(replay.err()).isZero();
    assertThat(replay.json().at("/replay/identical").asBoolean()).isTrue();

    Path scenario = STORED.resolve(name + ".yaml");
    Cli check = Cli.run("check", scenario, "--strict", "--tolerance", "0.0001%", "--out", out);
    assertThat(check.status()).as(check.out()).isZero();
  }
}
