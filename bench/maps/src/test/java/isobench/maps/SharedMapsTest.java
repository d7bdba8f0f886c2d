package isobench.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.control.Shared;
import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.surface.Samples.Tally;
import isobench.plants.field.Isoline;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Other people's files, against what GDAL, netCDF4 and independent splines make of them. */
class SharedMapsTest {
  @TestFactory
  Stream<DynamicTest> formats() throws IOException {
    return each("formats/expected.json", "files", SharedMapsTest::checkFormat);
  }

  @TestFactory
  Stream<DynamicTest> realMaps() throws IOException {
    return each("real/isolines.json", "fields", SharedMapsTest::checkLap);
  }

  private static void checkFormat(JsonNode expected) {
    MapFile map = open("formats", expected);
    checkProbes(map, expected);
    Tally tally = map.data().samples().tally();
    assertThat(map.data().samples().layout())
        .isEqualTo("grid of %s x %s cells", expected.get("width"), expected.get("height"));
    assertThat(tally.missing()).isEqualTo(expected.get("nodata_cells").asLong());
    assertClose(tally.min(), expected.get("min"));
    assertClose(tally.max(), expected.get("max"));
    assertThat(map.sha256()).isEqualTo(expected.get("sha256").asText());
    if (expected.get("crs").asText().startsWith("EPSG")) {
      assertThat(map.crs().name()).contains(expected.get("crs").asText());
    }
    if (expected.hasNonNull("units")) {
      assertThat(map.data().units()).isEqualTo(expected.get("units").asText());
    }
  }

  private static void checkLap(JsonNode expected) {
    MapFile map = open("real", expected);
    checkProbes(map, expected);
    JsonNode start = expected.get("start");
    PlacedMap field =
        start.has("lon")
            ? map.placeAt(start.get("lon").asDouble(), start.get("lat").asDouble())
            : map.placeAt(start.get("x").asDouble(), start.get("y").asDouble());
    double level = expected.get("level").asDouble();
    Isoline line = Isoline.trace(field, level, 0, 0, 0).orElseThrow();

    assertThat(line.closed()).isTrue();
    assertThat(line.higherInside()).isEqualTo(expected.get("inside").asText().equals("higher"));
    assertThat(line.length())
        .isCloseTo(expected.get("lap_length_m").asDouble(), withinPercentage(5));
    assertThat(map.loops(level))
        .anySatisfy(
            loop -> assertThat(loop.line().length()).isCloseTo(line.length(), withinPercentage(1)));
  }

  private static void checkProbes(MapFile map, JsonNode expected) {
    for (JsonNode probe : expected.get("probes")) {
      double value = map.valueAt(probe.get("x").asDouble(), probe.get("y").asDouble());
      if (probe.get("value").isNull()) {
        assertThat(value).as("at %s", probe).isNaN();
      } else {
        assertClose(value, probe.get("value"));
      }
    }
  }

  /** The probes' own coordinates are rounded, which moves a value of 0 by a hair. */
  private static void assertClose(double actual, JsonNode expected) {
    double wanted = expected.asDouble();
    assertThat(actual).isCloseTo(wanted, within(wanted == 0 ? 1e-12 : 1e-6 * Math.abs(wanted)));
  }

  private static MapFile open(String folder, JsonNode entry) {
    Map<String, String> index = new HashMap<>();
    entry
        .path("index")
        .properties()
        .forEach(pick -> index.put(pick.getKey(), pick.getValue().asText()));
    String value = entry.path("variable").asText(entry.path("value_column").asText(""));
    return MapFile.open(
        Shared.file("fields/" + folder + "/" + entry.get("file").asText()),
        new MapOptions(
            value.isEmpty() ? Map.of() : Map.of(Choice.VALUE, value),
            index,
            OptionalDouble.empty(),
            0,
            0,
            false));
  }

  private static Stream<DynamicTest> each(String file, String key, Consumer<JsonNode> check)
      throws IOException {
    JsonNode entries = new ObjectMapper().readTree(Shared.file("fields/" + file).toFile()).get(key);
    return entries
        .valueStream()
        .map(entry -> dynamicTest(entry.get("file").asText(), () -> check.accept(entry)));
  }
}
