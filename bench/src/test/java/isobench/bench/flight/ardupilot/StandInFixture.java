package isobench.bench.flight.ardupilot;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.text.Resources;
import isobench.control.Program;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own copy of the scripted stand-in, which is not ArduPlane. */
abstract class StandInFixture {
  /** For long flights, since each tick is a round trip to another process. */
  static final String FEW_TICKS = "plant.parameters.inner_loop_rate=40";

  private static final String ANY_PYTHON = "/usr/bin/env python3";
  private static String python;

  @TempDir Path folder;
  Path standIn;
  Path out;

  @BeforeEach
  void copyTheStandIn() throws IOException {
    String script = Resources.text("/isobench/ardupilot/stand-in.py");
    standIn = Files.writeString(folder.resolve("stand in"), script.replace(ANY_PYTHON, python()));
    assertThat(standIn.toFile().setExecutable(true)).isTrue();
    out = folder.resolve("out");
  }

  /** A version manager's wrapper takes longer to start than a short flight takes to fly. */
  private static String python() throws IOException {
    if (python == null) {
      String real =
          Program.succeed(Shared.tool("python3"), "-c", "import sys; print(sys.executable)")
              .strip();
      python = real.matches("/\\S+") ? real + " -S" : ANY_PYTHON;
    }
    return python;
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
