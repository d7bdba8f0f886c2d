package isobench.bench.flight.ardupilot;

import isobench.plants.fixedwing.Motion;
import isobench.wire.Transport;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The two datagrams of ArduPilot's JSON backend. It makes no garbage. */
final class PhysicsPackets {
  /** What {@link #receiveFrom} gives for anything but a servo packet. */
  static final long NOT_SERVOS = -1;

  private static final int MAGIC_16_CHANNELS = 18458;
  private static final int MAGIC_32_CHANNELS = 29569;
  private static final int FRAME_COUNT = 4;
  private static final int WIDTHS = 8;

  private static final long MILLIONTHS = 1_000_000;

  /** Keeps the digits of any number, however wild, within a long and the datagram. */
  private static final double LARGEST = 1e12;

  private final byte[] datagram = new byte[Transport.LARGEST_FRAME];
  private final ByteBuffer servos = ByteBuffer.wrap(datagram).order(ByteOrder.LITTLE_ENDIAN);
  private final ByteBuffer json = ByteBuffer.allocate(Transport.LARGEST_FRAME);

  /** Takes the next datagram, and gives its frame count if it holds servo outputs. */
  long receiveFrom(Transport link, long timeoutNs) {
    int length = link.receive(datagram, timeoutNs);
    int magic = Short.toUnsignedInt(servos.getShort(0));
    int channels = magic == MAGIC_16_CHANNELS ? 16 : magic == MAGIC_32_CHANNELS ? 32 : 0;
    return channels > 0 && length == WIDTHS + channels * Short.BYTES
        ? Integer.toUnsignedLong(servos.getInt(FRAME_COUNT))
        : NOT_SERVOS;
  }

  /** The pulse width (µs) of a channel, counted from 0, in the last servo packet. */
  int width(int channel) {
    return Short.toUnsignedInt(servos.getShort(WIDTHS + channel * Short.BYTES));
  }

  /**
   * ArduPilot's parser is no JSON parser. It needs a newline at both ends, no space after a colon
   * and 1 for true, and it finds keys by substring.
   */
  void sendTo(Transport link, long timeNs, Motion state) {
    json.clear();
    text("\n{\"timestamp\":").number((double) timeNs / 1e9);
    text(",\"imu\":{\"gyro\":").list(state.bodyRates);
    text(",\"accel_body\":").list(state.specificForce);
    text("},\"position\":").list(state.position);
    text(",\"velocity\":").list(state.velocity);
    text(",\"quaternion\":").list(state.quaternion);
    text(",\"airspeed\":").number(state.airspeed);
    text(",\"no_time_sync\":1}\n");
    link.send(json.array(), json.position());
  }

  private PhysicsPackets text(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      json.put((byte) ascii.charAt(i));
    }
    return this;
  }

  private void list(double[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      text(i == 0 ? "[" : ",").number(numbers[i]);
    }
    text("]");
  }

  /** Six decimals, which is finer than any of its sensors. */
  private void number(double value) {
    long scaled = Math.round(Math.min(Math.abs(value), LARGEST) * MILLIONTHS);
    if (value < 0) {
      text("-");
    }
    long place = MILLIONTHS;
    while (scaled / place >= 10) {
      place *= 10;
    }
    for (; place > 0; place /= 10) {
      json.put((byte) ('0' + scaled / place % 10));
      if (place == MILLIONTHS) {
        text(".");
      }
    }
  }
}
