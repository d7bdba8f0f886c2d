package isobench.wire;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import org.jspecify.annotations.Nullable;

/** A free UDP port of 127.0.0.1, for a child process that speaks first. It hears no one else. */
public final class LoopbackPort implements Transport {
  private final NioSocket socket;
  private @Nullable SocketAddress peer;

  public LoopbackPort() throws IOException {
    socket =
        NioSocket.bound(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
  }

  public int port() {
    return socket.address().getPort();
  }

  /** Until the peer has spoken, what is sent is lost. */
  @Override
  public void send(byte[] frame, int length) {
    if (peer != null) {
      socket.send(frame, length, peer);
    }
  }

  /** A wait is rounded up to whole milliseconds. */
  @Override
  public int receive(byte[] frame, long timeoutNs) {
    if (timeoutNs > 0) {
      socket.await(timeoutNs);
    }
    int length = socket.poll(frame);
    if (length == NOTHING) {
      return NOTHING;
    }
    peer = peer == null ? socket.sender() : peer;
    return peer.equals(socket.sender()) ? length : 0;
  }

  @Override
  public void close() {
    socket.close();
  }
}
