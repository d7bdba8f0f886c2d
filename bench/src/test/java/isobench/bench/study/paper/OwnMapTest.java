package isobench.bench.study.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.Scenario;
import isobench.control.Shared;
import isobench.maps.format.MapOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Section 7.4 on a map that the user brings. */
class OwnMapTest {
  private static final MapOptions BROWSING =
      new MapOptions(Map.of(), Map.of(), OptionalDouble.empty(), 0, 0, true);

  @TempDir private Path folder;

  /** A synthetic hill of 100·exp(−(r/width)²), with a second column that is flat. */
  private Path hill(double width) throws IOException {
    StringBuilder table = new StringBuilder("x,y,smoke,flat\n");
    for (int i = -12; i <= 12; i++) {
      for (int j = -12; j <= 12; j++) {
        double value = 100 * Math.exp(-(i * i + j * j) / 36.0);
        table.append("%s,%s,%s,1\n".formatted(i * width / 6, j * width / 6, value));
      }
    }
    return Files.writeString(folder.resolve("hill.csv"), table);
  }

  private static Scenario byDefault(Path map) {
    return Scenario.of(MapLap.of(map, BROWSING, OptionalDouble.empty(), OptionalInt.empty()));
  }

  @Test
  void theLevelIsTheHighestRoundOneThatTheAircraftCanTurnWith() throws IOException {
    // Level 90 has a radius of 389 m, and level 80 one of 567 m.
    Scenario lap = byDefault(hill(1200));
    assertThat(lap.setup().level()).isEqualTo(80);
    assertThat(Math.hypot(lap.site().x(), lap.site().y())).isCloseTo(567, within(2.0));
  }

  @Test
  void theNorthChinaMapNeedsNoOption() {
    Scenario lap = byDefault(Shared.file("fields/real/pm25-north-china.csv"));
    assertThat(lap.site().description()).startsWith("PM2.5");
    assertThat(lap.setup().level()).isEqualTo(150);
    // A thin-plate spline through the same points gives a lap of 137.3 km.
    assertThat(lap.isolineAt(0).orElseThrow().length()).isCloseTo(137_300, within(1000.0));
  }

  @Test
  void aMapIsFlownWithGainsThatAreTunedForIt() throws IOException {
    Path out = folder.resolve("out");
    Cli run = Cli.run("paper", "--only=7.4", "--map", hill(1200), "--level=50", "--out", out);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("level 50 of smoke of hill.csv", "tuned for")
        .doesNotContain("synthetic");
  }

  @Test
  void anIsolineThatIsTooTightFailsWithTheReason() throws IOException {
    Path out = folder.resolve("out");
    Cli run = Cli.run("paper", "--only=7.4", "--map", hill(120), "--level=50", "--out", out);
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(1);
    assertThat(run.err()).contains("could not be tuned");
  }

  @Test
  void whatTheMapLacksIsBadInput() throws IOException {
    Path map = hill(120);
    assertRefused(map, "--jobs=1", "no round level has a closed isoline");
    assertRefused(map, "--value=flat", "no round level has a closed isoline");
    assertRefused(map, "--level=500", "no closed isoline at level 500");
    assertRefused(hill(1200), "--loop=2", "has 1 closed isoline");
  }

  private void assertRefused(Path map, String option, String cause) {
    Cli run = Cli.run("paper", "--map", map, option, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
