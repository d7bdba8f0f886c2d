package isobench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.control.ControllerFactory;
import isobench.control.Laws;
import isobench.wire.ControllerServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path out;

  @Test
  void theFilesHoldWhatTheyPromise() throws IOException {
    Cli run = Cli.fly("circle", out, "duration=2", "require=", "--json");
    JsonNode summary = run.json();
    assertThat(new ObjectMapper().readTree(out.resolve("summary.json").toFile()))
        .isEqualTo(summary);
    assertThat(summary.get("verdict").asText()).isEqualTo("pass");
    assertThat(summary.get("steps").asLong()).isEqualTo(200);
    assertThat(
            List.of(
                "/wall_time",
                "/tracking/max_abs_error",
                "/tracking/rms_error",
                "/link/lost",
                "/link/stale",
                "/link/rejected"))
        .allMatch(path -> summary.at(path).isNumber());
    List<String> trace = Files.readAllLines(out.resolve("trace.csv"));
    assertThat(trace)
        .hasSize(202)
        .startsWith("t,x,y,altitude,heading,speed,roll,pitch,value,error,turn_rate,reading");
    // 30·exp(−√2) is 7.2935, and the first command is 10 × 0.3·tanh(−12.7).
    assertThat(trace.get(1))
        .matches(
            "0,15,-5,[\\d.]+,1.88495559215,0.5,0,0,7.293502\\d+,-12.70649\\d+,-2.9999999\\d+,7.293502\\d+");
  }

  @Test
  void aRealTimeRunReportsItsTimingAndWhatWasGranted() {
    Cli run =
        Cli.fly(
            "circle",
            out,
            "--clock=realtime",
            "--controller=spawn",
            "--json",
            "duration=0.3",
            "require=",
            "realtime={warm_up: 100ms, cpu: 1023}");
    JsonNode timing = run.json().get("timing");
    assertThat(timing.at("/lateness_us/count").asLong()).isEqualTo(31);
    assertThat(timing.get("lateness_us").fieldNames())
        .toIterable()
        .contains("p50", "p99", "p999", "max");
    assertThat(timing.at("/granted/cpu").asText()).contains("CPU 1023: refused");
    assertThat(out.resolve("timing.hlog"))
        .content()
        .contains("Tag=lateness,", "Tag=gc_pause,", "Tag=floor,");
  }

  @Test
  void aControllerThatTheBenchDidNotStartSeesNoWarmUp() {
    AtomicInteger runs = new AtomicInteger();
    ControllerFactory counting =
        setup -> {
          runs.incrementAndGet();
          return Laws.create(setup);
        };
    try (var server =
        ControllerServer.listen(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), counting)) {
      Cli run =
          Cli.fly(
              "circle",
              out,
              "--clock=lockstep-timed",
              "--controller=" + server,
              "--json",
              "duration=1",
              "require=",
              "realtime.warm_up=100ms");
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.json().at("/timing/round_trip_us/p50").asDouble()).isPositive();
    }
    assertThat(runs).hasValue(1);
  }

  @Test
  void theFloorIsShownBesideARoundTripToAnotherProcessAndLeavesOutInjectedDelay()
      throws IOException {
    Function<String, Cli> timed =
        where ->
            Cli.fly(
                "fixed-wing",
                out,
                "--clock=lockstep-timed",
                "--controller=" + where,
                "duration=200",
                "require=",
                "link.delay=50s",
                "failsafe.action=hold",
                "realtime.warm_up=30ms");
    assertThat(timed.apply("spawn").out()).contains("floor     the bench's own echo took p50 ");
    JsonNode timing =
        new ObjectMapper().readTree(out.resolve("summary.json").toFile()).get("timing");
    assertThat(timing.at("/floor_us/count").asLong()).isGreaterThanOrEqualTo(10);
    assertThat(timing.at("/floor_us/max").asDouble()).isStrictlyBetween(0.0, 49e6);
    assertThat(timing.at("/round_trip_us/p50").asDouble()).isGreaterThan(49e6);
    assertThat(timing.at("/granted/compiler").asText()).isEqualTo("free to run");
    assertThat(out.resolve("report.html")).content().contains("s floor");

    assertThat(timed.apply("in-process").out()).contains("round trip").doesNotContain("floor");
  }

  @Test
  void aFailedRequirementGivesStatusOneAndItsFigure() {
    Cli run = Cli.run("run", "fixed-wing", "--set", "link.delay=2.5s", "--out", out);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("FAIL fixed-wing: largest error after 300 s is 1.8")
        .contains("largest bank");
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    List<String> commands =
        Cli.run("--help")
            .out()
            .lines()
            .filter(line -> line.matches("  [a-z]+  .*"))
            .map(line -> line.strip().replaceAll(" .*", ""))
            .toList();
    assertThat(commands).contains("run", "model", "campaign").hasSizeGreaterThan(12);
    for (String command : commands) {
      assertThat(Cli.run(command, "--help").out()).contains("Example", "  isobench " + command);
    }
  }

  @Test
  void badUsageGivesStatusTwoAndNoStackTrace() {
    for (Cli run :
        List.of(
            Cli.run(),
            Cli.run("fly"),
            Cli.run("run"),
            Cli.run("run", "nowhere.yaml"),
            Cli.run("examples", "../x"),
            Cli.run("run", "circle", "--clock", "sundial"),
            Cli.run("run", "circle", "--controller", "tcp://x", "--out", out))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).isNotBlank().doesNotContain("\tat ", "Exception");
    }
  }

  @Test
  void aCrashGivesStatusThreeAndKeepsTheRecord() throws IOException {
    Cli run =
        Cli.run(
            "run",
            "crazyflie-firmware",
            "--out",
            out,
            "--set",
            "faults=[{at: 5, vehicle: {part: rotor1, strength: 0}}]");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("crash");
    assertThat(Files.readAllLines(out.resolve("trace.csv")).size()).isBetween(502, 700);
    assertThat(out.resolve("report.html")).content().contains("crash");
  }

  @Test
  @Timeout(120)
  void aSignalEndsTheRunWithItsRecordSoFar() throws Exception {
    Process process =
        Cli.process(Cli.flight("circle", out, "--clock=realtime", "realtime.warm_up=0")).start();
    try {
      Path trace = out.resolve("trace.csv");
      while (!Files.exists(trace) || Files.size(trace) < 1000) {
        assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
      }
      process.toHandle().destroy();
      assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains("interrupted");
      assertThat(process.waitFor()).isEqualTo(3);
      JsonNode summary = new ObjectMapper().readTree(out.resolve("summary.json").toFile());
      assertThat(Files.readAllLines(trace)).hasSize(1 + summary.get("samples").asInt());
      assertThat(out.resolve("report.html")).content().contains("interrupted");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aFullDiskIsNamed() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "needs Linux's /dev/full");
    Files.createSymbolicLink(out.resolve("trace.csv"), Path.of("/dev/full"));
    Cli run = Cli.run("run", "circle", "--out", out);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("trace.csv: cannot be written");
  }

  @Test
  void theOutputFolderKeepsWhatTheBenchDidNotWrite() throws IOException {
    Path notes = Files.writeString(out.resolve("notes.txt"), "mine");
    Path summary = Files.writeString(out.resolve("summary.json"), "mine too");
    assertThat(Cli.run("run", "fixed-wing", "--out", out).err())
        .contains("summary.json: isobench did not write this file");
    assertThat(summary).hasContent("mine too");
    Files.delete(summary);
    assertThat(Cli.run("run", "fixed-wing", "--set", "link.delay=1ms", "--out", out).status())
        .isZero();
    assertThat(out.resolve("timing.hlog")).exists();
    assertThat(Cli.run("run", "fixed-wing", "--out", out).status()).isZero();
    assertThat(out.resolve("timing.hlog")).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @Test
  void noLocaleChangesAResult() throws IOException {
    Locale usual = Locale.getDefault();
    JsonNode expected = Cli.run("run", "faults", "--json", "--out", out.resolve("usual")).json();
    for (String tag : List.of("tr-TR", "ar-EG")) {
      try {
        Locale.setDefault(Locale.forLanguageTag(tag));
        JsonNode summary = Cli.run("run", "faults", "--json", "--out", out.resolve(tag)).json();
        for (String key : List.of("tracking", "timing", "requirements", "reason", "notes")) {
          assertThat(summary.get(key)).isEqualTo(expected.get(key));
        }
      } finally {
        Locale.setDefault(usual);
      }
      assertThat(out.resolve(tag + "/trace.csv"))
          .hasSameBinaryContentAs(out.resolve("usual/trace.csv"));
    }
  }

  @Test
  void theProgressBarIsDrawnOnlyOnATerminal() {
    for (boolean terminal : List.of(true, false)) {
      ByteArrayOutputStream drawn = new ByteArrayOutputStream();
      try (Progress progress = new Progress(new PrintStream(drawn), terminal)) {
        progress.show(0.5, () -> "half");
      }
      assertThat(drawn.toString(StandardCharsets.UTF_8).contains("#-")).isEqualTo(terminal);
    }
  }
}
