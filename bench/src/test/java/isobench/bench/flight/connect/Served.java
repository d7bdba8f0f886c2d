package isobench.bench.flight.connect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A controller in a process of its own, and the place that it printed. Closing kills it. */
public record Served(Process process, String where, Closeable held) implements AutoCloseable {
  private static final Pattern PLACE = Pattern.compile("udp://\\S+|/dev/pts/\\d+");

  /** Starts a program, and waits until it names its address or its pseudo-terminal. */
  public static Served start(ProcessBuilder program) throws IOException {
    Process process = program.redirectErrorStream(true).start();
    BufferedReader output = process.inputReader(UTF_8);
    var said = new StringBuilder();
    for (String line; (line = output.readLine()) != null; said.append(line).append('\n')) {
      Matcher place = PLACE.matcher(line);
      if (place.find() && !line.contains("cannot")) {
        // QEMU looks only once a second for the return of a terminal that nobody has open.
        return place.group().startsWith("/")
            ? new Served(process, "serial:" + place.group(), new FileInputStream(place.group()))
            : new Served(process, place.group(), () -> {});
      }
    }
    throw new AssertionError(program.command() + " ended, saying:\n" + said);
  }

  @Override
  public void close() throws IOException {
    try (held) {
      process.destroyForcibly().onExit().join();
    }
  }
}
