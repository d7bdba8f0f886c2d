package isobench.bench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.bench.flight.connect.ChildJvm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** What one run of the command line gave. */
public record Cli(int status, String out, String err) {
  /** Runs it in this JVM. Arguments may be paths or numbers. */
  public static synchronized Cli run(Object... args) {
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int status = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
      return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** Runs a scenario into a folder, in this JVM. */
  public static Cli fly(Object scenario, Path out, String... changes) {
    return run(flight(scenario, out, changes));
  }

  /** The words of such a run. Each change is a --set, unless it is an option itself. */
  public static Object[] flight(Object scenario, Path out, String... changes) {
    Stream<String> options = Stream.of(changes).map(it -> it.startsWith("--") ? it : "--set=" + it);
    return Stream.concat(Stream.of("run", scenario, "--out", out), options).toArray();
  }

  /** A command as a process of its own, for tests of signals and kills. */
  public static ProcessBuilder process(Object... args) {
    List<String> command = new ArrayList<>();
    command.addAll(ChildJvm.command(Main.class));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  /** Runs a process to its end. */
  public static Cli of(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    try {
      var err = new FutureTask<>(process.getErrorStream()::readAllBytes);
      var out = new FutureTask<>(process.getInputStream()::readAllBytes);
      new Thread(err).start();
      new Thread(out).start();
      return new Cli(process.waitFor(), new String(out.get(), UTF_8), new String(err.get(), UTF_8));
    } catch (InterruptedException | ExecutionException failure) {
      throw new IOException(failure);
    } finally {
      process.destroyForcibly();
    }
  }

  /** Standard output, parsed. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException notJson) {
      throw new UncheckedIOException(out + err, notJson);
    }
  }
}
