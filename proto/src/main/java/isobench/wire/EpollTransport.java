package isobench.wire;

import io.netty.channel.IoEvent;
import io.netty.channel.IoRegistration;
import io.netty.channel.epoll.EpollIoHandle;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollIoOps;
import io.netty.channel.unix.FileDescriptor;
import io.netty.channel.unix.Socket;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Optional;

/** A plant's UDP socket on Linux, where a wait is timed in nanoseconds and a poll is one call. */
final class EpollTransport implements Transport {
  private final InetSocketAddress controller;
  private final Socket socket = Socket.newSocketDgram();
  private final ByteBuffer datagram = Udp.newBuffer();
  private final Poller poller;

  private record Handle(FileDescriptor fd) implements EpollIoHandle {
    @Override
    public void handle(IoRegistration registration, IoEvent event) {
      // Waking is enough: the thread that waited does the reading.
    }

    @Override
    public void close() throws IOException {
      fd.close();
    }
  }

  EpollTransport(InetSocketAddress controller) throws IOException {
    this.controller = controller;
    try {
      socket.connect(controller);
      poller = new Poller(EpollIoHandler.newFactory(), new Handle(socket), EpollIoOps.EPOLLIN);
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  @Override
  public void send(byte[] frame, int length) {
    datagram.put(0, frame, 0, length);
    try {
      socket.send(datagram, 0, length);
    } catch (IOException unreachable) {
      // To the protocol this is one more lost datagram; the link's timeout judges the silence.
    }
  }

  @Override
  public int receive(byte[] frame, long timeoutNs) {
    int length = poll(frame);
    if (length != NOTHING || timeoutNs <= 0) {
      return length;
    }
    poller.await(timeoutNs);
    return poll(frame);
  }

  private int poll(byte[] frame) {
    try {
      // Netty speaks as for a stream: 0 is "nothing yet", and -1 is a read of no bytes.
      int read = socket.recv(datagram, 0, datagram.capacity());
      return read == 0 ? NOTHING : Udp.take(datagram, Math.max(read, 0), frame);
    } catch (IOException unreachable) {
      return NOTHING; // the echo of a send to a controller that is not up yet
    }
  }

  @Override
  public Optional<String> explainSilence(byte[] lastFrame, int length) {
    return Udp.explainSilence(controller, lastFrame, length);
  }

  @Override
  public void close() {
    poller.close();
  }

  @Override
  public String toString() {
    return Udp.name(controller);
  }
}
