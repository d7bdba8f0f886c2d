package isobench.bench.flight.ardupilot;

import static isobench.bench.flight.ardupilot.Autopilots.assertReplays;
import static isobench.bench.flight.ardupilot.Autopilots.column;
import static isobench.bench.flight.ardupilot.Autopilots.parameters;
import static isobench.bench.flight.ardupilot.Autopilots.run;
import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes wrong with an autopilot, as the stand-in is scripted to. */
class StandInMishapTest extends StandInFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      STANDIN_DIE 2.5  | ArduPlane ended at 2.5 s, with status 1; its last line was "PANIC: as scripted" | 3
      STANDIN_MUTE 0.2 | its heartbeat had stopped | 5
      """)
  void anAutopilotThatFailsEndsTheRunWithItsRecord(String line, String cause, int rows)
      throws IOException {
    Cli flown = fly(parameters(folder, line));

    assertThat(flown.status()).isEqualTo(3);
    assertThat(flown.err()).contains(cause);
    assertThat(column(out, "t")).hasSize(rows);
    assertThat(assertReplays(out).err()).contains("as recorded", cause);
  }

  @Test
  void aStalledAutopilotIsGivenUp() throws IOException {
    Cli flown = fly("plant.autopilot.timeout=1s", parameters(folder, "STANDIN_STALL 2.5"));

    assertThat(flown.status()).isEqualTo(3);
    assertThat(flown.err()).contains("ArduPlane stalled at 2.5 s: no servo output came for 1 s");
    assertThat(column(out, "t")).hasSize(3);
  }

  @Test
  void aRefusalToArmComesWithItsOwnReason() throws IOException {
    Cli flown = fly(FEW_TICKS, parameters(folder, "STANDIN_REFUSE,1"));

    assertThat(flown.status()).isEqualTo(3);
    assertThat(flown.err()).isEqualTo("isobench: ArduPlane refused to arm: Compass not healthy\n");
    assertThat(out.resolve("report.html")).content().contains("Arm: Compass not healthy");
  }

  @ParameterizedTest
  @CsvSource({
    "STANDIN_RTL 2.5, mode RTL, Fence &lt;b&gt;breached",
    "STANDIN_DISARM 2.5, disarmed, disarmed"
  })
  void aFlightThatTheLawNoLongerFliesFails(String line, String words, String shown)
      throws IOException {
    Cli flown =
        fly("duration=4", "require=", "require.max_abs_error=100", parameters(folder, line));

    assertThat(flown.status()).isEqualTo(1);
    assertThat(flown.json().get("reason").asText()).contains("left GUIDED or disarmed is 1");
    assertThat(flown.json().get("notes").toString()).contains("at 2.5 s: " + words);
    assertThat(out.resolve("report.html")).content().contains(words, shown);
    assertThat(assertReplays(out).status()).isEqualTo(1);
  }

  @Test
  void aGroundStationsOrderReachesItAndIsRecorded() throws Exception {
    try (Station station = new Station(12)) {
      Cli flown =
          fly(
              parameters(folder, "STANDIN_DAWDLE 0.05"),
              "duration=10",
              "require=",
              station.option());

      assertThat(flown.json().get("notes").toString()).contains("mode LOITER");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      RLL_RATE_TYPO,1 | own.param:2: ArduPlane V0-stand-in has no parameter RLL_RATE_TYPO
      THR_MAX,300     | own.param:2: THR_MAX cannot be 300; ArduPlane makes it 44
      RLL_RATE_P,0,08 | own.param:2: expected a name and a number
      """)
  void aWrongLineIsNamed(String line, String cause) throws IOException {
    Cli flown = fly(parameters(folder, "# mine", line));

    assertThat(flown.status()).isEqualTo(2);
    assertThat(flown.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void anotherProgramIsRefusedWithoutBeingStarted() throws IOException {
    Path mark = folder.resolve("started");
    Files.writeString(standIn, "#!/bin/sh\ntouch '" + mark + "'\n");
    Cli other = fly();
    Files.writeString(standIn, "ArduCopter V4.6.2 (1ebd4d99) JSON control interface");
    Cli copter = fly();
    Cli missing = run("fixed-wing", mark, out);

    assertThat(List.of(other, copter, missing)).extracting(Cli::status).containsOnly(2);
    assertThat(other.err()).contains("plant.autopilot.binary", "is not ArduPlane");
    assertThat(copter.err()).contains("is ArduCopter V4.6.2 (1ebd4d99)");
    assertThat(missing.err()).contains("there is no file " + mark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      circle     | seed=1                                  | ArduPlane flies only the fixed-wing
      fixed-wing | plant.parameters.roll_loop_frequency=10 | this tunes the built-in autopilot
      fixed-wing | plant.altitude=12km                     | at most 11000 m
      fixed-wing | --gcs=udp://127.0.0.1                   | expected HOST:PORT
      fixed-wing | --gcs=udp://127.0.0.1:0                 | give the port
      """)
  void aScenarioThatItCannotFlyIsRefused(String scenario, String change, String cause) {
    Cli flown = run(scenario, standIn, out, change);

    assertThat(flown.status()).isEqualTo(2);
    assertThat(flown.err()).contains(cause);
  }

  @Test
  void aKilledRunTakesItsAutopilotAndItsFolderAlong() throws Exception {
    // A stopped autopilot takes no step, so it cannot notice by itself that its parent has gone.
    Process bench =
        Cli.process(
                Cli.flight(
                    "fixed-wing",
                    out,
                    "--autopilot=" + standIn,
                    parameters(folder, "STANDIN_STALL 0"),
                    "plant.autopilot.timeout=1h"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Optional<ProcessHandle> stopped = Optional.empty();
      while (stopped.isEmpty() && !bench.waitFor(100, TimeUnit.MILLISECONDS)) {
        stopped = bench.descendants().filter(StandInMishapTest::isStopped).findAny();
      }
      ProcessHandle autopilot = stopped.orElseThrow();
      Path own = Path.of("/proc/" + autopilot.pid() + "/cwd").toRealPath();
      assertThat(own.resolve("bench.parm")).exists();
      bench.destroyForcibly().waitFor();

      for (int look = 0; look < 3000 && Files.exists(own); look++) {
        Thread.sleep(10);
      }
      assertThat(own).doesNotExist();
      assertThat(autopilot.isAlive()).isFalse();
    } finally {
      bench.destroyForcibly();
    }
  }

  private static boolean isStopped(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/status")).contains("State:\tT");
    } catch (IOException gone) {
      return false;
    }
  }
}
