package isobench.wire;

import isobench.control.ControllerFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Serves a controller over UDP, on one thread of its own, to as many as {@link #MOST_RUNS} plants.
 *
 * <pre>{@code
 * try (var server = ControllerServer.listen(new InetSocketAddress("localhost", 9000), Laws::create)) {
 *   server.awaitClose();
 * }
 * }</pre>
 */
public final class ControllerServer implements AutoCloseable {
  /** Past this many runs at once, silent ones are forgotten, or else the new one is refused. */
  public static final int MOST_RUNS = 256;

  /** So that a flood cannot keep the samples already taken from their answers. */
  private static final int MOST_AT_ONCE = 1024;

  private static final long LONGEST_SLEEP_NS = 1_000_000_000;

  private final NioSocket socket;
  private final Responder<SocketAddress> responder;
  private final boolean spin;
  private final byte[] frame = new byte[Transport.LARGEST_FRAME];
  private final CompletableFuture<ServerCounts> ended = new CompletableFuture<>();
  private volatile boolean closing;

  /**
   * Starts serving. Port 0 takes any free port.
   *
   * @throws LinkFailure if the address cannot be had
   */
  public static ControllerServer listen(InetSocketAddress address, ControllerFactory factory) {
    return listen(address, factory, false, note -> {});
  }

  /**
   * Starts serving.
   *
   * @param spin whether to poll without sleeping, which saves a wake-up and costs a core
   * @param notes told, on the server's thread, of each run that is refused or whose controller
   *     throws
   */
  public static ControllerServer listen(
      InetSocketAddress address, ControllerFactory factory, boolean spin, Consumer<String> notes) {
    var server = new ControllerServer(address, factory, spin, notes);
    var thread = new Thread(server::serve, "isobench-controller");
    thread.setDaemon(true);
    thread.start();
    return server;
  }

  /**
   * Flies the built-in law through a private server for a moment, on the calling thread, so that
   * the JIT has compiled the path before a plant needs it. A real server may run meanwhile.
   */
  public static void warmUp() {
    ServerWarmUp.run();
  }

  private ControllerServer(
      InetSocketAddress address, ControllerFactory factory, boolean spin, Consumer<String> notes) {
    try {
      socket = NioSocket.bound(address);
    } catch (IOException e) {
      throw new LinkFailure("cannot listen on " + Udp.name(address) + ": " + e.getMessage(), e);
    }
    responder = new Responder<>(factory, socket::send, System::nanoTime, notes);
    this.spin = spin;
  }

  /** The address that it got. */
  public InetSocketAddress address() {
    return socket.address();
  }

  /** Waits until the server has been closed, and says what it did. */
  public ServerCounts awaitClose() {
    return ended.join();
  }

  /** Stops serving. The port is free when this returns. */
  @Override
  public void close() {
    if (!ended.isDone()) {
      closing = true;
      socket.wakeUp();
      ended.join();
    }
  }

  /** Where plants find it, as {@code udp://HOST:PORT}. */
  @Override
  public String toString() {
    return Udp.name(address());
  }

  private void serve() {
    try (socket) {
      while (!closing) {
        if (!spin) {
          socket.await(LONGEST_SLEEP_NS);
        }
        answerAll(socket, responder, frame);
        Thread.interrupted(); // a flag that a controller left set would end every sleep
      }
    } catch (RuntimeException | Error e) {
      ended.completeExceptionally(e);
    }
    ended.complete(responder.counts());
  }

  /** One duty cycle: empties the socket, so as to know the newest samples, and answers those. */
  static void answerAll(NioSocket socket, Responder<SocketAddress> responder, byte[] frame) {
    for (int taken = 0; taken < MOST_AT_ONCE; taken++) {
      int length = socket.poll(frame);
      if (length == Transport.NOTHING) {
        break;
      }
      responder.take(frame, length, socket.sender());
    }
    responder.answerWaiting();
  }
}
