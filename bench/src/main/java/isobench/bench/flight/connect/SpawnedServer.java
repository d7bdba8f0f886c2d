package isobench.bench.flight.connect;

import isobench.bench.flight.connect.ChildOutput.Report;
import isobench.bench.scenario.Connection;
import isobench.control.ControllerFactory;
import isobench.plants.BadInput;
import isobench.wire.ControllerServer;
import java.io.IOException;
import java.io.InputStream;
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
    // The controller may read, replace or close either stream, and must not reach the parent's.
    PrintStream parent = System.out;
    InputStream lifeline = System.in;
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    var watcher = new Thread(() -> haltAtEndOf(lifeline), "isobench-parent-watch");
    watcher.setDaemon(true);
    watcher.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> onShutdown(parent, lifeline)));
    try {
      serve(arguments, parent);
    } catch (BadInput wrong) {
      end(parent, Report.BAD_INPUT, String.valueOf(wrong.getMessage()));
    } catch (RuntimeException | Error failure) {
      end(
          parent,
          Report.ENDING,
          Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }
  }

  private static void serve(String[] arguments, PrintStream parent) {
    ControllerFactory factory =
        Plugins.load(
            arguments[0].isEmpty() ? null : Path.of(arguments[0]),
            arguments[1].isEmpty() ? null : arguments[1]);
    var loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    // The parent hears each note in Ready, and tells the user itself.
    try (var server =
        ControllerServer.listen(
            loopback, factory, Boolean.parseBoolean(arguments[2]), note -> {})) {
      ChildOutput.report(parent, Report.LISTENING, server.toString());
      ControllerServer.warmUp();
      server.awaitClose();
    }
  }

  /**
   * Ctrl-C reaches the whole process group. A hook that does not return keeps the server's thread
   * answering while the parent winds up its run.
   */
  private static void onShutdown(PrintStream parent, InputStream lifeline) {
    UserFrames.exitCall().ifPresent(cause -> end(parent, Report.ENDING, cause));
    haltAtEndOf(lifeline);
  }

  private static void end(PrintStream parent, Report kind, String cause) {
    ChildOutput.report(parent, kind, cause);
    halt();
  }

  private static void haltAtEndOf(InputStream lifeline) {
    try {
      lifeline.transferTo(OutputStream.nullOutputStream());
    } catch (IOException broken) {
      // As good as the end.
    }
    halt();
  }

  private static void halt() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(0);
  }
}
