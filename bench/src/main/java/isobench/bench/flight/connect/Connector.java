package isobench.bench.flight.connect;

import isobench.bench.flight.loop.ClosedLoop;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.RunBroke;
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
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens links to one controller. */
public final class Connector {
  private final Connection connection;
  private final @Nullable ControllerFactory factory;
  private @Nullable ControllerWatch watch;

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
    if (!connection.where().isInProcess() || threaded) {
      return new FramedLink(
          connect(spin), Duration.ofNanos(connection.timeoutNs()), spin, System.err::println);
    }
    Link link = new InProcessLink(chosenFactory());
    // A caller that hands over an object keeps it on its own thread, under its own debugger.
    if (factory != null || !connection.isPlugin()) {
      return link;
    }
    watch = new ControllerWatch(connection.timeoutNs(), "link.timeout");
    return new WatchedLink(link, watch);
  }

  /**
   * Does work that uses the link. Where that calls a user's jar directly, the work gets a thread of
   * its own, and a call that does not return ends it with {@link RunBroke}.
   */
  public <T> T watched(Supplier<T> work) {
    return watch == null ? work.get() : watch.over(work);
  }

  /** The same for work that flies {@code loop}, whose outcome so far then stands. */
  public Outcome watched(ClosedLoop loop, Supplier<Outcome> flight) {
    try {
      return watched(flight);
    } catch (RunBroke failure) {
      if (watch == null || !watch.hasLost()) {
        throw failure;
      }
      return loop.outcome(Optional.of(failure));
    }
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
