package isobench.maps.format.tiff;

import io.airlift.compress.zstd.ZstdDecompressor;
import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The lossless ways in which a TIFF packs its blocks. */
enum Compression {
  NONE(1),
  LZW(4096),
  DEFLATE(1040),
  PACK_BITS(128),
  ZSTD(1 << 16);

  /** No block unpacks to more than this many times its size, so a larger claim is damage. */
  final int maxRatio;

  Compression(int maxRatio) {
    this.maxRatio = maxRatio;
  }

  static Compression of(long code) {
    return switch ((int) code) {
      case 1 -> NONE;
      case 5 -> LZW;
      case 8, 32946 -> DEFLATE;
      case 32773 -> PACK_BITS;
      case 50000 -> ZSTD;
      default ->
          throw new BadInput(
              "its TIFF compression %s is not read; save it again, as with gdal_translate -co COMPRESS=DEFLATE"
                  .formatted(code));
    };
  }

  /**
   * Unpacks a block.
   *
   * @param needed the bytes that it must give
   * @param room the bytes that it may give: a last strip can be padded to the others' size
   */
  byte[] unpack(byte[] packed, int needed, int room) {
    byte[] out = this == NONE ? packed : new byte[room];
    int length =
        switch (this) {
          case NONE -> packed.length;
          case LZW -> Lzw.unpack(packed, out);
          case DEFLATE -> inflate(packed, out);
          case PACK_BITS -> unpackBits(packed, out);
          case ZSTD -> Zstd.unpack(packed, out);
        };
    if (length < needed) {
      throw damaged();
    }
    return out;
  }

  static BadInput damaged() {
    return new BadInput("it is damaged: a block of its cells does not unpack");
  }

  private static int inflate(byte[] packed, byte[] out) {
    var inflater = new Inflater();
    try {
      inflater.setInput(packed);
      int length = inflater.inflate(out);
      inflater.inflate(new byte[1]); // on to the checksum
      return length;
    } catch (DataFormatException e) {
      throw damaged();
    } finally {
      inflater.end();
    }
  }

  private static int unpackBits(byte[] packed, byte[] out) {
    int length = 0;
    for (int at = 0; at < packed.length - 1 && length < out.length; ) {
      int header = packed[at++];
      int run = Math.min(Math.abs(header) + 1, out.length - length);
      if (header >= 0) {
        run = Math.min(run, packed.length - at);
        System.arraycopy(packed, at, out, length, run);
        at += run;
        length += run;
      } else if (header != Byte.MIN_VALUE) {
        Arrays.fill(out, length, length + run, packed[at++]);
        length += run;
      }
    }
    return length;
  }

  /** Apart, so that the library loads only when it is needed. */
  private static final class Zstd {
    static int unpack(byte[] packed, byte[] out) {
      try {
        return new ZstdDecompressor().decompress(packed, 0, packed.length, out, 0, out.length);
      } catch (RuntimeException e) {
        throw damaged();
      }
    }
  }
}
