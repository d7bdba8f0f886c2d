package isobench.bench.output.log;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Packs and unpacks an LZ4 frame of one block (https://lz4.org). The libraries for Java either make
 * a table for each block, which would bring a pause to a long flight, or need sun.misc.Unsafe; and
 * none gives the start of a block that was cut.
 */
final class Lz4 {
  /** The most that a frame holds. Packed at its worst, it still fits the block that is declared. */
  static final int LONGEST = 128 << 10;

  /** The magic number; independent blocks of up to 256 KiB, with no checksums; the check byte. */
  private static final byte[] HEADER = {0x04, 0x22, 0x4D, 0x18, 0x60, 0x50, (byte) 0xFB};

  private static final int SHORTEST_MATCH = 4;
  private static final int FARTHEST_MATCH = 0xFFFF;
  private static final int LAST_LITERALS = 5; // bytes at a block's end that no match may cover
  private static final int LAST_MATCH = 12; // and in which none may start
  private static final int LONG_LENGTH = 15; // in a token: more of the length follows
  private static final int HASH_BITS = 12;

  /**
   * Where each hash of four bytes was last seen. One from an earlier block is only a poor guess.
   */
  private final int[] seen = new int[1 << HASH_BITS];

  private final Encoder plain;
  private final Encoder packed = new Encoder(LONGEST);
  private int literalStart;
  private int searched;

  /** Packs what the caller adds to {@code plain}. */
  Lz4(Encoder plain) {
    this.plain = plain;
  }

  /** Packs what has been added, which must not change afterwards, so that little is left to do. */
  void catchUp() {
    byte[] bytes = plain.array();
    int size = plain.size();
    int at = searched;
    while (at < size - LAST_MATCH) {
      int four = plain.u32At(at);
      int hash = (four * 0x9E37_79B1) >>> (Integer.SIZE - HASH_BITS);
      int earlier = seen[hash];
      seen[hash] = at;
      if (earlier >= at || at - earlier > FARTHEST_MATCH || plain.u32At(earlier) != four) {
        at++;
        continue;
      }
      int length = SHORTEST_MATCH;
      while (at + length < size - LAST_LITERALS && bytes[earlier + length] == bytes[at + length]) {
        length++;
      }
      putLiterals(at, length - SHORTEST_MATCH);
      packed.u16((short) (at - earlier));
      putLongLength(length - SHORTEST_MATCH);
      at += length;
      literalStart = at;
    }
    searched = at;
  }

  /** Adds a frame that holds all that was added, and empties {@code plain} for the next. */
  void moveTo(Encoder frame) {
    catchUp();
    putLiterals(plain.size(), 0);
    frame.raw(HEADER, 0, HEADER.length).u32(packed.size()).raw(packed.array(), 0, packed.size());
    frame.u32(0); // no more blocks
    plain.clear();
    packed.clear();
    literalStart = 0;
    searched = 0;
  }

  private void putLiterals(int end, int match) {
    int count = end - literalStart;
    packed.u8((byte) (Math.min(count, LONG_LENGTH) << 4 | Math.min(match, LONG_LENGTH)));
    putLongLength(count);
    packed.raw(plain.array(), literalStart, count);
  }

  private void putLongLength(int length) {
    for (int left = length - LONG_LENGTH; left >= 0; left -= 0xFF) {
      packed.u8((byte) Math.min(left, 0xFF));
    }
  }

  /** Whether a frame starts as those of {@link #moveTo} do. */
  static boolean isOurs(ByteBuffer frame) {
    return frame.remaining() >= HEADER.length + Integer.BYTES
        && frame.slice(frame.position(), HEADER.length).equals(ByteBuffer.wrap(HEADER));
  }

  /**
   * Adds to {@code plain} what a frame of ours holds, as far as the frame goes, makes sense and
   * fits. The caller knows from the size and the checksum whether that was all.
   */
  static void unpack(ByteBuffer frame, ByteBuffer plain) {
    long declared =
        Integer.toUnsignedLong(frame.position(frame.position() + HEADER.length).getInt());
    ByteBuffer block = frame.slice(frame.position(), (int) Math.min(declared, frame.remaining()));
    block.order(ByteOrder.LITTLE_ENDIAN);
    while (block.hasRemaining()) {
      int token = Byte.toUnsignedInt(block.get());
      int count = Math.min(length(token >>> 4, block), block.remaining());
      if (count > plain.remaining()) {
        return;
      }
      plain.put(block.slice(block.position(), count));
      block.position(block.position() + count);
      if (block.remaining() < Short.BYTES) {
        return;
      }
      int back = Short.toUnsignedInt(block.getShort());
      int length = length(token & LONG_LENGTH, block) + SHORTEST_MATCH;
      if (back == 0 || back > plain.position() || length > plain.remaining()) {
        return;
      }
      for (int i = 0; i < length; i++) { // a match may overlap itself
        plain.put(plain.get(plain.position() - back));
      }
    }
  }

  private static int length(int inToken, ByteBuffer block) {
    int length = inToken;
    boolean more = inToken == LONG_LENGTH;
    while (more && block.hasRemaining() && length <= LONGEST) {
      int next = Byte.toUnsignedInt(block.get());
      length += next;
      more = next == 0xFF;
    }
    return length;
  }
}
