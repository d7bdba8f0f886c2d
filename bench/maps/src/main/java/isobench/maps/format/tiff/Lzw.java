package isobench.maps.format.tiff;

/** TIFF's LZW. Each string in the table is a stretch of the output so far, so none is stored. */
final class Lzw {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST_FREE = 258;
  private static final int TABLE_SIZE = 4096;
  private static final int MIN_WIDTH = 9;
  private static final int MAX_WIDTH = 12;

  private Lzw() {}

  /** Returns how many bytes it wrote. */
  static int unpack(byte[] packed, byte[] out) {
    // String c is what the output holds from starts[c] up to and with starts[c + 1].
    int[] starts = new int[TABLE_SIZE + 1];
    int free = FIRST_FREE - 1;
    int width = MIN_WIDTH;
    int length = 0;
    int bits = 0;
    int held = 0;
    for (int at = 0; at < packed.length && length < out.length; ) {
      bits = bits << 8 | (packed[at++] & 0xff);
      held += 8;
      if (held < width) {
        continue;
      }
      held -= width;
      int code = (bits >>> held) & ((1 << width) - 1);
      if (code == END) {
        break;
      } else if (code == CLEAR) {
        free = FIRST_FREE - 1;
        width = MIN_WIDTH;
        continue;
      }
      if (free < TABLE_SIZE) {
        starts[++free] = length;
      }
      if (code < CLEAR) {
        out[length++] = (byte) code;
      } else if (code < free) {
        // Byte by byte, since the newest string ends with its own first byte.
        int end = Math.min(starts[code + 1] + 1, starts[code] + out.length - length);
        for (int from = starts[code]; from < end; from++) {
          out[length++] = out[from];
        }
      } else {
        throw Compression.damaged();
      }
      // Codes widen one entry early.
      width += free + 1 == 1 << width && width < MAX_WIDTH ? 1 : 0;
    }
    return length;
  }
}
