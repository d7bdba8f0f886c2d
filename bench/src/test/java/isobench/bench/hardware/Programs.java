package isobench.bench.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.connect.Served;
import isobench.bench.scenario.Connection;
import isobench.bench.scenario.Where;
import isobench.control.Program;
import isobench.control.Shared;
import isobench.wire.Transport;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** Builds and starts the controllers that are not in Java. A missing tool skips the test. */
final class Programs {
  private static final Path SOURCES = Shared.root().resolve("src/main");
  private static final Path BUILT = Shared.root().resolve("src/target/c");

  private static final String BOARD_BUILD = "BUILD=../../target/c/board";

  private Programs() {}

  static Path daemon() throws IOException {
    make("cc", "daemon");
    return BUILT.resolve("isobench-daemon");
  }

  static Path floatDaemon() throws IOException {
    make("cc", "daemon", "REAL=float", "BUILD=../../target/c/float");
    return BUILT.resolve("float/isobench-daemon");
  }

  static Path armDaemon() throws IOException {
    make("aarch64-linux-gnu-gcc", "daemon-aarch64");
    return BUILT.resolve("isobench-daemon-aarch64");
  }

  static Path firmware() throws IOException {
    make("arm-none-eabi-gcc", "firmware");
    return BUILT.resolve("firmware.elf");
  }

  /** A build with options, in a folder apart from the plain one. Gives its image. */
  static Path firmware(String uart, String flashAt) throws IOException {
    make("arm-none-eabi-gcc", "firmware", BOARD_BUILD, "UART=" + uart, "FLASH_AT=" + flashAt);
    return BUILT.resolve("board/firmware.bin");
  }

  /** What make says of options that it must refuse. */
  static String refusedFirmware(String... options) throws IOException {
    make("arm-none-eabi-gcc", "nanopb");
    Stream<Object> make = Stream.of("make", "-C", SOURCES.resolve("c"), "firmware", BOARD_BUILD);
    Program.Ended ended = Program.run(Stream.concat(make, Stream.of(options)).toArray());
    assertThat(ended.status()).as(ended.output()).isNotZero();
    return ended.output();
  }

  /** The emulator with nothing in its flash, and QEMU's monitor on the character device named. */
  static ProcessBuilder emulator(String monitor) {
    return Program.command(
        Shared.tool("qemu-system-arm"),
        "-M",
        "netduinoplus2",
        "-display",
        "none",
        "-monitor",
        monitor);
  }

  /** The same with the plain firmware, and its UART on {@code serial}. */
  static ProcessBuilder emulator(String serial, String monitor) throws IOException {
    ProcessBuilder qemu = emulator(monitor);
    qemu.command().addAll(List.of("-serial", serial, "-kernel", firmware().toString()));
    return qemu;
  }

  static Served python() throws IOException {
    Shared.tool("protoc");
    Path script = SOURCES.resolve("python/run");
    if (Program.run(script, "--help").status() == 2) {
      Shared.missingTool("python3-protobuf");
    }
    return serve(script);
  }

  /** Starts a controller on a free port of loopback. */
  static Served serve(Object... program) throws IOException {
    ProcessBuilder builder = Program.command(program);
    builder.command().addAll(List.of("--listen", "127.0.0.1:0"));
    return Served.start(builder);
  }

  static String make(String compiler, String... arguments) throws IOException {
    List.of("make", compiler, "protoc", "protoc-gen-nanopb").forEach(Shared::tool);
    // Test processes share the build folder, so they take turns. Closing frees the lock.
    Path turn = Files.createDirectories(BUILT.getParent()).resolve("make.lock");
    try (FileChannel lock =
        FileChannel.open(turn, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (Program.run("make", "-C", SOURCES.resolve("c"), "nanopb").status() != 0) {
        Shared.missingTool("nanopb's sources, from apt or in NANOPB_DIR");
      }
      Stream<Object> make = Stream.of("make", "-j2", "-C", SOURCES.resolve("c"));
      return Program.succeed(Stream.concat(make, Stream.of(arguments)).toArray());
    }
  }

  static Transport connect(Served controller) {
    var connection =
        new Connection(
            Where.parse(controller.where()), null, null, 60_000_000_000L, Connection.USUAL_BAUD);
    return new Connector(connection, null).connect(false);
  }
}
