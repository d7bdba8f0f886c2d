package isobench.wire;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Optional;

/** What the UDP sockets share. */
final class Udp {
  private static final int LAST_LISTEN_MS = 500;

  private Udp() {}

  /** Native memory for one datagram, with a spare byte that gives away one that is too long. */
  static ByteBuffer newBuffer() {
    return ByteBuffer.allocateDirect(Transport.LARGEST_FRAME + 1);
  }

  /** Copies a datagram out, and gives its length as {@link Transport#receive} does. */
  static int take(ByteBuffer datagram, int length, byte[] frame) {
    if (length > Transport.LARGEST_FRAME) {
      return 0;
    }
    datagram.get(0, frame, 0, length);
    return length;
  }

  /** The address as a user would give it to {@code --controller}. */
  static String name(InetSocketAddress address) {
    return "udp://" + NetUtil.toSocketAddressString(address);
  }

  /**
   * A plant's socket hears only the address that it calls. This sends a frame again from one that
   * hears everybody, to learn whether the answers come from elsewhere.
   */
  static Optional<String> explainSilence(InetSocketAddress controller, byte[] frame, int length) {
    var question = new DatagramPacket(frame, length, controller);
    var answer = new DatagramPacket(new byte[1], 1);
    InetAddress local =
        controller.getAddress().isLoopbackAddress() ? controller.getAddress() : null;
    try (var socket = new DatagramSocket(0, local)) {
      socket.setSoTimeout(LAST_LISTEN_MS);
      socket.send(question);
      socket.receive(answer);
    } catch (IOException silent) {
      return Optional.empty();
    }
    var sender = (InetSocketAddress) answer.getSocketAddress();
    return sender.equals(controller)
        ? Optional.empty()
        : Optional.of(
            "an answer came from "
                + name(sender)
                + ", but a controller must answer from the address and port that it listens on");
  }
}
