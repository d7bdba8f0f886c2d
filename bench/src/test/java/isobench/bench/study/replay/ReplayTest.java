package isobench.bench.study.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.run.RunRecorder;
import isobench.control.Controller;
import isobench.control.Laws;
import isobench.wire.ControllerServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  private static final String BAD_LINK =
      "link={delay: 9ms, jitter: 9ms, loss: 9%, duplicate: 9%, reorder: 9%, samples: {delay: 9ms, jitter: 9ms, loss: 9%, duplicate: 9%}}";

  @TempDir Path folder;

  private Cli run(String example, String... settings) {
    Stream<String> usual = Stream.of("--json", "require=", "duration=3", "realtime.warm_up=0");
    return Cli.fly(
        example, in("first"), Stream.concat(usual, Stream.of(settings)).toArray(String[]::new));
  }

  private Cli replay(Object log, Object... more) {
    Object[] args = {"replay", log, "--json", "--out", in("again")};
    return Cli.run(Stream.concat(Stream.of(args), Stream.of(more)).toArray());
  }

  private Path in(String name) {
    return folder.resolve(name);
  }

  private void assertSameTrace() {
    assertThat(in("again/trace.csv")).hasSameBinaryContentAs(in("first/trace.csv"));
  }

  private void assertReplaysExactly(Cli first) {
    Cli again = replay(in("first"));
    assertThat(again.status()).as(again.err()).isEqualTo(first.status());
    assertSameTrace();
    assertThat(again.json().at("/replay/identical").asBoolean()).isTrue();
    assertThat(figures(again)).isEqualTo(figures(first));
  }

  private static JsonNode figures(Cli run) {
    ObjectNode summary = (ObjectNode) run.json();
    if (summary.get("timing") instanceof ObjectNode timing) {
      timing.remove("granted");
    }
    return summary.retain("verdict", "samples", "tracking", "link", "timing");
  }

  /** Delays of whole periods make frames meet at one instant, where their order matters most. */
  @ParameterizedTest
  @ValueSource(strings = {"circle", "single-integrator", "crazyflie-firmware", "fixed-wing"})
  void anyFaultsReplayBitForBitAndSoDoesTheSameController(String example) {
    Random random = new Random(example.hashCode());
    List<String> delays = List.of("0", "20ms", "40ms", "7ms");
    for (int round = 0; round < 3; round++) {
      Cli first =
          run(
              example,
              "seed=" + round,
              "sensor={rate: 50, noise: 0.001, dropout: 5%}",
              "failsafe.after=60ms",
              "link={loss: 9%, duplicate: 9%, samples: {loss: 9%, reorder: 9%, duplicate: 9%}}",
              "faults=[{at: 1, for: 0.5, link: {samples: {delay: %s}}}, {at: 1.3, for: 1, link: {delay: %s}}, {at: 2.5, link: {jitter: 30ms, samples: {jitter: 30ms}}}]"
                  .formatted(delays.get(random.nextInt(4)), delays.get(random.nextInt(4))));
      assertReplaysExactly(first);
      assertThat(replay(in("first"), "--controller", "in-process").status()).isZero();
      assertSameTrace();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lockstep", "lockstep-timed", "realtime"})
  void everyClockReplaysWithItsTimings(String clock) {
    var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    Cli first;
    try (var server = ControllerServer.listen(anyPort, Laws::create)) {
      first =
          run(
              "crazyflie",
              "clock=" + clock,
              "controller.where=" + server,
              "duration=0.5",
              BAD_LINK);
    }

    assertThat(first.json().get("timing")).isNotEmpty();
    assertReplaysExactly(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skip", "catch-up"})
  void aBenchThatCannotKeepUpReplaysWithItsOverruns(String policy) {
    Cli first = run("circle", "clock=realtime", "realtime.speed=1e6", "realtime.overrun=" + policy);
    assertThat(first.json().at("/timing/overruns").asInt()).isPositive();
    assertReplaysExactly(first);
  }

  @Test
  void aReplayHasALogOfItsOwn() throws IOException {
    run("circle", BAD_LINK);
    replay(in("first"));
    Files.move(in("again"), in("second"));
    assertThat(replay(in("second"), "--controller", "in-process").status()).isZero();
    assertSameTrace();
  }

  @Test
  void aRunThatBrokeBreaksAgainAtTheSamePlace() {
    Cli first = run("crazyflie-firmware", "faults=[{at: 1, vehicle: {part: rotor1, strength: 0}}]");
    assertThat(first.status()).isEqualTo(3);
    assertReplaysExactly(first);
    assertThat(replay(in("first")).err()).contains("as recorded, the quadrotor crashed");
    Cli mended = replay(in("first"), "--set", "faults=");
    assertThat(mended.status()).isZero();
    assertThat(mended.out()).contains("the log ends where its run broke");
  }

  @Test
  void anotherControllerMeetsTheSameDelaysAndLossesAndBothAreShown() throws IOException {
    JsonNode recorded = run("circle", BAD_LINK).json();
    JsonNode other =
        replay(in("first"), "--controller", "spawn", "--set", "controller.gains.c1=7").json();
    assertThat(other.at("/replay/identical").asBoolean()).isFalse();
    assertThat(other.at("/replay/recorded/rms_error"))
        .isEqualTo(recorded.at("/tracking/rms_error"));
    assertThat(other.at("/timing/round_trip_us")).isEqualTo(recorded.at("/timing/round_trip_us"));
    assertThat(other.at("/link/lost")).isEqualTo(recorded.at("/link/lost"));
    assertThat(Files.readString(in("again/report.html"))).contains("Beside the log", "recorded");
    // The seed gives the same faults to a plain run, which is an independent way to this flight.
    run("circle", BAD_LINK, "controller.gains.c1=7");
    assertSameTrace();
  }

  @Test
  void aLogThatIsCutShortReplaysAsFarAsItGoes() throws IOException {
    run("circle", "link.delay=50ms");
    byte[] log = Files.readAllBytes(in("first/run.mcap"));
    Cli again = replay(Files.write(in("cut.mcap"), Arrays.copyOf(log, log.length / 2)));
    assertThat(again.err()).contains("cut.mcap: the log is cut short at byte " + log.length / 2);
    assertThat(again.json().get("completed").asBoolean()).isFalse();
    assertThat(again.json().at("/link/lost").asInt()).isZero();
    List<String> rows = Files.readAllLines(in("again/trace.csv"));
    assertThat(rows).hasSizeBetween(140, 190); // of 301; indexes follow their chunks
    assertThat(Files.readAllLines(in("first/trace.csv"))).startsWith(rows.toArray(String[]::new));
    assertThat(replay(Files.move(in("again"), in("second"))).err()).contains("the log ends early");
  }

  @Test
  void aKilledRunHasLoggedWhatItsTraceShows() throws Exception {
    Process flight =
        Cli.process(
                Cli.flight(
                    "fixed-wing",
                    in("first"),
                    "--clock=realtime",
                    "sensor.rate=10",
                    "realtime.warm_up=0"))
            .start();
    try {
      // So few rows fill no buffer: only a flush can have brought them to the disk.
      while (flight.isAlive() && in("first/trace.csv").toFile().length() < 800) {
        Thread.sleep(20);
      }
    } finally {
      flight.destroyForcibly().waitFor();
    }
    assertThat(replay(in("first")).err()).contains("cut short");
    assertThat(Files.readString(in("first/trace.csv"))).hasSizeBetween(800, 30_000);
    assertThat(Files.readString(in("again/trace.csv")))
        .startsWith(Files.readString(in("first/trace.csv")));
  }

  @Test
  void aReplayThatDiffersFailsAndSaysFromWhen() throws IOException {
    run("fixed-wing", "duration=20", "faults=[{at: 11, vehicle: {part: aileron, strength: 0.5}}]");
    // As if the physics had changed since: the log's scenario no longer gives the log's flight.
    Path log = in("first/run.mcap");
    Files.writeString(
        log, Files.readString(log, ISO_8859_1).replace("at: 11", "at: 12"), ISO_8859_1);
    Cli again = replay(log);
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.json().at("/replay/differs_from").asDouble()).isEqualTo(12);
    assertThat(again.err()).contains("its checksum does not match");
  }

  @Test
  void needsNeitherTheJarNorTheHistogram() throws IOException {
    run("circle", BAD_LINK);
    Path histogram = Files.move(in("first/timing.hlog"), in("link.hlog"));
    Path jar = Files.createFile(in("mine.jar"));
    Scenario own =
        Scenario.load(
            "circle",
            "require=",
            "duration=3",
            "controller.gains=",
            "controller.jar=" + jar,
            "link.histogram=" + histogram);
    Controller law = Laws.create(Scenario.load("circle").setup());
    RunRecorder.fly(new Flight(own).controller(setup -> law), in("first"), "");
    Files.delete(jar);
    Files.delete(histogram);
    Cli again = replay(in("first"));
    assertThat(again.status()).as(again.err()).isZero();
    assertThat(again.json().at("/timing/round_trip_us/p50").asDouble()).isGreaterThan(1000);
    assertSameTrace();
  }

  @Test
  void findsAMovedMapAndNamesOneThatChanged() throws IOException {
    StringBuilder csv = new StringBuilder("x,y,value\n");
    for (int i = 0; i < 100; i++) {
      csv.append(i % 10 * 300 + "," + i / 10 * 300 + "," + (30 + i % 10) + "\n");
    }
    Path map = Files.writeString(Files.createDirectory(in("maps")).resolve("slope.csv"), csv);
    String field = "field={type: file, crs: metres, path: " + map + "}";
    assertThat(run("fixed-wing", field, "plant.start.y=1500").status()).isZero();

    Files.createDirectory(in("moved"));
    Files.move(in("maps"), in("moved/maps"));
    Files.copy(in("first/run.mcap"), Files.createDirectory(in("moved/first")).resolve("run.mcap"));
    assertThat(replay(in("moved/first")).out()).contains("was found, unchanged, at");
    assertSameTrace();

    assertThat(replay(in("first")).err()).contains(map + " is gone");
    assertThat(replay(in("first"), "--set", "field.path=" + in("moved/maps/slope.csv")).status())
        .isZero();
    assertSameTrace();

    Files.createDirectory(in("maps"));
    Files.writeString(map, csv.toString().replace(",35\n", ",35.5\n"));
    Cli changed = replay(in("first"));
    assertThat(changed.status()).isEqualTo(2);
    assertThat(changed.err()).contains(map + ": the map has changed since the run");
    assertThat(replay(in("first"), "--set", "field.path=" + map).out()).contains("has changed");
  }

  @Test
  void neverReplacesItsOwnLog() throws IOException {
    run("circle");
    byte[] log = Files.readAllBytes(in("first/run.mcap"));
    Files.createSymbolicLink(in("again"), in("first"));
    Cli again = replay(in("first/run.mcap"));
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("holds the log itself");
    assertThat(in("first/run.mcap")).hasBinaryContent(log);
  }

  @Test
  void refusesWhatItCouldOnlyIgnore() {
    run("circle");
    assertThat(replay(in("first"), "--set", "link.delay=1").err()).contains("recorded delays");
    assertThat(replay(in("first"), "--clock", "realtime").err()).contains("recorded delays");
    assertThat(replay(in("first"), "--set", "controller.level=1").err()).contains("--controller");
    assertThat(replay(in("first"), "--set", "sensor.rate=10").err()).contains("10 ms apart");
    assertThat(replay(in("first/trace.csv")).err()).contains("not an MCAP file");
    assertThat(replay(in("none.mcap")).err()).contains("none.mcap: cannot be read");
  }

  /** Physics may be rounded otherwise since, so its trace is held to a micrometre and no less. */
  @Test
  void aLogOfFormatOneStillReplays() {
    JsonNode again = replay("src/test/resources/isobench/format-1/run.mcap").json();
    assertThat(again.get("samples").asInt()).isEqualTo(41);
    assertThat(again.at("/replay/cut_short").asBoolean(true)).isFalse();
    assertThat(again.at("/replay/max_separation").asDouble(0)).isLessThan(1e-6);
    assertThat(again.at("/link/lost").asInt()).isEqualTo(5);
  }

  /** Every later release must read these two. Never record them again. */
  @ParameterizedTest
  @CsvSource({"real-parts.mcap, 21", "stand-in.mcap, 4"})
  void aLogOfFormatTwoStillReplays(String log, int samples) {
    JsonNode again = replay("src/test/resources/isobench/format-2/" + log).json();
    assertThat(again.get("samples").asInt()).isEqualTo(samples);
    assertThat(again.at("/replay/cut_short").asBoolean(true)).isFalse();
    assertThat(again.at("/replay/identical").asBoolean()).isTrue();
  }
}
