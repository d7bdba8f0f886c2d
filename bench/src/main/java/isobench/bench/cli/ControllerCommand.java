package isobench.bench.cli;

import isobench.bench.flight.connect.Plugins;
import isobench.bench.scenario.Addresses;
import isobench.control.ControllerFactory;
import isobench.wire.ControllerServer;
import isobench.wire.ServerCounts;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "controller",
    description = {
      "Serve the controller over UDP, to as many as "
          + ControllerServer.MOST_RUNS
          + " plants at once.",
      "Frames are not authenticated, so listen only on loopback or a bench network."
    },
    footer = {
      "%nExample:",
      "  isobench controller --listen 127.0.0.1:9000",
      "  isobench run circle --controller udp://127.0.0.1:9000"
    })
final class ControllerCommand implements Callable<Integer> {
  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Where to listen; port 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private String listen = "127.0.0.1:9000";

  @Mixin private PluginOptions plugin = new PluginOptions();

  @Option(names = "--spin", description = "Poll without sleeping: faster answers, for a core.")
  private boolean spin;

  @Override
  public Integer call() {

    InetSocketAddress address = Addresses.resolve(Addresses.parse(listen));
    ControllerFactory factory = Plugins.load(plugin.jar, plugin.className);
    try (var server = ControllerServer.listen(address, factory, spin, ControllerCommand::note)) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> report(server)));
      StandardOutput.stream().println("listening on " + server);
      StandardOutput.stream().flush();
      ControllerServer.warmUp();
      server.awaitClose();
    }
    return 0;
  }

  private static void note(String text) {
    System.err.println(text);
  }

  private static void report(ControllerServer server) {
    server.close();
    ServerCounts counts = server.awaitClose();
    System.err.printf(
        Locale.ROOT,
        "runs %d, samples answered %d, skipped for a newer one %d, datagrams rejected %d%n",
        counts.runs(),
        counts.answered(),
        counts.skipped(),
        counts.rejected());
  }
}
