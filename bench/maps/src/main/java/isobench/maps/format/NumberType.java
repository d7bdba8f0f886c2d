package isobench.maps.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How a binary file stores a number. */
public enum NumberType {
  INT8('i', 1),
  UINT8('u', 1),
  INT16('i', 2),
  UINT16('u', 2),
  INT32('i', 4),
  UINT32('u', 4),
  INT64('i', 8),
  UINT64('u', 8),
  FLOAT32('f', 4),
  FLOAT64('f', 8);

  private final char kind;
  private final int bytes;

  NumberType(char kind, int bytes) {
    this.kind = kind;
    this.bytes = bytes;
  }

  /** The type of a kind, which is i, u or f, and a size. */
  public static Optional<NumberType> of(char kind, long bytes) {
    return Arrays.stream(values()).filter(t -> t.kind == kind && t.bytes == bytes).findFirst();
  }

  public int bytes() {
    return bytes;
  }

  public boolean isFloating() {
    return kind == 'f';
  }

  /** Whether a float would lose some of its values. */
  public boolean needsDouble() {
    return bytes > 2 && this != FLOAT32;
  }

  /** The number, as this type would store it: a fill value is often written more finely. */
  public double rounded(double number) {
    return this == FLOAT32 ? (float) number : number;
  }

  /** The number at an index, which counts numbers and not bytes. */
  public double get(ByteBuffer buffer, int index) {
    int at = index * bytes;
    return switch (this) {
      case INT8 -> buffer.get(at);
      case UINT8 -> buffer.get(at) & 0xff;
      case INT16 -> buffer.getShort(at);
      case UINT16 -> buffer.getChar(at);
      case INT32 -> buffer.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
      case INT64 -> (double) buffer.getLong(at);
      case UINT64 -> (double) buffer.getLong(at) + (buffer.getLong(at) < 0 ? 0x1p64 : 0);
      case FLOAT32 -> buffer.getFloat(at);
      case FLOAT64 -> buffer.getDouble(at);
    };
  }

  /** Every number in a buffer. */
  public double[] all(ByteBuffer buffer) {
    double[] numbers = new double[buffer.limit() / bytes];
    Arrays.setAll(numbers, index -> get(buffer, index));
    return numbers;
  }
}
