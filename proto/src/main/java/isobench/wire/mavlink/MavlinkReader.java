package isobench.wire.mavlink;

import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.wire.Transport;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Finds an autopilot's messages in a stream of bytes, however it is cut up. It makes no garbage,
 * but for the strings of the texts that it hands on.
 *
 * <p>A length is believed only once a checksum has borne it out. So boot text, damaged frames and
 * unknown messages are all passed over a byte at a time, and none can hide a sound frame.
 */
public final class MavlinkReader {
  /** Is told what the vehicle's autopilot says. Other senders are not heard. */
  public interface Listener {
    /** The mode is the autopilot's own number for it. */
    void heartbeat(int mode, boolean armed);

    /** A whole text, with a severity from 0 (emergency) to 7 (debugging). */
    void statusText(int severity, String text);

    void parameter(String name, float value);
  }

  private static final int SIGNED = 1;
  private static final int ARMED = 0x80;
  private static final int TEXT_PIECE = 50; // bytes
  private static final int MOST_PIECES = 8;

  private final Listener listener;
  private final ByteBuffer stream =
      ByteBuffer.allocate(2 * Transport.LARGEST_FRAME).order(ByteOrder.LITTLE_ENDIAN);
  private final byte[] payloadBytes = new byte[MavlinkFraming.LONGEST_PAYLOAD];
  private final ByteBuffer payload = ByteBuffer.wrap(payloadBytes).order(ByteOrder.LITTLE_ENDIAN);
  private final ByteBuffer text = ByteBuffer.allocate(MOST_PIECES * TEXT_PIECE);
  private int textId;
  private int textSeverity;

  public MavlinkReader(Listener listener) {
    this.listener = listener;
  }

  /** Takes the stream's next bytes, and tells the listener of each message that they complete. */
  public void read(byte[] bytes, int length) {
    for (int at = 0; at < length; ) {
      int taken = Math.min(length - at, stream.remaining());
      stream.put(bytes, at, taken).flip();
      at += taken;
      for (int used = frameAtStart(); used > 0; used = frameAtStart()) {
        stream.position(stream.position() + used);
      }
      stream.compact();
    }
  }

  /** Gives the number of bytes that are done with, or 0 if it takes more to tell. */
  private int frameAtStart() {
    int start = stream.position();
    if (stream.remaining() < MavlinkFraming.HEADER) {
      return 0;
    }
    if (stream.get(start) != MavlinkFraming.START
        || (unsigned(MavlinkFraming.INCOMPATIBLE_FLAGS) & ~SIGNED) != 0) {
      return 1;
    }
    MavlinkMessage message =
        MavlinkMessage.withId(stream.getInt(start + MavlinkFraming.ID - 1) >>> Byte.SIZE);
    if (message == null) {
      return 1;
    }
    int length = unsigned(MavlinkFraming.LENGTH);
    int end = start + MavlinkFraming.HEADER + length;
    if (end + MavlinkFraming.CHECKSUM > stream.limit()) {
      return 0;
    }
    if (stream.getShort(end) != MavlinkFraming.checksum(stream, start, end, message)) {
      return 1;
    }
    if (unsigned(MavlinkFraming.SYSTEM) == MavlinkWriter.VEHICLE
        && unsigned(MavlinkFraming.COMPONENT) == MavlinkWriter.AUTOPILOT) {
      stream.get(end - length, payloadBytes, 0, length);
      Arrays.fill(payloadBytes, length, payload.capacity(), (byte) 0);
      tell(message);
    }
    return end + MavlinkFraming.CHECKSUM - start;
  }

  private int unsigned(int place) {
    return Byte.toUnsignedInt(stream.get(stream.position() + place));
  }

  private void tell(MavlinkMessage message) {
    switch (message) {
      case HEARTBEAT -> listener.heartbeat(payload.getInt(0), (payload.get(6) & ARMED) != 0);
      case STATUSTEXT ->
          addText(Byte.toUnsignedInt(payload.get(0)), payload.getShort(1 + TEXT_PIECE));
      case PARAM_VALUE ->
          listener.parameter(
              new String(payloadBytes, 8, textLength(8, MavlinkFraming.PARAMETER_NAME), UTF_8),
              payload.getFloat(0));
      default -> {}
    }
  }

  /** A long text comes in pieces that share an id other than 0. The last is not full. */
  private void addText(int severity, int id) {
    if (text.position() > 0 && id != textId) {
      tellText();
    }
    int length = textLength(1, TEXT_PIECE);
    text.put(payloadBytes, 1, length);
    textId = id;
    textSeverity = severity;
    if (id == 0 || length < TEXT_PIECE || !text.hasRemaining()) {
      tellText();
    }
  }

  private void tellText() {
    String whole = new String(text.array(), 0, text.position(), UTF_8);
    text.clear();
    listener.statusText(textSeverity, whole);
  }

  private int textLength(int from, int width) {
    int length = 0;
    while (length < width && payload.get(from + length) != 0) {
      length++;
    }
    return length;
  }
}
