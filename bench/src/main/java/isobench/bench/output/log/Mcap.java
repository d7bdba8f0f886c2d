package isobench.bench.output.log;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The constants and strings of the MCAP container, version 0 (https://mcap.dev/spec). */
final class Mcap {
  /** 0x89, "MCAP0", CR and LF, read as a little-endian number. */
  static final long MAGIC = 0x0A0D_3050_4143_4D89L;

  /** An opcode and a length come before each record. */
  static final int PREFIX_BYTES = 9;

  static final byte HEADER = 0x01;
  static final byte FOOTER = 0x02;
  static final byte SCHEMA = 0x03;
  static final byte CHANNEL = 0x04;
  static final byte MESSAGE = 0x05;
  static final byte CHUNK = 0x06;
  static final byte MESSAGE_INDEX = 0x07;
  static final byte CHUNK_INDEX = 0x08;
  static final byte STATISTICS = 0x0B;
  static final byte METADATA = 0x0C;
  static final byte METADATA_INDEX = 0x0D;
  static final byte SUMMARY_OFFSET = 0x0E;
  static final byte DATA_END = 0x0F;

  /** The compression of our chunks. */
  static final String LZ4 = "lz4";

  private Mcap() {}

  /** Reads a string. One that is longer than the rest of its record is an underflow. */
  static String string(ByteBuffer content) {
    int length = content.getInt();
    if (length < 0 || length > content.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] text = new byte[length];
    content.get(text);
    return new String(text, StandardCharsets.UTF_8);
  }
}
