package isobench.bench.flight.connect;

import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Connection;
import isobench.wire.LinkFailure;
import isobench.wire.Transport;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A controller in a child JVM, which ends when this is closed, or when we do. */
final class ChildController implements Transport {
  /** The quick compiler alone starts sooner, and never stops to deoptimise in mid-flight. */
  private static final List<String> JVM_FLAGS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xshare:auto");

  private static final Pattern ADDRESS = Pattern.compile(SpawnedServer.LISTENING + "(\\S+)\\s");
  private static final long LONGEST_START_NS = TimeUnit.SECONDS.toNanos(60);
  private static final long GLANCE_NS = TimeUnit.MILLISECONDS.toNanos(2);

  private final Process child;
  private final Transport udp;
  private volatile boolean ended;

  static Transport start(Connection connection, boolean spin) {
    Plugins.load(connection.jar(), connection.className()); // a mistake is told here, as status 2
    Process child;
    try {
      child =
          new ProcessBuilder(commandLine(connection, spin))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      throw new LinkFailure("cannot spawn a controller: " + e.getMessage(), e);
    }
    try {
      return new ChildController(child, Transport.udp(awaitAddress(child)));
    } catch (RuntimeException e) {
      end(child);
      throw e;
    }
  }

  private ChildController(Process child, Transport udp) {
    this.child = child;
    this.udp = udp;
    var unused = child.onExit().thenRun(() -> ended = true);
  }

  private static List<String> commandLine(Connection connection, boolean spin) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(JVM_FLAGS);
    // The launcher's class-data archive shortens the child's start as it does ours.
    Stream.of(ProcessHandle.current().info().arguments().orElse(new String[0]))
        .filter(argument -> argument.startsWith("-XX:SharedArchiveFile="))
        .forEach(line::add);
    line.addAll(List.of("-cp", classPath(), SpawnedServer.class.getName()));
    line.addAll(SpawnedServer.arguments(connection, spin));
    return line;
  }

  /** A host such as Spark or a build tool loads the bench from beyond the JVM's own class path. */
  private static String classPath() {
    if (ChildController.class.getClassLoader() instanceof URLClassLoader loader) {
      return Stream.of(loader.getURLs())
          .filter(url -> url.getProtocol().equals("file"))
          .map(url -> Path.of(URI.create(url.toString())).toString())
          .collect(Collectors.joining(File.pathSeparator));
    }
    return System.getProperty("java.class.path");
  }

  /** Polls, because a blocking read of a pipe heeds neither a deadline nor an interrupt. */
  private static InetSocketAddress awaitAddress(Process child) {
    var said = new StringBuilder();
    InputStream output = child.getInputStream();
    try {
      for (long startNs = System.nanoTime(); System.nanoTime() - startNs < LONGEST_START_NS; ) {
        LinkFailure.throwIfInterrupted();
        if (!child.isAlive()) {
          throw endedEarly(child);
        }
        said.append(new String(output.readNBytes(output.available()), UTF_8));
        Matcher address = ADDRESS.matcher(said);
        if (address.find()) {
          return Addresses.resolve(Addresses.parse(address.group(1)));
        }
        LockSupport.parkNanos(GLANCE_NS);
      }
    } catch (IOException e) {
      throw new LinkFailure("cannot hear the spawned controller: " + e.getMessage(), e);
    }
    throw new LinkFailure("the spawned controller did not start within a minute");
  }

  private static LinkFailure endedEarly(Process child) {
    return new LinkFailure("the spawned controller ended with status " + child.exitValue());
  }

  private static void end(Process child) {
    child.destroyForcibly().onExit().join();
  }

  @Override
  public void send(byte[] frame, int length) {
    udp.send(frame, length);
  }

  @Override
  public int receive(byte[] frame, long timeoutNs) {
    int length = udp.receive(frame, timeoutNs);
    if (length == NOTHING && ended) {
      throw endedEarly(child);
    }
    return length;
  }

  @Override
  public void close() {
    try (udp) {
      end(child);
    }
  }

  @Override
  public String toString() {
    return udp.toString();
  }
}
