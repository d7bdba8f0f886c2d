package isobench.maps.format;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Parses a decimal number to the nearest double, like {@link Double#parseDouble} but with no
 * exception or garbage in the common case: a map may hold a hundred million of them.
 */
public final class Decimal {
  /** Every power of ten that a double holds exactly. */
  private static final double[] TENS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final long EXACT = 1L << 53;

  private Decimal() {}

  /** With a decimal point; NaN if the text is anything but a number. */
  public static double parse(CharSequence text) {
    return parse(text, '.');
  }

  /** With the given decimal mark. Fortran's D may stand for E. */
  public static double parse(CharSequence text, char mark) {
    int end = text.length();
    int at = end > 0 && isSign(text.charAt(0)) ? 1 : 0;
    long digits = 0;
    int count = 0;
    int power = 0;
    boolean fraction = false;
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = digits < EXACT ? 10 * digits + (c - '0') : EXACT;
        count++;
        power -= fraction ? 1 : 0;
      } else if (c == mark && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    double exponent = at == end ? 0 : exponent(text, at);
    if (count == 0 || Double.isNaN(exponent)) {
      return Double.NaN;
    }
    power += (int) exponent;
    if (digits >= EXACT || Math.abs(power) >= TENS.length) {
      return Double.parseDouble(
          text.toString().replace(mark, '.').replace('d', 'e').replace('D', 'e'));
    }
    // Both operands are exact, so the one operation rounds correctly (Clinger, 1990).
    double size = power < 0 ? digits / TENS[-power] : digits * TENS[power];
    return text.charAt(0) == '-' ? -size : size;
  }

  /** A finite number to so many significant digits, for a message. */
  public static String shown(double number, int digits) {
    BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
  }

  private static double exponent(CharSequence text, int from) {
    int at = from + 1;
    at += at < text.length() && isSign(text.charAt(at)) ? 1 : 0;
    if ("eEdD".indexOf(text.charAt(from)) < 0 || at == text.length() || text.length() - at > 4) {
      return Double.NaN;
    }
    int size = 0;
    for (; at < text.length(); at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return Double.NaN;
      }
      size = 10 * size + digit;
    }
    return text.charAt(from + 1) == '-' ? -size : size;
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }
}
