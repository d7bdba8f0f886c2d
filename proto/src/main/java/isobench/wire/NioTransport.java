package isobench.wire;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A plant's UDP socket where there is no epoll. */
final class NioTransport implements Transport {
  private static final long SELECTOR_TICK_NS = 1_000_000;
  private static final long NAP_NS = 20_000;

  private final InetSocketAddress controller;
  private final NioSocket socket;

  NioTransport(InetSocketAddress controller) throws IOException {
    this.controller = controller;
    socket = NioSocket.connected(controller);
  }

  @Override
  public void send(byte[] frame, int length) {
    socket.send(frame, length, socket.sender());
  }

  @Override
  public int receive(byte[] frame, long timeoutNs) {
    int length = socket.poll(frame);
    if (length != NOTHING || timeoutNs <= 0) {
      return length;
    }
    // A selector would oversleep by up to a tick, so the last of a wait is spent in naps.
    if (timeoutNs >= 2 * SELECTOR_TICK_NS) {
      socket.await(timeoutNs - SELECTOR_TICK_NS);
    } else {
      LockSupport.parkNanos(Math.min(timeoutNs, NAP_NS));
    }
    return socket.poll(frame);
  }

  @Override
  public Optional<String> explainSilence(byte[] lastFrame, int length) {
    return Udp.explainSilence(controller, lastFrame, length);
  }

  @Override
  public void close() {
    socket.close();
  }

  @Override
  public String toString() {
    return Udp.name(controller);
  }
}
