package isobench.bench.flight.ardupilot;

import static isobench.bench.flight.ardupilot.Autopilots.assertReplays;
import static isobench.bench.flight.ardupilot.Autopilots.assertSameTrace;
import static isobench.bench.flight.ardupilot.Autopilots.parameters;
import static isobench.bench.flight.ardupilot.Autopilots.run;
import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.SettlingProbe;
import isobench.bench.study.stability.Stability;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Flights under the ArduPlane that ISOBENCH_ARDUPLANE names. Run them in a network namespace, as
 * docs/ardupilot.md shows.
 */
class RealArduPlaneTest {
  @TempDir Path folder;
  private Path arduPlane;
  private Path out;

  @BeforeEach
  void findIt() {
    arduPlane = Autopilots.real();
    out = folder.resolve("out");
  }

  @Test
  void holdsTheCircleAndItsHeightTwiceAlike() {
    String[] changes = {"duration=400", "require.max_distance=1m", "require.max_altitude_error=1m"};
    Cli flown = run("fixed-wing", arduPlane, out, changes);
    run("fixed-wing", arduPlane, folder.resolve("second"), changes);

    assertThat(flown.status()).as(flown.out() + flown.err()).isZero();
    assertSameTrace(out, folder.resolve("second"));
    assertReplays(out);
  }

  @ParameterizedTest
  @CsvSource({"fixed-wing, aerosonde-2012", "x8, x8", "x8, ultrastick-25e"})
  void fliesEachModelInWindAndGusts(String scenario, String model) {
    Cli flown =
        run(
            scenario,
            arduPlane,
            out,
            "plant.model=" + model,
            "duration=150",
            "wind={east: 5, gusts: low-light}",
            "require=",
            "require={after: 100, max_distance: 10m, max_altitude_error: 5m}");

    assertThat(flown.status()).as(flown.out() + flown.err()).isZero();
  }

  /** With three sets of gains and another backend, 1.76 to 1.91 s were measured. */
  @Test
  void itsPredictedMarginIsBorneOutByFlights() {
    Scenario scenario = Scenario.load("fixed-wing", "plant.autopilot.binary=" + arduPlane);
    double predicted = Stability.of(scenario).orElseThrow().margin();
    var probe = new SettlingProbe(scenario, Route.of(scenario).orElseThrow(), 2);

    assertThat(predicted).isBetween(1.76, 1.91);
    assertThat(probe.trouble(0.95 * predicted)).isEmpty();
    assertThat(probe.trouble(1.05 * predicted)).isPresent();
  }

  @Test
  void givesItsOwnReasonNotToArm() throws IOException {
    Cli flown = run("fixed-wing", arduPlane, out, parameters(folder, "SCHED_LOOP_RATE,300"));

    assertThat(flown.status()).isEqualTo(3);
    assertThat(flown.err()).contains("ArduPlane refused to arm: ", "Gyro 0 rate");
  }

  @Test
  void aMisspeltParameterIsNamed() throws IOException {
    Cli flown =
        run("fixed-wing", arduPlane, out, parameters(folder, "THR_MAX,99", "RLL_RATE_PP,0.1"));

    assertThat(flown.status()).isEqualTo(2);
    assertThat(flown.err()).contains("own.param:2: ", "has no parameter RLL_RATE_PP;");
  }

  @Test
  void aGroundStationSeesItAtItsTruePlace() throws Exception {
    try (Station station = new Station(-1)) {
      run("pm25", arduPlane, out, "duration=200", "require=", station.option());

      assertThat(station.sawGuided()).isTrue();
      assertThat(station.heard(Station.NAMED_VALUE)).isNotEmpty();
      assertThat(station.metresOffThePath(out)).isLessThan(2);
    }
  }

  @Test
  void aGroundStationsChangeOfModeFailsTheFlight() throws Exception {
    try (Station station = new Station(12)) {
      Cli flown =
          run(
              "fixed-wing",
              arduPlane,
              out,
              "duration=60",
              "require=",
              "require.max_abs_error=100",
              station.option());

      assertThat(flown.status()).isEqualTo(1);
      assertThat(flown.json().get("notes").toString()).contains("mode LOITER");
    }
  }
}
