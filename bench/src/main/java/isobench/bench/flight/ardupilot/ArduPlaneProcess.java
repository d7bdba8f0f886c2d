package isobench.bench.flight.ardupilot;

import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.text.Words;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A running ArduPlane in a folder of its own. Both go when this is closed, or when we end. */
final class ArduPlaneProcess implements AutoCloseable {
  /**
   * ArduPlane waits for ever on physics that has died. So a shell stands over it, and ends it when
   * its own input ends: the kernel closes that pipe however we end, even under SIGKILL. Ctrl-C
   * reaches the whole process group, and must leave both alone while the run is wound up.
   */
  private static final String SUPERVISOR =
      """
      trap '' INT HUP TERM QUIT
      folder=$1
      shift
      exec 3<&0
      "$@" </dev/null 3<&- &
      autopilot=$!
      { read -r _; kill -KILL "$autopilot"; } <&3 2>/dev/null &
      watcher=$!
      wait "$autopilot" 2>/dev/null
      status=$?
      kill -KILL "$watcher" 2>/dev/null
      wait "$watcher" 2>/dev/null
      rm -rf -- "$folder"
      exit "$status"
      """;

  private static final String DEFAULTS = "bench.parm";
  private static final String CONSOLE = "console.txt";
  private static final int FLOAT_DIGITS = 9;
  private static final int LAST_BYTES = 1024;
  private static final int BY_SIGNAL = 128; // what the shell adds to a signal's number

  private final Process supervisor;

  /** Kept open, since the folder is gone by the time that its last words are wanted. */
  private final RandomAccessFile console;

  ArduPlaneProcess(Path binary, List<String> arguments, Map<String, Double> parameters)
      throws IOException {
    Path folder = Files.createTempDirectory("isobench-arduplane-").toAbsolutePath();
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", SUPERVISOR, "isobench"));
    command.addAll(List.of(folder.toString(), binary.toAbsolutePath().toString()));
    command.addAll(List.of("--defaults", DEFAULTS));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(CONSOLE).toFile());
    builder.environment().put("SITL_PANIC_EXIT", "1"); // or a panic spins for ever
    console = new RandomAccessFile(folder.resolve(CONSOLE).toFile(), "rw");
    try {
      Files.write(
          folder.resolve(DEFAULTS),
          parameters.entrySet().stream()
              .map(it -> it.getKey() + " " + Words.number(it.getValue().floatValue(), FLOAT_DIGITS))
              .toList());
      supervisor = builder.start();
    } catch (IOException failure) {
      console.close();
      Files.deleteIfExists(folder.resolve(DEFAULTS));
      Files.delete(folder.resolve(CONSOLE));
      Files.delete(folder);
      throw failure;
    }
  }

  boolean isAlive() {
    return supervisor.isAlive();
  }

  /** How it ended, with the last line that it printed. */
  String ending() {
    int status = supervisor.exitValue();
    String how = status > BY_SIGNAL ? "by signal " + (status - BY_SIGNAL) : "with status " + status;
    return how + lastLine().map(line -> "; its last line was \"" + line + "\"").orElse("");
  }

  private Optional<String> lastLine() {
    try {
      byte[] tail = new byte[(int) Math.min(LAST_BYTES, console.length())];
      console.seek(console.length() - tail.length);
      console.readFully(tail);
      return new String(tail, UTF_8)
          .lines()
          .map(line -> Words.printable(line).strip())
          .filter(line -> !line.isEmpty())
          .reduce((earlier, later) -> later);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    try (console) {
      supervisor.getOutputStream().close();
      supervisor.onExit().join();
    } catch (IOException failure) {
      throw new RunBroke("cannot end ArduPlane: " + Words.cause(failure), failure);
    }
  }
}
