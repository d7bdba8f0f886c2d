package isobench.bench.flight.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.bench.study.stability.VerdictsTest;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flights that hold the isoline, and that nobody should fly. */
class EnvelopeTest {
  @TempDir Path out;

  private Cli run(Object scenario, String... assignments) {
    return Cli.fly(
        scenario,
        out,
        Stream.concat(Stream.of("--json"), Stream.of(assignments)).toArray(String[]::new));
  }

  private static Map<String, JsonNode> requirements(Cli run, boolean passed) {
    Map<String, JsonNode> found = new HashMap<>();
    for (JsonNode each : run.json().get("requirements")) {
      if (each.get("passed").asBoolean() == passed) {
        found.put(each.get("key").asText(), each);
      }
    }
    return found;
  }

  private List<Map<String, Double>> trace() throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("trace.csv"));
    String[] names = lines.get(0).split(",", -1);
    List<Map<String, Double>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, Double> row = new LinkedHashMap<>();
      for (int i = 0; i < names.length; i++) {
        row.put(names[i], cells[i].isEmpty() ? null : Double.valueOf(cells[i]));
      }
      rows.add(row);
    }
    return rows;
  }

  @Test
  void aDiveFailsOnItsHeight() {
    Cli run = run(VerdictsTest.file("dive-passes"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(requirements(run, false).get("max_altitude_error").get("value").asDouble())
        .isCloseTo(472, within(1.0));
  }

  @Test
  void aDeadEngineFailsOnHeightAndAirspeed() {
    Cli run = run(Shared.file("verdicts/dead-engine-passes.yaml"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(requirements(run, false)).containsOnlyKeys("max_altitude_error", "min_airspeed");
    assertThat(requirements(run, false).get("max_altitude_error").get("value").asDouble())
        .isCloseTo(731, within(1.0));
  }

  @Test
  void aKeyOfTheUsersOwnReplacesItsDefaultAndNoOther() {
    String[] gliding = {
      "duration=400",
      "plant.altitude=1000",
      "faults=[{at: 200, vehicle: {part: throttle, stuck_at: 0}}]",
      "require={max_altitude_error: 2km}"
    };

    assertThat(requirements(run("fixed-wing", gliding), false)).containsOnlyKeys("min_airspeed");
  }

  @Test
  void theDefaultsCanBeLiftedAndAreNotListedWhileTheyHold() {
    assertThat(run(VerdictsTest.file("dive-passes"), "require.envelope=false").status()).isZero();
    assertThat(requirements(run("fixed-wing", "duration=20", "require={max_bank: 40deg}"), true))
        .containsOnlyKeys("max_bank");
  }

  @Test
  void aFlightWithNoRequirementIsToldThatNothingHeldIt() {
    Cli run = run(VerdictsTest.file("dive-passes"), "require=");

    assertThat(run.status()).isZero();
    assertThat(run.json().get("notes").toString()).contains("envelope");
  }

  @Test
  void aDipBetweenTwoSamplesIsSeen() throws IOException {
    Cli run =
        run(
            "fixed-wing",
            "duration=100",
            "sensor.rate=0.02",
            "controller.gains={c1: 0.001, c2: 0, c3: 0.2, c4: 2}",
            "faults=[{at: 5, for: 2, vehicle: {part: elevator, stuck_at: 0}}]",
            "require={max_altitude_error: 1}");

    assertThat(trace())
        .allSatisfy(row -> assertThat(row.get("altitude")).isCloseTo(100, within(0.5)));
    assertThat(requirements(run, false)).containsKey("max_altitude_error");
  }

  @Test
  void saturationIsTheShareOfTheWindowOnAStop() {
    Cli run =
        run(
            "fixed-wing",
            "duration=20",
            "plant.parameters.surface_limit=4deg",
            "plant.altitude=1000",
            "faults=[{at: 15, vehicle: {part: rudder, stuck_at: 4deg}}]",
            "require={after: 10, max_saturation: 5%}");

    assertThat(requirements(run, false).get("max_saturation").get("value").asDouble())
        .isCloseTo(0.5, within(0.02));
  }

  @Test
  void aQuadrotorThatHangsLowFails() {
    Cli run =
        run(
            "crazyflie",
            "duration=20",
            "plant.altitude=3",
            "plant.parameters.height_kp=3",
            "plant.actual.mass=0.036",
            "require={max_tilt: 30deg}");

    // With no integral in its height loop it settles g × 0.2 / 3 low.
    assertThat(requirements(run, false).get("max_altitude_error").get("value").asDouble())
        .isCloseTo(0.654, within(0.01));
  }

  @Test
  void theTraceGainsItsColumnsAfterTheOldOnes() throws IOException {
    run(
        "fixed-wing",
        "duration=3",
        "plant.speed=25",
        "sensor.bias=2",
        "require=",
        "faults=[{at: 2, sensor: {dropout: 1}}]");

    Map<String, Double> first = trace().get(0);
    assertThat(first.keySet())
        .endsWith(
            "turn_rate",
            "reading",
            "airspeed",
            "alpha",
            "elevator",
            "aileron",
            "rudder",
            "throttle");
    assertThat(first.get("reading")).isCloseTo(first.get("value") + 2, within(1e-9));
    assertThat(trace().get(2).get("reading")).isNull();
    // The trim at 25 m/s, by the reference model.
    assertThat(first.get("airspeed")).isCloseTo(25, within(1e-9));
    assertThat(first.get("alpha")).isCloseTo(Math.toRadians(2.85), within(2e-4));
    assertThat(first.get("throttle")).isCloseTo(0.77, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "circle, max_altitude_error=1",
    "crazyflie, max_alpha=10deg",
    "crazyflie, min_airspeed=1",
    "circle, max_saturation=5%"
  })
  void aBoundOnWhatTheVehicleLacksIsRefused(String example, String bound) {
    Cli run = run(example, "require." + bound);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(bound.substring(0, bound.indexOf('=')));
  }
}
