package isobench.wire;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The start of some bytes from the far end, in a form that cannot drive a terminal. */
final class Excerpt {
  /** The most bytes that are looked at. */
  static final int LONGEST = 48;

  private static final int LONGEST_HEX = 12;

  private Excerpt() {}

  static String of(byte[] bytes, int length) {
    int shown = Math.min(length, isText(bytes, length) ? LONGEST : LONGEST_HEX);
    String more = shown < length ? "..." : "";
    return isText(bytes, length)
        ? "the text '"
            + new String(bytes, 0, shown, StandardCharsets.US_ASCII)
                .replaceAll("\\p{Cc}+", " ")
                .strip()
            + more
            + "'"
        : "the bytes " + HexFormat.ofDelimiter(" ").formatHex(bytes, 0, shown) + more;
  }

  static boolean isText(byte[] bytes, int length) {
    for (int i = 0; i < Math.min(length, LONGEST); i++) {
      if (bytes[i] < ' ' && "\0\t\r\n\033".indexOf(bytes[i]) < 0) {
        return false;
      }
    }
    return bytes[0] != 0;
  }
}
