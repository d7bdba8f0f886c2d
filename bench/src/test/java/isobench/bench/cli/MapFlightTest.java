package isobench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Site;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios whose field is a file, moves, or decides the start. */
class MapFlightTest {
  @TempDir Path folder;

  @Test
  void theFixedWingLapsNorthChinaWithItsControllerInAnotherProcess() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("lap.yaml"),
            """
            duration: 4800
            field: {type: file, path: '%s', value: PM2.5}
            plant:
              type: fixed-wing
              speed: 30
              start: {lon: 115.736942, lat: 38.609349, heading: -90deg}
            sensor: {rate: 1}
            controller: {level: 150, gains: {c1: 2, c2: 0.06, c3: 0.012, c4: 0.16}}
            require: {after: 600, max_abs_error: 0.3, max_bank: 2deg, min_laps: 1, direction: clockwise}
            """
                .formatted(Shared.file("fields/real/pm25-north-china.csv")));
    Cli cli = Cli.run("run", scenario, "--controller", "spawn", "--json", "--out", folder);

    assertThat(cli.status()).as(cli.out() + cli.err()).isZero();
    assertThat(cli.json().at("/tracking/lap_length").asDouble())
        .isBetween(0.95 * 137_280, 1.05 * 137_280);
    assertThat(Files.readAllLines(folder.resolve("trace.csv")).get(1))
        .startsWith("0,0,0,")
        .contains(",115.736942,38.609349");
  }

  @Test
  void flyingIntoMissingDataEndsTheRunAndNamesThePlace() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("holed.asc"),
            "ncols 5\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n21 21 21 -9999 21\n19 19 19 -9999 19\n");
    Cli cli =
        Cli.run(
            "run",
            "circle",
            "--out",
            folder,
            "--set",
            "field={type: file, path: '" + map + "'}",
            "--set",
            "plant.start={x: 5, y: 10, heading: 0}",
            "--set",
            "controller.direction=counter-clockwise");
    assertThat(cli.status()).as(cli.err()).isEqualTo(3);
    assertThat(cli.err()).containsPattern("x 30(\\.0\\d*)? m, y 10 m");
    assertThat(Files.readAllLines(folder.resolve("trace.csv"))).hasSizeGreaterThan(4000);
  }

  @ParameterizedTest
  @CsvSource({
    "pm25, clockwise, 1",
    "pm25, counter-clockwise, -1",
    "circle, clockwise, 1",
    "crazyflie, clockwise, 1"
  })
  void onIsolineStartsOnTheLevelAndAlongIt(String example, String direction, int higherOnRight) {
    Scenario scenario =
        Scenario.load(example, "plant.start=on-isoline", "controller.direction=" + direction);
    Site site = scenario.site();
    double[] slope = new double[2];
    site.field().gradient(site.x(), site.y(), 0, slope);
    assertThat(site.field().value(site.x(), site.y(), 0))
        .isCloseTo(scenario.setup().level(), within(1e-4));
    assertThat(Math.sin(site.heading() - Math.atan2(slope[1], slope[0])))
        .isCloseTo(higherOnRight, within(1e-6));
  }

  @Test
  void aStartOnAProjectedMapMayBeGivenEitherWay() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("utm.xyz"),
            "499000 4982000 1\n501000 4982000 2\n499000 4984000 3\n501000 4984000 4\n");
    String field = "field={type: file, crs: 'EPSG:32631', path: '" + map + "'}";
    Site byDegrees = Scenario.load("circle", field, "plant.start={lon: 3deg, lat: 45}").site();
    Site byMetres = Scenario.load("circle", field, "plant.start={x: 500km, y: 4982950.4}").site();
    assertThat(byDegrees.field().value(0, 0, 0)).isCloseTo(2.4504, within(1e-4));
    assertThat(byMetres.field().value(100, 100, 0))
        .isCloseTo(byDegrees.field().value(100, 100, 0), within(1e-4));
  }

  @Test
  void theAircraftFollowsAPlumeThatDrifts() {
    Site still = Scenario.load("pm25").site();
    Site drifting = Scenario.load("pm25", "field.drift.east=3").site();
    assertThat(drifting.field().value(300, 0, 100)).isEqualTo(still.field().value(0, 0, 0));
    Cli cli =
        Cli.run(
            "run",
            "pm25",
            "--set",
            "field.drift.east=3",
            "--set",
            "require.min_laps=",
            "--out",
            folder);
    assertThat(cli.status()).as(cli.out()).isZero();
  }

  @Test
  void aBlendGoesFromOneMonthToTheNextAndNoFurtherThanTheFile() {
    String field =
        "field={type: file, path: '" + Shared.file("fields/real/sst-ostia-monthly.nc") + "'}";
    Scenario july =
        Scenario.load("pm25", field, "field.index.time=27", "plant.start={lon: -10, lat: 0}");
    double first = july.site().field().value(0, 0, 0);
    double next =
        Scenario.of(july.document().set("field.index.time=28")).site().field().value(0, 0, 0);
    assertThat(
            Scenario.of(july.document().set("field.blend=true"))
                .site()
                .field()
                .value(0, 0, 3.1 * 86_400))
        .isCloseTo(first + 0.1 * (next - first), within(1e-9));
    assertThatThrownBy(
            () ->
                Scenario.of(
                    july.document()
                        .set("field.blend=true", "field.index.time=52", "duration=2000h")))
        .hasMessageContainingAll("field.blend", "times end");
  }

  @Test
  void aFlightWiderThanTheFlatPlaneBearsGetsAWarning() {
    Site site = Scenario.load("pm25").site();
    assertThat(site.distortionWarning(new double[] {0, 1200e3}, new double[2])).isEmpty();
    assertThat(site.distortionWarning(new double[] {0, 1400e3}, new double[2]).orElseThrow())
        .contains("1.2%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pm25 | plant.start.lon=100 | lon 115.275 to 115.725",
        "pm25 | plant.start.x=0 | either x and y",
        "pm25 | plant.start=anywhere | on-isoline",
        "pm25 | field.value=ozone | no column 'ozone'",
        "pm25 | field.blend=true | no later time step",
        "circle | plant.start={lon: 1, lat: 2} | not tied to the Earth"
      })
  void aWrongFieldOrStartIsBadInput(String example, String assignment, String cause) {
    Cli cli = Cli.run("run", example, "--set", assignment, "--out", folder);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(cause);
  }
}
