package isobench.bench.flight.connect;

import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Connection;
import isobench.bench.scenario.Where;
import isobench.control.ControllerFactory;
import isobench.plants.BadInput;
import isobench.wire.FramedLink;
import isobench.wire.InProcessLink;
import isobench.wire.Link;
import isobench.wire.Transport;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Opens links to one controller. */
public final class Connector {
  private final Connection connection;
  private final @Nullable ControllerFactory factory;

  /** A factory from the caller's own code takes the place of the connection's controller. */
  public Connector(Connection connection, @Nullable ControllerFactory factory) {
    if (factory != null && !connection.where().isInProcess()) {
      throw new BadInput(
          "a controller given as an object runs in-process, not at %s; name its class"
              .formatted(connection.where()));
    }
    this.connection = connection;
    this.factory = factory;
  }

  /**
   * Opens a link, on which no run has begun.
   *
   * @param spin whether the plant, and a spawned controller, poll without sleeping
   * @param concurrent whether a user's in-process controller gets a thread, as real time needs. The
   *     built-in laws take well under a microsecond, which is less than a hand-off would
   */
  public Link open(boolean spin, boolean concurrent) {
    boolean threaded = concurrent && (factory != null || connection.isPlugin());
    return connection.where().isInProcess() && !threaded
        ? new InProcessLink(chosenFactory())
        : new FramedLink(
            connect(spin), Duration.ofNanos(connection.timeoutNs()), spin, System.err::println);
  }

  /** Opens the bare way for frames, for a caller that speaks the protocol itself. */
  public Transport connect(boolean spin) {
    Where where = connection.where();
    return switch (where.kind()) {
      case IN_PROCESS -> Transport.thread(chosenFactory());
      case SPAWN -> ChildController.start(connection, spin);
      case UDP -> Transport.udp(Addresses.resolve(Addresses.parse(where.text())));
      case SERIAL -> Transport.serial(where.device(), connection.baud());
    };
  }

  private ControllerFactory chosenFactory() {
    return factory != null ? factory : Plugins.load(connection.jar(), connection.className());
  }
}
