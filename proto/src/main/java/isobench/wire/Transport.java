package isobench.wire;

import io.netty.channel.epoll.Epoll;
import isobench.control.ControllerFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;

/**
 * Carries whole frames to one controller and back, for one thread. Any frame may be lost. Its
 * {@code toString} names the far end, for messages.
 */
public interface Transport extends AutoCloseable {
  /** The longest frame, in bytes, that either end sends or takes. */
  int LARGEST_FRAME = 1024;

  /** What {@link #receive} gives when no frame has come. */
  int NOTHING = -1;

  /** Sends the first {@code length} bytes as one frame, without waiting. */
  void send(byte[] frame, int length);

  /**
   * Takes the next frame, waiting for it at most {@code timeoutNs}; 0 only polls. It may return
   * early.
   *
   * @param frame room for {@link #LARGEST_FRAME} bytes
   * @return the frame's length, 0 for one that is damaged or too long, or {@link #NOTHING}
   */
  int receive(byte[] frame, long timeoutNs);

  /**
   * Why nothing useful comes, if the transport can tell. Only for a run that is about to fail: it
   * may send {@code lastFrame} once more, and take a moment.
   */
  default Optional<String> explainSilence(byte[] lastFrame, int length) {
    return Optional.empty();
  }

  /** What the line carries in each direction; infinite where it is no limit. */
  default double bytesPerSecond() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  void close();

  /** UDP to a listening controller: by Netty's native epoll where it loads, and NIO elsewhere. */
  static Transport udp(InetSocketAddress controller) {
    try {
      return Epoll.isAvailable() ? new EpollTransport(controller) : new NioTransport(controller);
    } catch (IOException e) {
      throw new LinkFailure("cannot reach " + Udp.name(controller) + ": " + e.getMessage(), e);
    }
  }

  /** A serial line, on which frames travel with a CRC under COBS. */
  static Transport serial(String device, int baud) {
    return new SerialTransport(device, baud);
  }

  /** A controller on another thread of this process, behind the same frames as a served one. */
  static Transport thread(ControllerFactory factory) {
    return new ThreadTransport(factory);
  }
}
