package isobench.bench.output.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/**
 * A reused buffer that takes MCAP's types and protobuf's fields. Protobuf's own classes would make
 * garbage for each message, and take longer to load than a short flight takes to fly.
 */
final class Encoder {
  private static final int FIXED64 = 1; // protobuf's wire type; a varint's is 0
  private static final int DELIMITED = 2;
  private static final int LONGEST_NUMBER = 16; // bytes, with its tag

  private ByteBuffer buffer;
  private int contentStart;

  Encoder(int capacity) {
    buffer = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  byte[] array() {
    return buffer.array();
  }

  int size() {
    return buffer.position();
  }

  void clear() {
    buffer.clear();
  }

  /** Opens an MCAP record, for the caller to fill and then {@link #end}. */
  Encoder begin(byte opcode) {
    contentStart = u8(opcode).u64(0).size();
    return this;
  }

  void end() {
    setU64(contentStart - Long.BYTES, size() - contentStart);
  }

  Encoder u8(byte value) {
    room(1).put(value);
    return this;
  }

  Encoder u16(short value) {
    room(2).putShort(value);
    return this;
  }

  Encoder u32(int value) {
    room(4).putInt(value);
    return this;
  }

  Encoder u64(long value) {
    room(8).putLong(value);
    return this;
  }

  /** Fills in a length that was not known when its place was written. */
  void setU64(int at, long value) {
    buffer.putLong(at, value);
  }

  void setU32(int at, int value) {
    buffer.putInt(at, value);
  }

  int u32At(int at) {
    return buffer.getInt(at);
  }

  Encoder raw(byte[] bytes, int start, int count) {
    room(count).put(bytes, start, count);
    return this;
  }

  Encoder bytes(byte[] value) {
    return u32(value.length).raw(value, 0, value.length);
  }

  Encoder string(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  Encoder map(Map<String, String> entries) {
    int start = u32(0).size();
    entries.forEach((key, value) -> string(key).string(value));
    setU32(start - 4, size() - start);
    return this;
  }

  /** A protobuf double. Proto3 leaves out a zero, but not a negative zero. */
  Encoder real(int field, double value) {
    return Double.doubleToRawLongBits(value) == 0 ? this : presentReal(field, value);
  }

  /** A protobuf double that is written even if it is zero. */
  Encoder presentReal(int field, double value) {
    room(LONGEST_NUMBER);
    varint(field << 3 | FIXED64);
    buffer.putDouble(value);
    return this;
  }

  /** A protobuf integer, enum or bool, which is left out if it is zero. */
  Encoder integer(int field, long value) {
    return value == 0 ? this : present(field, value);
  }

  /** A protobuf integer that is written even if it is zero. */
  Encoder present(int field, long value) {
    room(LONGEST_NUMBER);
    varint(field << 3);
    varint(value);
    return this;
  }

  /** A protobuf string. */
  Encoder text(int field, String value) {
    byte[] bytes = value.getBytes(UTF_8);
    room(LONGEST_NUMBER);
    varint(field << 3 | DELIMITED);
    varint(bytes.length);
    return raw(bytes, 0, bytes.length);
  }

  private void varint(long value) {
    long left = value;
    for (; (left & ~0x7FL) != 0; left >>>= 7) {
      buffer.put((byte) (left | 0x80));
    }
    buffer.put((byte) left);
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(buffer.capacity() + Math.max(bytes, buffer.capacity()))
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(buffer.flip());
    }
    return buffer;
  }
}
