package isobench.bench.flight.ardupilot;

import static isobench.bench.flight.ardupilot.Autopilots.assertReplays;
import static isobench.bench.flight.ardupilot.Autopilots.assertSameTrace;
import static isobench.bench.flight.ardupilot.Autopilots.column;
import static isobench.bench.flight.ardupilot.Autopilots.figure;
import static isobench.bench.flight.ardupilot.Autopilots.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Scenario;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flights under the scripted stand-in for ArduPlane. */
class StandInFlightTest extends StandInFixture {
  @Test
  void fliesTwiceAlikeAndReplaysWithTheProgramGone() throws Exception {
    String[] changes = {
      "duration=20",
      "require=",
      "wind={east: 4, gusts: low-light}",
      "link.loss=20%",
      "plant.actual.mass=11.5",
      "plant.instruments={delay: 20ms, rate_noise: 0.01}",
      "faults=[{at: 10, for: 3, vehicle: {part: aileron, stuck_at: 1deg}}]"
    };
    Cli first = fly(changes);
    run("fixed-wing", standIn, folder.resolve("second"), changes);
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(standIn));
    Files.delete(standIn);

    assertThat(first.status()).as(first.err()).isZero();
    assertSameTrace(out, folder.resolve("second"));
    assertThat(column(out, "aileron")[12]).isCloseTo(Math.toRadians(1), within(1e-6));
    assertThat(column(out, "airspeed")[0]).isCloseTo(30, within(1e-6));
    JsonNode autopilot = first.json().get("autopilot");
    assertThat(autopilot.get("version").asText()).isEqualTo("ArduPlane V0-stand-in");
    assertThat(autopilot.get("sha256").asText()).isEqualTo(HexFormat.of().formatHex(digest));
    assertThat(autopilot.findValuesAsText("text"))
        .containsSubsequence(
            "mode MANUAL", "Arm: Waiting for the estimator", "armed", "mode GUIDED");
    assertThat(assertReplays(out).json().get("autopilot")).isEqualTo(autopilot);
    assertThat(assertReplays(folder.resolve("out-again")).json().get("autopilot"))
        .isEqualTo(autopilot);
  }

  @ParameterizedTest
  @CsvSource({"fixed-wing, 30", "x8, 18"})
  void holdsTheBankOfASlowLawsTurnRateBeyondTheLapse(String scenario, double speed)
      throws IOException {
    Cli flown =
        run(
            scenario,
            standIn,
            out,
            "duration=10",
            "require=",
            "sensor.rate=0.1",
            "controller.gains.c1=0.2",
            "controller.gains.c2=0");

    double turnRate = column(out, "turn_rate")[0];
    double bank = -Math.atan(speed * turnRate / 9.81);
    assertThat(Math.abs(bank)).as(flown.err()).isBetween(0.02, 0.3);
    assertThat(column(out, "roll")[1]).isCloseTo(bank, withinPercentage(10));
    assertThat(figure(flown, "max_altitude_error")).isLessThan(1);
  }

  @Test
  void theFailsafeLevelsTheWings() throws IOException {
    Cli flown =
        fly(
            "duration=9",
            "require=",
            "failsafe={after: 2s, action: straight}",
            "faults=[{at: 3, link: {loss: 100%}}]");

    assertThat(flown.json().at("/link/failsafes").asInt()).isEqualTo(1);
    double[] roll = column(out, "roll");
    assertThat(Math.abs(roll[2])).isGreaterThan(0.05);
    assertThat(roll[9]).isCloseTo(0, within(0.005));
  }

  @Test
  void aFlightInRealTimeReplays() {
    Cli flown =
        fly(
            "duration=5",
            "require=",
            "--clock=realtime",
            "realtime={speed: 20, warm_up: 20ms}",
            "link={samples: {delay: 125ms}, commands: {delay: 30ms}}");

    assertThat(flown.status()).as(flown.err()).isZero();
    assertReplays(out);
  }

  @Test
  void aGroundStationSeesTheReadingAndTheTruePlace() throws Exception {
    try (Station station = new Station(-1)) {
      run("pm25", standIn, out, "duration=30", "require=", station.option());

      assertThat(station.sawGuided()).isTrue();
      ByteBuffer named = station.heard(Station.NAMED_VALUE).get(0);
      assertThat(UTF_8.decode(named.slice(8, 8)).toString()).isEqualTo("reading\0");
      assertThat(named.getFloat(4)).isEqualTo((float) column(out, "reading")[0]);
      assertThat(station.metresOffThePath(out)).isLessThan(1);
    }
  }

  @Test
  void makesNoGarbageInFlight() {
    Scenario scenario =
        Scenario.load("pm25", "duration=40", "require=", "plant.autopilot.binary=" + standIn);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] allocated = new long[41];
    FlightObserver meter =
        new FlightObserver() {
          @Override
          public void sampled(Row row) {
            allocated[(int) row.seq] = threads.getCurrentThreadAllocatedBytes();
          }
        };

    assertThat(new Flight(scenario).observer(meter).fly().outcome().broke()).isEmpty();
    // In the median second, since loading a class or compiling a method allocates once.
    long[] bytes =
        IntStream.range(1, 41).mapToLong(i -> allocated[i] - allocated[i - 1]).sorted().toArray();
    assertThat(bytes[20]).isZero();
  }
}
