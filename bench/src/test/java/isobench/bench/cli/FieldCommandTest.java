package isobench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldCommandTest {
  private static final Path SYNTHETIC =
      Shared.root().resolve("bench/src/main/resources/isobench/examples/pm25-synthetic.csv");

  @TempDir Path folder;

  @Test
  void givesAValueForEachPlaceAndNullWhereThereIsNone() throws IOException {
    Path map = table("lon;lat;PM10;<b>PM2.5</b>\n-2;50;1;10\n-1;50;2;20\n-2;51;3;30\n-1;51;4;40\n");
    Cli cli =
        Cli.run(
            "field", map, "--value", "pm1", "--at", "-1.5,50", "--at", "9,9", "--at", "359,51",
            "--json");
    assertThat(cli.status()).isZero();
    assertThat(cli.json().get("values")).hasToString("[1.5,null,4]");
    assertThat(cli.json().get("range")).hasToString("[1,4]");

    Cli described = Cli.run("field", map);
    assertThat(described.out())
        .contains("semicolons", "PM10, <b>PM2.5</b>", "lon -2 to -1, lat 50 to 51");
    assertThat(described.err()).contains("first of 2 columns");
    assertThat(Cli.run("field", map, "--at", "-1,50").status()).isEqualTo(2);

    Cli.run("field", map, "--value", "<b>", "--out", folder);
    assertThat(folder.resolve("map.html"))
        .content()
        .doesNotContain("<b>PM")
        .contains("&lt;b&gt;PM2.5");
  }

  @Test
  void fromAMapAndALevelItWritesAScenarioThatLaps() {
    Path scenario = folder.resolve("new/lap.yaml");
    Cli cli =
        Cli.run(
            "field",
            SYNTHETIC,
            "--level",
            150,
            "--smoothing",
            "0.2km",
            "--write",
            scenario,
            "--out",
            folder,
            "--json");
    JsonNode loop = cli.json().at("/isolines/0");
    assertThat(loop.get("inside").asText()).isEqualTo("higher");
    assertThat(folder.resolve("isolines.geojson")).content().contains("LineString");
    assertThat(scenario).content().contains("smoothing: 200");
    assertThat(Cli.run("run", scenario, "--out", folder.resolve("run")).status()).isZero();

    String start = loop.at("/start/lon") + "," + loop.at("/start/lat");
    JsonNode there =
        Cli.run("field", SYNTHETIC, "--smoothing", 200, "--at", start, "--json").json();
    assertThat(there.at("/values/0").asDouble()).isCloseTo(150, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "pm25-china-cities.csv, --level 180 --loop 2",
    "pm25-cams-global.nc, --level 2.5e-7",
    "sst-ostia-monthly.nc, --level 297 --index time=27"
  })
  void theFixedWingLapsARealMap(String name, String options) {
    Path scenario = folder.resolve("lap.yaml");
    Cli.run(arguments(options, Shared.file("fields/real/" + name), "--write", scenario));
    Result result = new Flight(Scenario.load(scenario.toString(), "require.max_distance=5m")).fly();
    assertThat(result.passed()).as(result.reason()).isTrue();
  }

  /** With nothing to bound its error, this flight once passed 10.6 km off the line. */
  @Test
  void aSensorThatReadsATenthLowFailsTheWrittenScenario() {
    Path scenario = folder.resolve("lap.yaml");
    Cli.run(
        "field",
        Shared.file("fields/real/pm25-north-china.csv"),
        "--value",
        "PM2.5",
        "--level",
        150,
        "--write",
        scenario);
    Result biased =
        new Flight(Scenario.load(scenario.toString(), "sensor.bias=-15", "duration=600")).fly();
    assertThat(
            biased.checks().stream()
                .filter(check -> !check.passed())
                .map(check -> check.requirement().figure()))
        .contains(Figure.MAX_ABS_ERROR, Figure.MAX_DISTANCE);
  }

  @Test
  void aNamedSensorWidensTheBoundAndGainsThatLoseTheLineWithItAreToldOf() {
    Path scenario = folder.resolve("lap.yaml");
    Cli cli =
        Cli.run("field", SYNTHETIC, "--level", 200, "--write", scenario, "--sensor", "pms5003");
    assertThat(cli.err()).contains("in a trial", "strays", "isobench tune");
    assertThat(new Flight(Scenario.load(scenario.toString())).fly().passed()).isFalse();
    // Four times its noise and rounding, which is 8.1; and 149 m, a twentieth of the radius of a
    // lap of 18.7 km, at a slope of 0.011 to 0.031.
    assertThat(scenario)
        .content()
        .contains("sensor: {model: pms5003}")
        .containsPattern("max_abs_error: 1[0-2]\\b");
  }

  @Test
  void aLapThatIsTooTightIsWrittenWithAWarningWhoseAdviceWorks() throws IOException {
    var rows = new StringBuilder("x,y,gas\n");
    for (int x = -8; x <= 8; x++) {
      for (int y = -8; y <= 8; y++) {
        rows.append("%s,%s,%s\n".formatted(x / 50.0, y / 50.0, 200 - x * x - y * y));
      }
    }
    Path scenario = folder.resolve("lap.yaml");
    Path map = table(rows.toString());
    assertThat(Cli.run(arguments("--level 164", map, "--write", scenario)).err())
        .contains("cannot be flown", "with --plant crazyflie --speed");
    // A circle of 0.12 m at 0.5 m/s takes atan(0.25 / 0.12 / 9.81) of tilt.
    String warning =
        Cli.run(arguments("--level 164 --plant crazyflie", map, "--write", scenario)).err();
    assertThat(warning).contains("12 deg of tilt", "--speed");
    assertThat(scenario).content().startsWith("# Warning: this lap cannot be flown");
    String advice = warning.substring(warning.indexOf("--speed")).strip();
    assertThat(
            Cli.run(arguments("--level 164 --plant crazyflie " + advice, map, "--write", scenario))
                .err())
        .isEmpty();
    assertThat(scenario).content().doesNotContain("Warning");
    assertThat(new Flight(Scenario.load(scenario.toString())).fly().passed()).isTrue();
  }

  /** At this speed its bends take under 2 deg of tilt, but come too fast for the loop. */
  @Test
  void aRealTrackEndsInALapAtTheSpeedThatItsWarningGives() {
    Path scenario = folder.resolve("lap.yaml");
    Path map = Shared.file("fields/surveys/crazyflie-gas.csv");
    String options = "--value Gas1L --level 18700 --plant crazyflie ";
    String warning = Cli.run(arguments(options + "--speed 0.12", map, "--write", scenario)).err();
    assertThat(warning).contains("cannot be flown", "in a trial", "strays");
    String advice = warning.substring(warning.lastIndexOf("--speed")).strip();
    Cli.run(arguments(options + advice, map, "--write", scenario));
    Result result = new Flight(Scenario.load(scenario.toString())).fly();
    assertThat(result.passed()).as(result.reason()).isTrue();
  }

  @Test
  void aLongLoopWithACornerIsWrittenWithTheLoopThatHasNone() throws IOException {
    var rows = new StringBuilder("x,y,gas\n");
    for (int x = -6000; x <= 6000; x += 100) {
      for (int y = -1000; y <= 4000; y += 100) {
        // Level 0.5 is an ellipse whose ends have a radius of 15 m, and a circle of 830 m.
        double ridge = Math.exp(-Math.pow(x / 5000.0, 2) - Math.pow(y / 300.0, 2));
        double hill = Math.exp(-Math.pow(Math.hypot(x, y - 2500) / 1000, 2));
        rows.append("%s,%s,%s\n".formatted(x, y, ridge + hill));
      }
    }
    Path scenario = folder.resolve("lap.yaml");
    assertThat(Cli.run("field", table(rows.toString()), "--level", 0.5, "--write", scenario).err())
        .contains("tighter than the vehicle can turn", "held the line with --loop 2");
  }

  @Test
  void thePictureMarksScatteredReadingsAndNoCellsOfAGrid() throws IOException {
    Cli.run("field", table("x,y,v\n0,0,1\n90,10,2\n20,80,3\n70,60,4\n"), "--out", folder);
    assertThat(folder.resolve("map.html")).content().contains("\"readings\"");
    Cli.run("field", SYNTHETIC, "--out", folder);
    assertThat(folder.resolve("map.html")).content().doesNotContain("\"readings\"");
  }

  @Test
  void aRoomSizedMapSuitsTheCrazyflie() throws IOException {
    var rows = new StringBuilder("x,y,gas\n");
    for (int x = -8; x <= 8; x++) {
      for (int y = -8; y <= 8; y++) {
        rows.append("%s,%s,%s\n".formatted(x, y, 30 * Math.exp(-(x * x + 2.0 * y * y) / 50)));
      }
    }
    Path scenario = folder.resolve("lap.yaml");
    Cli.run(
        "field",
        table(rows.toString()),
        "--level",
        20,
        "--plant",
        "crazyflie",
        "--write",
        scenario);
    Cli flown = Cli.run("run", scenario, "--out", folder.resolve("run"));
    assertThat(flown.status()).as(flown.out() + flown.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--at 1 | two numbers",
        "--level high | not a number",
        "--write x.yaml | --level",
        "--level 150 --loop 2 | 1 closed isoline",
        "--level 900 --write x.yaml | no closed isoline",
        "--index time=0 | no column 'time'",
        "--smoothing 900km | at most 100 cells",
        "--crs mars | no coordinate system",
        "--plant kite | neither",
        "--level 150 --write x.yaml --sensor nose | pms5003, tgs2620",
        "--sensor pms5003 | --write"
      })
  void aWrongOptionIsBadInput(String options, String cause) {
    Cli cli = Cli.run(arguments(options, SYNTHETIC));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(cause);
  }

  private static Object[] arguments(String options, Object... first) {
    return Stream.of(new Object[] {"field"}, first, options.split(" ", -1))
        .flatMap(Stream::of)
        .toArray();
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("map.csv"), text);
  }
}
