package isobench.bench.hardware;

import isobench.bench.flight.connect.Served;
import isobench.control.Program;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Builds and starts the controllers that are not in Java. A missing tool skips the test. */
final class Programs {
  private static final Path SOURCES = Shared.root().resolve("src/main");
  private static final Path BUILT = Shared.root().resolve("src/target/c");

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

  /** The emulator, with the firmware's UART and QEMU's monitor on the character devices named. */
  static ProcessBuilder emulator(String serial, String monitor) throws IOException {
    return Program.command(
        Shared.tool("qemu-system-arm"),
        "-M",
        "netduinoplus2",
        "-display",
        "none",
        "-serial",
        serial,
        "-monitor",
        monitor,
        "-kernel",
        firmware());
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
    if (Program.run("make", "-C", SOURCES.resolve("c"), "nanopb").status() != 0) {
      Shared.missingTool("nanopb's sources, from apt or in NANOPB_DIR");
    }
    Stream<Object> make = Stream.of("make", "-j2", "-C", SOURCES.resolve("c"));
    return Program.succeed(Stream.concat(make, Stream.of(arguments)).toArray());
  }
}
