package isobench.maps.format.table;

import isobench.maps.format.Decimal;
import isobench.maps.format.Names;
import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one column writes its numbers.
 *
 * @param grouped whether the other mark is known to part thousands
 */
record ColumnFormat(char mark, boolean grouped) {
  static final ColumnFormat POINT = new ColumnFormat('.', false);
  static final ColumnFormat COMMA = new ColumnFormat(',', false);
  static final ColumnFormat GROUPED_POINT = new ColumnFormat('.', true);
  static final ColumnFormat GROUPED_COMMA = new ColumnFormat(',', true);

  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "-nan", "null", "(null)", "none",
          "nil", "nd", "n.d.", "nodata", "no data", "missing", "-", "--", "---", "–", "—", "?", ".",
          "..", "*", "\\n", "#nv", "#value!", "#div/0!", "#num!");

  private static final Pattern COMMA_GROUPS = groups(",", "\\.");
  private static final Pattern POINT_GROUPS = groups("\\.", ",");
  private static final Pattern BLANK_GROUPS = groups("[ '’]", "[.,]");

  /** Degrees, perhaps with minutes and seconds, and a hemisphere before or after. */
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEW]?) ?(-?)([\\d.,]+) ?[°o:]? ?(?:(?<![\\d.,])([\\d.,]+) ?['′’:]? ?"
              + "(?:(?<![\\d.,])([\\d.,]+) ?[\"'′’”]{0,2})?)? ?([NSEW]?)");

  static boolean isNumber(String cell) {
    if (cell.isEmpty() || cell.length() > 64 || cell.chars().noneMatch(Character::isDigit)) {
      return false;
    }
    boolean angle = cell.contains("°") || "NSEW".indexOf(cell.charAt(cell.length() - 1)) >= 0;
    return GROUPED_POINT.reads(cell, angle) || GROUPED_COMMA.reads(cell, angle);
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(Names.fold(cell));
  }

  /** The number in a cell, or NaN if it holds none. */
  double parse(String cell) {
    double plain = Decimal.parse(cell, mark);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String text = tidy(cell);
    if (BLANK_GROUPS.matcher(text).matches()) {
      text = text.replaceAll("[ '’]", "");
    } else if (grouped && (mark == '.' ? COMMA_GROUPS : POINT_GROUPS).matcher(text).matches()) {
      text = text.replace(mark == '.' ? "," : ".", "");
    }
    return Decimal.parse(text, mark);
  }

  /** Also reads "115.5°E", "S 38.6" and 38°36'33"N. */
  double parseDegrees(String cell) {
    double plain = parse(cell);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Matcher angle = ANGLE.matcher(tidy(cell));
    if (cell.length() > 64 || !angle.matches()) {
      return Double.NaN;
    }
    double minutes = angle.group(4) == null ? 0 : Decimal.parse(angle.group(4), mark);
    double seconds = angle.group(5) == null ? 0 : Decimal.parse(angle.group(5), mark);
    double size = Decimal.parse(angle.group(3), mark) + minutes / 60 + seconds / 3600;
    boolean negative = (angle.group(1) + angle.group(2) + angle.group(6)).matches(".*[-SW].*");
    return minutes >= 60 || seconds >= 60 ? Double.NaN : negative ? -size : size;
  }

  private boolean reads(String cell, boolean angle) {
    return !Double.isNaN(angle ? parseDegrees(cell) : parse(cell));
  }

  /** Undoes typography, and the ="…" by which a spreadsheet keeps a number as text. */
  private static String tidy(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
    return text.startsWith("=\"") ? text.substring(2) : text;
  }

  private static Pattern groups(String between, String mark) {
    return Pattern.compile("[-+]?[1-9]\\d{0,2}(?:" + between + "\\d{3}){1,5}(?:" + mark + "\\d*)?");
  }
}
