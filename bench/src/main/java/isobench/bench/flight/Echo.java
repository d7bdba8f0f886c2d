package isobench.bench.flight;

import isobench.bench.flight.connect.Connector;
import isobench.bench.scenario.Connection;
import isobench.bench.scenario.Where;
import isobench.control.Controller;
import isobench.control.Laws;
import isobench.control.Setup;
import isobench.wire.ControllerServer;
import isobench.wire.Link;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** The bench's own controller on loopback, which takes next to no time over its answers. */
final class Echo implements AutoCloseable {
  private final ControllerServer server;
  private final Link link;

  /** With {@code spin}, both of its ends poll without sleeping. */
  Echo(Connection connection, boolean spin) {
    var loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    server = ControllerServer.listen(loopback, Echo::controller, spin, note -> {});
    try {
      link = new Connector(connection.at(Where.parse(server.toString())), null).open(spin, false);
    } catch (RuntimeException failure) {
      server.close();
      throw failure;
    }
  }

  /** The built-in law where it can fly the set-up, so that the vehicle does what it will do. */
  private static Controller controller(Setup setup) {
    try {
      return Laws.create(setup);
    } catch (IllegalArgumentException usersOwnLaw) {
      return (sample, command) -> command.set(setup.kind(), 0, 0);
    }
  }

  Link link() {
    return link;
  }

  @Override
  public void close() {
    try (server) {
      link.close();
    }
  }
}
