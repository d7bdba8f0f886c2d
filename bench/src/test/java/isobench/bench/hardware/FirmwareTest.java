package isobench.bench.hardware;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.cli.Cli;
import isobench.bench.flight.connect.Flown;
import isobench.bench.flight.connect.Links;
import isobench.bench.flight.connect.Served;
import isobench.bench.scenario.Where;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Program;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.control.Shared;
import isobench.wire.Answer;
import isobench.wire.Link;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The firmware on QEMU's STM32F405, over a pseudo-terminal. */
@Timeout(300)
class FirmwareTest {
  /** In wind, so that the steady error is the law's and not mere rounding. */
  static final List<String> FIXED_WING =
      List.of("fixed-wing", "--set", "wind.east=5", "--set", "duration=350");

  private static final List<String> CRAZYFLIE =
      List.of("crazyflie-realtime", "--set", "sensor.rate=50", "--set", "duration=11");

  @TempDir Path folder;
  private Served board;

  @BeforeEach
  void powerUp() throws IOException {
    board = Served.start(Programs.emulator("pty", "stdio"));
  }

  @AfterEach
  void powerDown() throws IOException {
    if (board != null) {
      board.close();
    }
  }

  @Test
  void conformsWithEveryOptionAndFitsItsMemory() throws IOException {
    PortsTest.assertConforms(board, 0);
    String table = Program.succeed(Shared.tool("arm-none-eabi-size"), Programs.firmware());
    var sizes = new Scanner(table.lines().toList().get(1));
    int text = sizes.nextInt();
    int data = sizes.nextInt();
    assertThat(text + data).as("flash").isLessThanOrEqualTo(32 * 1024);
    assertThat(data + sizes.nextInt()).as("RAM, with the stack").isLessThanOrEqualTo(4 * 1024);
  }

  @Test
  void fliesBothRigidBodiesAsTheJavaControllerDoes() throws IOException {
    for (List<String> scenario : List.of(FIXED_WING, under("lockstep"))) {
      Flown flown = Flown.against(board.where(), scenario, folder);
      assertThat(flown.steadyError())
          .isCloseTo(
              Flown.against("in-process", scenario, folder).steadyError(), withinPercentage(10));
      assertThat(flown.passed()).isTrue();
      assertThat(flown.figure("/link/restarts")).as("faults, as of a stack too small").isZero();
    }
  }

  @Test
  void fliesTheCrazyflieWithItsRoundTripsCharged() throws IOException {
    Flown flown = Flown.against(board.where(), under("lockstep-timed"), folder);
    // How well it tracks depends on how busy this machine is, so only gross failure is judged.
    assertThat(flown.figure("/tracking/laps")).isGreaterThan(0.5);
    assertThat(flown.figure("/timing/round_trip_us/p50")).isPositive();
  }

  @Test
  @Timeout(120)
  void isSetUpAgainAfterAReset() throws IOException {

    try (Link link = Links.open(Where.parse(board.where()))) {
      link.begin(new Setup(CommandKind.TURN_RATE, 20, 0.5, 10_000_000, new Gains(10, 1, 0.3, 1)));
      // Repeats of the Setup may still be on the line, and would hide the reset. An answer to a
      // sample shows that they have all been read.
      var answer = new Answer();
      assertThat(link.exchange(new Sample().set(0, 0, 21), answer)).isTrue();
      OutputStream monitor = board.process().getOutputStream();
      monitor.write("system_reset\n".getBytes(US_ASCII));
      monitor.flush();
      for (long seq = 1; link.counts().restarts() == 0; seq++) {
        assertThat(link.exchange(new Sample().set(seq, seq * 10_000_000, 21), answer)).isTrue();
      }
      // A first command, with no integral yet.
      assertThat(answer.command().turnRate()).isCloseTo(3 * Math.tanh(1), withinPercentage(1e-3));
    }
  }

  @Test
  void aSignalEndsARunAsInterruptedAndNotAsUnplugged() throws IOException {
    Process run =
        Cli.process("run", "crazyflie", "--controller", board.where(), "--out", folder).start();
    try (BufferedReader errors = run.errorReader(US_ASCII)) {
      assertThat(errors.lines().anyMatch(line -> line.contains("bytes a second"))).isTrue();
      run.toHandle().destroy();
      assertThat(errors.lines()).singleElement().asString().contains("interrupted");
    } finally {
      run.destroyForcibly();
    }
  }

  @Test
  void aNoisyLineLeavesTheTraceAlone() throws IOException {
    List<String> scenario =
        List.of("fixed-wing", "--set", "duration=150", "--set", "require.after=100");
    Path socat = Shared.tool("socat");
    Process noisyBoard = Programs.emulator("stdio", "none").start();
    Path device = folder.resolve("line");
    Process line = Program.command(socat, "-d", "-d", "pty,rawer,link=" + device, "stdio").start();
    try {
      assertThat(
              line.errorReader(US_ASCII).lines().anyMatch(note -> note.contains("starting data")))
          .isTrue();
      corrupt(line.getInputStream(), noisyBoard.getOutputStream(), 1);
      corrupt(noisyBoard.getInputStream(), line.getOutputStream(), 2);
      Flown noisy = Flown.against("serial:" + device, scenario, folder);
      assertThat(noisy.trace()).isEqualTo(Flown.against(board.where(), scenario, folder).trace());
      assertThat(noisy.figure("/link/rejected")).isGreaterThan(3);
    } finally {
      noisyBoard.destroyForcibly();
      line.destroy(); // politely, so that it removes its link
      line.onExit().join();
    }
  }

  private static List<String> under(String clock) {
    return Stream.concat(
            CRAZYFLIE.stream(), Stream.of("--clock", clock, "--set", "realtime.warm_up=0"))
        .toList();
  }

  /** Copies bytes on a thread of its own, and spoils one in 300. */
  private static void corrupt(InputStream from, OutputStream to, long seed) {
    var random = new Random(seed);
    Runnable copy =
        () -> {
          try {
            for (int next; (next = from.read()) >= 0; ) {
              to.write(random.nextInt(300) == 0 ? random.nextInt(256) : next);
              if (from.available() == 0) {
                to.flush();
              }
            }
          } catch (IOException ended) {
            // The test is over.
          }
        };
    new Thread(copy).start();
  }
}
