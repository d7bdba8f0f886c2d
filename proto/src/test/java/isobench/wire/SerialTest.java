package isobench.wire;

import static isobench.control.CommandKind.TURN_RATE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.control.Shared;
import isobench.v1.Frame;
import isobench.v1.Ready;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real serial port: a pseudo-terminal whose far end is socat's standard input and output. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialTest {
  private final Cobs cobs = new Cobs();
  private final byte[] frame = new byte[Transport.LARGEST_FRAME];
  private Process farEnd;

  @TempDir Path folder;

  @AfterEach
  void unplug() {
    if (farEnd != null) {
      farEnd.destroy(); // politely, so that it removes its link
      farEnd.onExit().join();
    }
  }

  @Test
  void anOverloadedLineKeepsItsQueueBoundedAndStopStillArrives() throws IOException {
    List<String> notes = new ArrayList<>();
    long startNs;
    try (var link = new FramedLink(open(9600), Duration.ofMinutes(1), false, notes::add)) {
      var begun = CompletableFuture.runAsync(() -> link.begin(Frames.setup(TURN_RATE)));
      write(Frame.newBuilder().setRun(read().getRun()).setReady(Ready.newBuilder()).build());
      begun.join();
      startNs = System.nanoTime();
      for (int seq = 0; seq < 5000; seq++) {
        link.send(Frames.sample(seq));
      }
    }
    double carried = 960 * (double) (System.nanoTime() - startNs) / 1e9;
    int sampleBytes = 0;
    for (Frame next = read(); !next.hasStop(); next = read()) {
      sampleBytes += next.hasSample() ? next.getSerializedSize() : 0;
    }
    assertThat((double) sampleBytes).isBetween(1.0, carried + 60);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("needs 3400 bytes a second", "carries 960");
  }

  @Test
  void aFarEndThatStopsReadingCannotHoldUpThePlant() throws IOException {
    try (Transport line = open(115_200)) {
      for (int sent = 0; sent < 2000; sent++) { // far more than the pipes on the way can hold
        line.send(frame, frame.length);
        line.receive(frame, 50_000);
      }
      assertThat(line.receive(frame, 0)).isEqualTo(Transport.NOTHING);
    }
  }

  @Test
  void anUnpluggedPortIsAFailure() throws IOException {
    try (var link = new FramedLink(open(115_200), Duration.ofMinutes(1), false, note -> {})) {
      unplug();
      assertThatThrownBy(() -> link.begin(Frames.setup(TURN_RATE)))
          .isInstanceOf(LinkFailure.class)
          .hasMessageContaining("has gone");
    }
  }

  @Test
  void aMissingDeviceOrAPlainFileIsNamedAndLeftAlone() throws IOException {
    assertThatThrownBy(() -> Transport.serial(folder.resolve("null").toString(), 9600))
        .hasMessageEndingWith("null: no such device");
    Path file = Files.writeString(folder.resolve("notes.txt"), "keep");
    assertThatThrownBy(() -> Transport.serial(file.toString(), 9600))
        .hasMessageEndingWith("notes.txt: it is not a serial port");
    assertThat(file).hasContent("keep");
  }

  @Test
  void aBootBannerIsNotCountedButTheSameTextInFlightIs() throws IOException {
    byte[] banner = "Booting v2.1\r\n\0".getBytes(US_ASCII);
    try (var link = new FramedLink(open(115_200), Duration.ofMinutes(1), false, note -> {})) {
      var begun = CompletableFuture.runAsync(() -> link.begin(Frames.setup(TURN_RATE)));
      int run = read().getRun();
      farEnd.getOutputStream().write(banner);
      write(Frame.newBuilder().setRun(run).setReady(Ready.newBuilder()).build());
      begun.join();
      assertThat(link.counts().rejected()).isZero();

      link.send(Frames.sample(0));
      farEnd.getOutputStream().write(banner);
      write(Frame.parseFrom(Frames.commandFrame(run, 0, 0.5)));
      while (!link.receive(new Answer(), 1_000_000)) {}
      assertThat(link.counts().rejected()).isEqualTo(1);
    }
  }

  @Test
  void aBoardThatSendsOnlyTextIsQuoted() throws IOException {
    try (Transport line = open(115_200)) {
      farEnd.getOutputStream().write("MicroPython v1.22\r\n>>> \0".getBytes(US_ASCII));
      farEnd.getOutputStream().write("x".getBytes(US_ASCII));
      farEnd.getOutputStream().flush();
      while (line.receive(frame, 1_000_000) == Transport.NOTHING) {}
      assertThat(line.explainSilence(frame, 0).orElseThrow())
          .contains("bytes came that are no frame", "the text 'MicroPython v1.22 >>>");
    }
  }

  @Test
  void aTerminalProgramOnThePortIsNamed() throws IOException {
    try (Transport line = open(115_200)) {
      // As a terminal program does, it waits for one byte at a time.
      Process terminal =
          new ProcessBuilder("sh", "-c", "stty min 1; echo; exec cat")
              .redirectInput(folder.resolve("line").toFile())
              .start();
      try {
        assertThat(terminal.getInputStream().read()).isEqualTo('\n');
        assertThatThrownBy(() -> line.receive(frame, Long.MAX_VALUE))
            .hasMessageContainingAll("is being read by", "(process " + terminal.pid() + ")");
      } finally {
        terminal.destroyForcibly();
      }
    }
  }

  @Test
  void theLibraryIsUnpackedInPrivateAndLeavesNothing() throws IOException {
    Path treasure =
        Files.writeString(
            Files.createDirectory(folder.resolve("mine")).resolve("notes.txt"), "keep");
    Path shared = Files.createDirectories(folder.resolve("tmp/jSerialComm"));
    Files.createSymbolicLink(shared.resolve("link"), treasure.getParent());

    assertThat(loadWithFoldersIn(folder.resolve("tmp"))).isEqualTo("loaded");
    assertThat(treasure).hasContent("keep");
    assertThat(folder.resolve("tmp").toFile().list()).containsExactly("jSerialComm");
    assertThat(shared.toFile().list()).containsExactly("link");
    assertThat(loadWithFoldersIn(treasure)).startsWith("the serial library cannot unpack itself");
  }

  /** The program of a fresh JVM, since the library loads only once in each. */
  public static void main(String[] unused) {
    try {
      SerialLibrary.load();
      System.out.print("loaded");
    } catch (LinkFailure e) {
      System.out.print(e.getMessage());
    }
  }

  private static String loadWithFoldersIn(Path place) throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + place,
                "-Duser.home=" + place,
                "-cp",
                System.getProperty("java.class.path"),
                SerialTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new String(java.getInputStream().readAllBytes(), US_ASCII);
  }

  private Transport open(int baud) throws IOException {
    Path device = folder.resolve("line");
    String socat = Shared.tool("socat").toString();
    farEnd = new ProcessBuilder(socat, "-d", "-d", "pty,rawer,link=" + device, "stdio").start();
    assertThat(
            farEnd.errorReader(US_ASCII).lines().anyMatch(note -> note.contains("starting data")))
        .isTrue();
    return Transport.serial(device.toString(), baud);
  }

  private Frame read() throws IOException {
    int length = Transport.NOTHING;
    while (length == Transport.NOTHING) {
      int next = farEnd.getInputStream().read();
      assertThat(next).as("a byte, and not the end").isNotNegative();
      length = cobs.decode((byte) next, frame);
    }
    return Frames.parse(frame, length);
  }

  private void write(Frame answer) throws IOException {
    byte[] packet = new byte[Cobs.LARGEST_PACKET];
    farEnd
        .getOutputStream()
        .write(packet, 0, cobs.encode(answer.toByteArray(), answer.getSerializedSize(), packet));
    farEnd.getOutputStream().flush();
  }
}
