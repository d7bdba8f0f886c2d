package isobench.wire.mavlink;

import java.nio.ByteBuffer;

/** What surrounds a payload. Numbers are little-endian. */
final class MavlinkFraming {
  static final byte START = (byte) 0xFD;

  // Places in the header.
  static final int LENGTH = 1;
  static final int INCOMPATIBLE_FLAGS = 2;
  static final int SYSTEM = 5;
  static final int COMPONENT = 6;
  static final int ID = 7;

  // In bytes.
  static final int HEADER = 10;
  static final int LONGEST_PAYLOAD = 255;
  static final int CHECKSUM = 2;
  static final int PARAMETER_NAME = 16;

  /** CRC-16/MCRF4XX, least significant bit first. */
  private static final int POLYNOMIAL = 0x8408;

  private MavlinkFraming() {}

  /**
   * The checksum of the frame that begins at {@code start} and whose payload ends at {@code end}.
   */
  static short checksum(ByteBuffer bytes, int start, int end, MavlinkMessage message) {
    int crc = 0xFFFF;
    for (int at = start + 1; at < end; at++) {
      crc = add(crc, bytes.get(at));
    }
    return (short) add(crc, message.crcExtra);
  }

  private static int add(int crc, int octet) {
    int next = crc ^ (octet & 0xFF);
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      next = (next >>> 1) ^ (-(next & 1) & POLYNOMIAL);
    }
    return next;
  }
}
