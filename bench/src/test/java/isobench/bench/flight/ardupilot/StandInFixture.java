package isobench.bench.flight.ardupilot;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.text.Resources;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own copy of the scripted stand-in, which is not ArduPlane. */
abstract class StandInFixture {
  /** For a long flight whose quality does not matter. */
  static final String FEW_TICKS = "plant.parameters.inner_loop_rate=40";

  @TempDir Path folder;
  Path standIn;
  Path out;

  @BeforeEach
  void copyTheStandIn() throws IOException {
    Shared.tool("python3");
    standIn =
        Files.write(folder.resolve("stand in"), Resources.bytes("/isobench/ardupilot/stand-in.py"));
    assertThat(standIn.toFile().setExecutable(true)).isTrue();
    out = folder.resolve("out");
  }

  @AfterEach
  void noneOutlivesItsRun() {
    assertThat(ProcessHandle.current().descendants().filter(this::isOurs)).isEmpty();
  }

  private boolean isOurs(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains(standIn.toString());
  }

  /** Flies the fixed-wing example under it, into {@link #out}. */
  Cli fly(String... changes) {
    return Autopilots.run("fixed-wing", standIn, out, changes);
  }
}
