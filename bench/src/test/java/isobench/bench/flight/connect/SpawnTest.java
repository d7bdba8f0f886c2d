package isobench.bench.flight.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.Where;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.control.Shared;
import isobench.wire.Answer;
import isobench.wire.Link;
import isobench.wire.LinkFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class SpawnTest {
  private static final Setup SETUP =
      new Setup(CommandKind.TURN_RATE, 20, 0.5, 10_000_000, new Gains(10, 1, 0.3, 1));

  @TempDir Path folder;

  @Test
  void givesTheInProcessTraceAndLeavesNoChild() throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    List<String> scenario = List.of("fixed-wing", "--set", "duration=400");
    assertThat(Flown.against("spawn", scenario, folder).trace())
        .isEqualTo(Flown.against("in-process", scenario, folder).trace());
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }

  @Test
  void theChildOutlivesCtrlCAndItsDeathIsToldAtOnce() throws Exception {
    Path shell = Shared.tool("sh");
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    try (Link link = Links.open(Where.SPAWN)) {
      link.begin(SETUP);
      ProcessHandle child =
          ProcessHandle.current()
              .children()
              .filter(each -> !before.contains(each))
              .findAny()
              .orElseThrow();
      new ProcessBuilder(shell.toString(), "-c", "kill -INT $0; kill -TERM $0", "" + child.pid())
          .start()
          .waitFor();
      TimeUnit.MILLISECONDS.sleep(500); // an untethered JVM would be gone by now
      assertThat(link.exchange(new Sample().set(0, 0, 21), new Answer())).isTrue();
      child.destroyForcibly();
      child.onExit().join();
      assertThatThrownBy(() -> link.exchange(new Sample().set(1, 1, 21), new Answer()))
          .isInstanceOf(LinkFailure.class)
          .hasMessageContaining("the spawned controller ended");
    }
  }

  @Test
  void theChildEndsWhenItsParentIsKilledOutright() throws Exception {
    Process parent =
        Cli.process(Cli.flight("fixed-wing", folder, "--clock=realtime", "--controller=spawn"))
            .redirectErrorStream(true)
            .start();
    try {
      ProcessHandle child = null;
      while (child == null) {
        assertThat(parent.isAlive()).isTrue();
        TimeUnit.MILLISECONDS.sleep(20);
        child = parent.children().filter(SpawnTest::isRunningJava).findAny().orElse(null);
      }
      parent.destroyForcibly();
      while (isRunningJava(child)) {
        TimeUnit.MILLISECONDS.sleep(20);
      }
    } finally {
      parent.destroyForcibly();
    }
  }

  /** An orphan that has ended may wait long to be reaped, but it no longer has a command. */
  private static boolean isRunningJava(ProcessHandle process) {
    return process.info().command().orElse("").endsWith("java");
  }
}
