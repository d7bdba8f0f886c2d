package isobench.wire.mavlink;

import isobench.wire.Transport;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Gathers a companion computer's frames into one datagram. It makes no garbage. */
public final class MavlinkWriter {
  /** The system of the vehicle, which its companion shares. */
  public static final int VEHICLE = 1;

  /** The component that is the vehicle's autopilot. */
  public static final int AUTOPILOT = 1;

  private static final int ONBOARD_COMPUTER = 191;
  private static final int TYPE_ONBOARD_CONTROLLER = 18;
  private static final int NOT_AN_AUTOPILOT = 8;
  private static final int STATE_ACTIVE = 4;
  private static final int MAVLINK_VERSION = 3;
  private static final int VALUE_NAME = 10; // bytes
  private static final int COMMAND_PARAMETERS = 7;
  private static final short BY_NAME = -1;

  /** To ArduPlane, a clear bit 0 selects the roll. That is not the standard's meaning. */
  private static final int ROLL_ALONE = 0xFE;

  private final ByteBuffer out =
      ByteBuffer.allocate(Transport.LARGEST_FRAME).order(ByteOrder.LITTLE_ENDIAN);
  private final int system;
  private int start;
  private byte sequence;

  /** The onboard computer of a system, which is {@link #VEHICLE} if it rides along. */
  public MavlinkWriter(int system) {
    this.system = system;
  }

  public void heartbeat() {
    begin(MavlinkMessage.HEARTBEAT).putInt(0).put((byte) TYPE_ONBOARD_CONTROLLER);
    out.put((byte) NOT_AN_AUTOPILOT).put((byte) 0).put((byte) STATE_ACTIVE);
    out.put((byte) MAVLINK_VERSION);
    end(MavlinkMessage.HEARTBEAT);
  }

  /** A MAV_CMD for the autopilot. Of its seven parameters, those left out at the end are 0. */
  public void command(int command, float... parameters) {
    begin(MavlinkMessage.COMMAND_LONG);
    for (float parameter : parameters) {
      out.putFloat(parameter);
    }
    zeros((COMMAND_PARAMETERS - parameters.length) * Float.BYTES).putShort((short) command);
    target().put((byte) 0);
    end(MavlinkMessage.COMMAND_LONG);
  }

  /** Asks ArduPlane for a bank (rad, right wing down), and leaves pitch and throttle to it. */
  public void bank(long timeMs, double bank) {
    begin(MavlinkMessage.SET_ATTITUDE_TARGET).putInt((int) timeMs);
    // StrictMath's make garbage from JDK 21 on, and differ only far below a float's last bit.
    out.putFloat((float) Math.cos(bank / 2)).putFloat((float) Math.sin(bank / 2));
    zeros(6 * Float.BYTES);
    target().put((byte) ROLL_ALONE);
    end(MavlinkMessage.SET_ATTITUDE_TARGET);
  }

  /** A number for a ground station to show, under a name of at most 10 ASCII characters. */
  public void namedValue(long timeMs, String name, double value) {
    begin(MavlinkMessage.NAMED_VALUE_FLOAT).putInt((int) timeMs).putFloat((float) value);
    text(name, VALUE_NAME);
    end(MavlinkMessage.NAMED_VALUE_FLOAT);
  }

  /** Asks for the value of a parameter, whose name has at most 16 ASCII characters. */
  public void requestParameter(String name) {
    begin(MavlinkMessage.PARAM_REQUEST_READ).putShort(BY_NAME);
    target();
    text(name, MavlinkFraming.PARAMETER_NAME);
    end(MavlinkMessage.PARAM_REQUEST_READ);
  }

  /** Sends the frames that have been gathered, if there are any. */
  public void flushTo(Transport transport) {
    if (out.position() > 0) {
      transport.send(out.array(), out.position());
      out.clear();
    }
  }

  private ByteBuffer begin(MavlinkMessage message) {
    start = out.position();
    out.put(MavlinkFraming.START);
    zeros(3).put(sequence++).put((byte) system).put((byte) ONBOARD_COMPUTER);
    return out.putShort((short) message.id).put((byte) (message.id >>> Short.SIZE));
  }

  /** A payload travels without its trailing zeros, but keeps its first byte. */
  private void end(MavlinkMessage message) {
    int payload = start + MavlinkFraming.HEADER;
    int end = out.position();
    while (end > payload + 1 && out.get(end - 1) == 0) {
      end--;
    }
    out.put(start + MavlinkFraming.LENGTH, (byte) (end - payload));
    out.position(end).putShort(MavlinkFraming.checksum(out, start, end, message));
  }

  private ByteBuffer target() {
    return out.put((byte) VEHICLE).put((byte) AUTOPILOT);
  }

  private void text(String text, int width) {
    if (text.length() > width) {
      throw new IllegalArgumentException(text + " is longer than " + width + " characters");
    }
    for (int i = 0; i < text.length(); i++) {
      out.put((byte) text.charAt(i));
    }
    zeros(width - text.length());
  }

  private ByteBuffer zeros(int count) {
    for (int i = 0; i < count; i++) {
      out.put((byte) 0);
    }
    return out;
  }
}
