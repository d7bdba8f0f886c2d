package isobench.bench.output.files;

import java.util.Arrays;

/**
 * Writes numbers as ASCII decimals of 12 significant digits. Unlike {@code Double.toString} it
 * makes no garbage, whose collection would pause the loop, and gives the same text on every JDK.
 */
final class Decimals {
  /** The most bytes that one number takes. */
  static final int LONGEST = 24;

  private static final int DIGITS = 12;
  private static final long SMALLEST_MANTISSA = 100_000_000_000L;
  private static final double SMALLEST_WRITTEN = 1e-290;
  private static final double[] POWERS_OF_TEN = new double[309];

  static {
    Arrays.setAll(POWERS_OF_TEN, power -> Double.parseDouble("1e" + power));
  }

  private Decimals() {}

  /**
   * Writes {@code value} from {@code start} and gives the end. What is not finite is left empty.
   */
  static int write(double value, byte[] text, int start) {
    int at = start;
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      return at;
    } else if (size < SMALLEST_WRITTEN) {
      text[at] = '0';
      return at + 1;
    } else if (value < 0) {
      text[at++] = '-';
    }
    // 1233 / 4096 is just under log10(2), so this guess is the exponent or close to it.
    int exponent = ((Math.getExponent(size) * 1233) >> 12) - 1;
    long mantissa = scaled(size, exponent);
    while (mantissa >= 10 * SMALLEST_MANTISSA) {
      mantissa = scaled(size, ++exponent);
    }
    int digits = DIGITS;
    for (; mantissa % 10 == 0; digits--) {
      mantissa /= 10;
    }
    if (exponent < -5 || exponent >= DIGITS) {
      at = digits(mantissa, digits, digits - 1, text, at);
      text[at++] = 'e';
      if (exponent < 0) {
        text[at++] = '-';
      }
      int magnitude = Math.abs(exponent);
      return digits(magnitude, magnitude < 10 ? 1 : magnitude < 100 ? 2 : 3, 0, text, at);
    }
    for (; digits <= exponent; digits++) {
      mantissa *= 10;
    }
    int decimals = digits - 1 - exponent;
    return digits(mantissa, Math.max(digits, decimals + 1), decimals, text, at);
  }

  private static long scaled(double size, int exponent) {
    int shift = DIGITS - 1 - exponent;
    return Math.round(shift >= 0 ? size * POWERS_OF_TEN[shift] : size / POWERS_OF_TEN[-shift]);
  }

  /** Writes {@code count} digits, padded with zeros, the last {@code decimals} after a point. */
  private static int digits(long number, int count, int decimals, byte[] text, int start) {
    int end = start + count + (decimals > 0 ? 1 : 0);
    int at = end;
    long left = number;
    for (int written = 0; written < count; written++, left /= 10) {
      if (written == decimals && decimals > 0) {
        text[--at] = '.';
      }
      text[--at] = (byte) ('0' + left % 10);
    }
    return end;
  }
}
