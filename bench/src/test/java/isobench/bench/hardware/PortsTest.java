package isobench.bench.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.cli.Cli;
import isobench.bench.flight.connect.Flown;
import isobench.bench.flight.connect.Served;
import isobench.control.Program;
import isobench.control.Shared;
import isobench.wire.Transport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The law's ports to C and Python, as programs on UDP. */
@Timeout(300)
class PortsTest {
  @TempDir Path folder;

  @Test
  void theCodeInCPassesItsOwnTestsAndFuzzingUnderTheSanitizers() throws IOException {
    assertThat(Programs.make("cc", "test")).contains("passed in 32-bit", "passed in 64-bit");
  }

  @Test
  void theDaemonConformsAndFlies() throws IOException {
    try (Served daemon = Programs.serve(Programs.daemon())) {
      assertConforms(daemon, 0);
      assertFliesAsJavaDoes(daemon);
    }
  }

  @Test
  void theDaemonForAarch64ConformsOnAnEmulator() throws IOException {
    try (Served daemon = Programs.serve(Shared.tool("qemu-aarch64"), Programs.armDaemon())) {
      assertConforms(daemon, 0);
    }
  }

  @Test
  void theExampleInPythonConformsAndFlies() throws IOException {
    try (Served python = Programs.python()) {
      assertConforms(python, 8);
      assertFliesAsJavaDoes(python);
    }
  }

  @Test
  void singlePrecisionCostsLittleOnTheRealMap() throws IOException {
    Path map = Shared.file("fields/real/pm25-north-china.csv");
    List<String> lap =
        List.of(
            "fixed-wing",
            "--set",
            "field={type: file, value: PM2.5, path: '" + map + "'}",
            "--set",
            "plant.start={lon: 115.736942, lat: 38.609349, heading: -90deg}",
            "--set",
            "controller={level: 150, gains: {c1: 2, c2: 0.06, c3: 0.012, c4: 0.16}}",
            "--set",
            "duration=4800",
            "--set",
            "require={after: 600}");
    try (Served daemon = Programs.serve(Programs.floatDaemon())) {
      double inDouble = Flown.against("in-process", lap, folder).steadyError();
      assertThat(Flown.against(daemon.where(), lap, folder).steadyError())
          .isCloseTo(inDouble, withinPercentage(1))
          .isNotCloseTo(inDouble, withinPercentage(1e-6));
    }
  }

  @Test
  void theDaemonNamesATakenPortAndABadAddress() throws IOException {
    Path program = Programs.daemon();
    try (Served daemon = Programs.serve(program)) {
      Program.Ended taken = Program.run(program, "--listen", daemon.where().replace("udp://", ""));
      assertThat(taken.status()).isEqualTo(3);
      assertThat(taken.output()).contains("cannot listen on " + daemon.where());
    }
    for (String address : List.of("", ":", "[:1", "127.0.0.1", "127.0.0.1:65536", "127.0.0.1:1x")) {
      assertThat(Program.run(program, "--listen", address).status()).as(address).isEqualTo(2);
    }
  }

  static void assertConforms(Served controller, int declined) throws IOException {
    Cli run = Cli.run("conform", controller.where(), "--timeout", 60);
    assertThat(run.out() + run.err()).contains("PASS", " 0 failed, " + declined + " declined");
    assertThat(run.status()).isZero();
    assertThat(
            Cli.run("conform", controller.where(), "--protocol-only", "--parameter", "k=1").out())
        .contains("refused", "no parameters");
    try (Transport transport = Programs.connect(controller)) {
      Refusals.assertGivenBy(transport);
    }
  }

  private void assertFliesAsJavaDoes(Served controller) throws IOException {
    assertThat(Flown.against(controller.where(), FirmwareTest.FIXED_WING, folder).steadyError())
        .isCloseTo(
            Flown.against("in-process", FirmwareTest.FIXED_WING, folder).steadyError(),
            withinPercentage(1e-4));
  }
}
