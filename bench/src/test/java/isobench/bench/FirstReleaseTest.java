package isobench.bench;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The logs and baselines of release 1.0.0 still give the same bits. They are never recorded again.
 */
class FirstReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/isobench/release-1.0.0");

  @TempDir Path out;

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
