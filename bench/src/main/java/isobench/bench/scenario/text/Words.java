package isobench.bench.scenario.text;

import isobench.plants.Dimension;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers, names and failures as a person reads them. No locale changes them. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern SAFE_IN_SHELL = Pattern.compile("[\\w@%+=:,./-]+");

  private Words() {}

  /** A number to three significant digits, or to the unit from 1000 to a million. */
  public static String number(double value) {
    boolean whole = Math.abs(value) >= 1000 && Math.abs(value) < 1e9;
    return whole ? Long.toString(Math.round(value)) : number(value, 3);
  }

  /** A number to so many significant digits, with no trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
    int exponent = rounded.precision() - rounded.scale() - 1;
    return plain
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** An SI value in the unit that suits its size, such as "4.1 ms" or "3.77 deg". */
  public static String quantity(double value, Dimension dimension) {
    double size = Math.abs(value);
    return switch (dimension) {
      case NUMBER -> number(value);
      case SHARE -> number(100 * value) + "%";
      case TIME ->
          size >= 1 || size == 0
              ? number(value) + " s"
              : size >= 1e-3 ? number(value * 1e3) + " ms" : number(value * 1e6) + " us";
      case FREQUENCY -> number(value) + " Hz";
      case LENGTH -> size >= 1e4 ? number(value / 1e3) + " km" : number(value) + " m";
      case SPEED -> number(value) + " m/s";
      case ACCELERATION -> number(value) + " m/s2";
      case MASS -> number(value) + " kg";
      case ANGLE -> number(Math.toDegrees(value)) + " deg";
      case TURN_RATE -> number(value) + " rad/s";
      case DECAY_RATE -> number(value) + " per s";
    };
  }

  /** As {@link #quantity}, for a value that is NaN if it was not measured. */
  public static String measured(double value, Dimension dimension) {
    return Double.isNaN(value) ? "not measured" : quantity(value, dimension);
  }

  /** A time given in nanoseconds, in the unit that suits it. */
  public static String time(long nanoseconds) {
    return quantity((double) nanoseconds / 1e9, Dimension.TIME);
  }

  /** How a scenario spells a constant: LOCKSTEP_TIMED is lockstep-timed. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** Text with no control character that a terminal would obey. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.chars().forEach(c -> safe.append(Character.isISOControl(c) ? ' ' : (char) c));
    return safe.toString();
  }

  /** One word of a POSIX shell command, which stays text whatever it holds. */
  public static String shellWord(String word) {
    return SAFE_IN_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Why a file could not be read or written, without the exception's class. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    } else if (failure instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    } else if (failure instanceof FileNotFoundException) {
      return String.valueOf(failure.getMessage())
          .replaceFirst("(?s).* \\((.*)\\)$", "$1"); // after the path
    }
    return String.valueOf(failure.getMessage());
  }
}
