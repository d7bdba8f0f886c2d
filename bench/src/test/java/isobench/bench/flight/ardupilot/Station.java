package isobench.bench.flight.ardupilot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.wire.Transport;
import isobench.wire.mavlink.MavlinkWriter;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** A ground station's socket, which keeps what it hears and may give one order. */
final class Station implements AutoCloseable {
  static final int HEARTBEAT = 0;
  static final int POSITION = 33;
  static final int NAMED_VALUE = 251;

  private static final int HEADER = 10;
  private static final int GUIDED = 15;

  private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
  private final List<byte[]> frames = new CopyOnWriteArrayList<>();
  private final Thread ear = new Thread(this::listen);
  private final int order;

  /** It orders this mode, if it is not negative, once it has heard a reading. */
  Station(int order) throws IOException {
    this.order = order;
    socket.setReceiveBufferSize(1 << 22);
    ear.start();
  }

  String option() {
    return "--gcs=udp://127.0.0.1:" + socket.getLocalPort();
  }

  private void listen() {
    var packet = new DatagramPacket(new byte[2048], 2048);
    try {
      while (true) {
        socket.receive(packet);
        byte[] frame = Arrays.copyOf(packet.getData(), packet.getLength());
        frames.add(frame);
        if (order >= 0 && isA(NAMED_VALUE, frame)) {
          order(packet.getSocketAddress());
        }
      }
    } catch (IOException closed) {
      // That is how it ends.
    }
  }

  private void order(SocketAddress vehicle) {
    var writer = new MavlinkWriter(255);
    writer.command(176, 1, order);
    try (Transport back = new Back(socket, vehicle)) {
      writer.flushTo(back);
    }
  }

  private static boolean isA(int id, byte[] frame) {
    return frame.length > HEADER
        && frame[0] == (byte) 0xFD
        && (frame[7] & 0xFF) == id
        && frame[8] == 0;
  }

  /** The payloads of one kind of message, with their trailing zeros put back. */
  List<ByteBuffer> heard(int id) {
    return frames.stream()
        .filter(frame -> isA(id, frame))
        .map(frame -> Arrays.copyOfRange(frame, HEADER, HEADER + (frame[1] & 0xFF)))
        .map(payload -> ByteBuffer.wrap(Arrays.copyOf(payload, 64)).order(ByteOrder.LITTLE_ENDIAN))
        .toList();
  }

  boolean sawGuided() {
    return heard(HEARTBEAT).stream().anyMatch(beat -> beat.getInt(0) == GUIDED);
  }

  /** How far (m) the last place that it was told is from the path in a run's GeoJSON. */
  double metresOffThePath(Path run) throws IOException {
    List<ByteBuffer> places = heard(POSITION);
    ByteBuffer last = places.get(places.size() - 1);
    double latitude = last.getInt(4) / 1e7;
    double longitude = last.getInt(8) / 1e7;
    JsonNode path = new ObjectMapper().readTree(run.resolve("flight.geojson").toFile());
    List<double[]> points = new ArrayList<>();
    for (JsonNode point : path.at("/features/0/geometry/coordinates")) {
      double east = (point.get(0).asDouble() - longitude) * Math.cos(Math.toRadians(latitude));
      points.add(new double[] {111_200 * east, 111_200 * (point.get(1).asDouble() - latitude)});
    }
    return IntStream.range(1, points.size())
        .mapToDouble(
            i ->
                Line2D.ptSegDist(
                    points.get(i - 1)[0],
                    points.get(i - 1)[1],
                    points.get(i)[0],
                    points.get(i)[1],
                    0,
                    0))
        .min()
        .orElseThrow();
  }

  @Override
  public void close() throws InterruptedException {
    socket.close();
    ear.join();
  }

  private record Back(DatagramSocket socket, SocketAddress vehicle) implements Transport {
    @Override
    public void send(byte[] frame, int length) {
      try {
        socket.send(new DatagramPacket(frame, length, vehicle));
      } catch (IOException closed) {
        // The test is over.
      }
    }

    @Override
    public int receive(byte[] frame, long timeoutNs) {
      return NOTHING;
    }

    @Override
    public void close() {}
  }
}
