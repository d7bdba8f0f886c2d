package isobench.bench.flight.connect;

import isobench.bench.scenario.Connection;
import isobench.control.ControllerFactory;
import isobench.wire.ControllerServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * The program of a spawned controller. The pipe that is its standard input ties its life to its
 * parent's: the kernel closes that pipe however the parent ends, even under SIGKILL.
 */
public final class SpawnedServer {
  /** How a controller's first line begins; its address follows. */
  public static final String LISTENING = "listening on ";

  private SpawnedServer() {}

  static List<String> arguments(Connection connection, boolean spin) {
    Path jar = connection.jar();
    return List.of(
        jar == null ? "" : jar.toAbsolutePath().toString(),
        Objects.requireNonNullElse(connection.className(), ""),
        Boolean.toString(spin));
  }

  /** Serves on a free port of loopback until its standard input ends. */
  public static void main(String[] arguments) {
    PrintStream parent = System.out;
    System.setOut(System.err); // the parent stops reading our output once it has the address
    ControllerFactory factory =
        Plugins.load(
            arguments[0].isEmpty() ? null : Path.of(arguments[0]),
            arguments[1].isEmpty() ? null : arguments[1]);
    var loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    // The parent hears each note in Ready, and tells the user itself.
    try (var server =
        ControllerServer.listen(
            loopback, factory, Boolean.parseBoolean(arguments[2]), note -> {})) {
      // Ctrl-C reaches the whole process group. A hook that does not return keeps the server's
      // thread answering while the parent winds up its run.
      Runtime.getRuntime().addShutdownHook(new Thread(SpawnedServer::haltAtEndOfInput));
      var watcher = new Thread(SpawnedServer::haltAtEndOfInput, "isobench-parent-watch");
      watcher.setDaemon(true);
      watcher.start();
      parent.println(LISTENING + server);
      parent.flush();
      ControllerServer.warmUp();
      server.awaitClose();
    }
  }

  private static void haltAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException broken) {
      // As good as the end.
    }
    Runtime.getRuntime().halt(0);
  }
}
