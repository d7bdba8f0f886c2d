package isobench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up maps that release 1.0.0 got wrong, with the values that they were made from. */
class MapCasesTest {
  private static final Path CASES = Path.of("src/test/resources/isobench/map-cases");
  private static final Path STORED = Path.of("src/test/resources/isobench/release-1.0.0");

  @TempDir Path out;

  @TestFactory
  Stream<DynamicTest> eachIsReadRightOrRefusedByName() throws IOException {
    return new ObjectMapper()
        .readTree(CASES.resolve("expected.json").toFile())
        .valueStream()
        .map(expected -> dynamicTest(expected.get("file").asText(), () -> check(expected)));
  }

  /**
   * The values are those of GDAL, netCDF4 or the file's own rows, as the folder's SOURCES.md says.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crazyflie-gas.csv | Gas1L | 0.7820622325,0.9919521809 | 18817 | 2",
        "calpuff-nox.grd | band | 738.384,5074.041 | 8.847 | 1e-6",
        "cmaq-ozone.ncf | O3 | 1242000,-270000 | 50.036015 | 1e-5",
        "pmdata.xlsx | | 118.749,32.0572 | 58 | 1e-6",
        "picarro.dat.gz | CH4 | -86.797403297,33.495616863 | 1.9891376 | 0.01",
        "aermod-ave.PLT.gz | | 739909,5071966 | 0.01076 | 1e-9",
        "epa-one-day.csv | Daily Mean | -121.84047,39.76168 | 10 | 1e-6"
      })
  void aRealSurveyKeepsItsValuesAndItsRange(
      String file, String name, String place, double value, double tolerance) {
    List<Object> words =
        new ArrayList<>(
            List.of("field", Shared.file("fields/surveys/" + file), "--json", "--at=" + place));
    words.addAll(name == null ? List.of() : List.of("--value", name));
    JsonNode found = Cli.run(words.toArray()).json();
    assertThat(found.at("/values/0").asDouble()).isCloseTo(value, within(tolerance));
    assertWithin(found.at("/surface/range"), found.get("range"));
  }

  @Test
  void anOldLogReplaysOnTheExactFitAndCheckNamesTheSmoothOneAsTheCause() {
    Cli replay =
        Cli.run("replay", STORED.resolve("track.mcap"), "--json", "--out", out.resolve("replay"));
    assertThat(replay.json().at("/replay/identical").asBoolean()).isTrue();

    Cli moved = Cli.run("check", STORED.resolve("track.yaml"), "--out", out);
    assertThat(moved.status()).isEqualTo(1);
    assertThat(moved.out())
        .contains("the cause", "kept near its data's range", "field.smoothing: 0");
    assertThat(
            Cli.run(
                    "check",
                    STORED.resolve("track.yaml"),
                    "--set",
                    "field.smoothing=0",
                    "--out",
                    out)
                .status())
        .isZero();
  }

  @Test
  void aNewLogOfASmoothFitReplaysOnThat() {
    Cli.run("run", STORED.resolve("track.yaml"), "--out", out.resolve("run"));
    Cli replay = Cli.run("replay", out.resolve("run"), "--json", "--out", out.resolve("replay"));
    assertThat(replay.json().at("/replay/identical").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"replay, dates.mcap", "check, dates.yaml"})
  void aFlightThatACorrectionMovesIsToldWhich(String command, String file) {
    Cli cli = Cli.run(command, STORED.resolve(file), "--out", out);
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.out()).contains("the cause: isobench 1.0.0 misread this map", "not as text");
  }

  @Test
  void aLogWhoseStartIsOffTheCorrectedMapSaysHowToFlyItAsItWas() {
    Path log = STORED.resolve("nmea.mcap");
    assertThat(Cli.run("replay", log, "--out", out).err()).contains("misread", "field.crs: metres");
    Cli replay = Cli.run("replay", log, "--set", "field.crs=metres", "--json", "--out", out);
    assertThat(replay.json().at("/replay/identical").asBoolean()).isTrue();
  }

  private static void check(JsonNode expected) {
    List<Object> words =
        new ArrayList<>(List.of("field", CASES.resolve(expected.get("file").asText()), "--json"));
    expected.get("args").forEach(word -> words.add(word.asText()));
    expected
        .path("probes")
        .forEach(probe -> words.add("--at=" + probe.get("x") + "," + probe.get("y")));
    words.addAll(expected.has("level") ? List.of("--level", expected.get("level")) : List.of());
    Cli cli = Cli.run(words.toArray());
    assertThat(cli.status()).as(cli.err()).isEqualTo(expected.has("refusal_names") ? 2 : 0);
    if (expected.has("refusal_names")) {
      assertThat(cli.err()).contains("it is", " " + expected.get("refusal_names").asText());
      return;
    }
    JsonNode found = cli.json();
    for (int i = 0; i < expected.path("probes").size(); i++) {
      JsonNode wanted = expected.get("probes").get(i).get("value");
      assertThat(found.get("values").get(i).asDouble(Double.NaN))
          .isCloseTo(wanted.asDouble(Double.NaN), within(expected.get("tolerance").asDouble()));
    }
    assertWithin(found.at("/surface/range"), found.get("range"));
    for (int i = 0; i < expected.path("loop_lengths").size(); i++) {
      assertThat(found.get("isolines").get(i).get("length").asDouble())
          .isCloseTo(expected.get("loop_lengths").get(i).asDouble(), withinPercentage(5));
    }
    if (expected.has("warning_names")) {
      assertThat(cli.err()).contains("layers of '" + expected.get("warning_names").asText() + "'");
    } else if (expected.has("crs")) {
      assertThat(found.get("crs")).isEqualTo(expected.get("crs"));
    } else if (expected.has("closed_isolines")) {
      assertThat(found.get("isolines")).hasSize(expected.get("closed_isolines").asInt());
    } else if (expected.has("points")) {
      assertThat(found.get("layout").asText()).startsWith(expected.get("points") + " scattered");
    }
  }

  private static void assertWithin(JsonNode surface, JsonNode data) {
    double tenth = (data.get(1).asDouble() - data.get(0).asDouble()) / 10;
    assertThat(surface.get(0).asDouble()).isGreaterThan(data.get(0).asDouble() - tenth);
    assertThat(surface.get(1).asDouble()).isLessThan(data.get(1).asDouble() + tenth);
  }
}
