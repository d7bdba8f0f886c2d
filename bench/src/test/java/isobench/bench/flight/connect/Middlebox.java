package isobench.bench.flight.connect;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import java.util.List;

/** Stands between one plant and its controller on loopback, and meddles with their datagrams. */
final class Middlebox implements AutoCloseable {
  static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  /** Gives what goes on in a datagram's place. */
  interface Meddler {
    List<byte[]> instead(byte[] datagram, boolean fromPlant) throws IOException;
  }

  private final DatagramSocket socket = new DatagramSocket(ANY_PORT);

  Middlebox(InetSocketAddress controller, Meddler meddler) throws IOException {
    var thread = new Thread(() -> relay(controller, meddler));
    thread.setDaemon(true);
    thread.start();
  }

  String where() {
    return "udp://127.0.0.1:" + socket.getLocalPort();
  }

  private void relay(SocketAddress controller, Meddler meddler) {
    var packet = new DatagramPacket(new byte[2048], 2048);
    SocketAddress plant = controller;
    try {
      while (true) {
        socket.receive(packet);
        boolean fromPlant = !packet.getSocketAddress().equals(controller);
        plant = fromPlant ? packet.getSocketAddress() : plant;
        byte[] datagram = Arrays.copyOf(packet.getData(), packet.getLength());
        for (byte[] each : meddler.instead(datagram, fromPlant)) {
          socket.send(new DatagramPacket(each, each.length, fromPlant ? controller : plant));
        }
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
