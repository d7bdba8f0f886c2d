package isobench.maps.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times as people and spreadsheets write them. A time zone is ignored. */
public final class Dates {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|[t ,_]+)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d{1,9})?))? ?([ap]m)? ?(?:z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年](\\d\\d?)(?:[-/.月](\\d\\d?)日?)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?:(\\d\\d?)[-/.])?(\\d\\d?)[-/.](\\d{4}|\\d\\d)");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(?:(\\d\\d?)[-. ]*)?([a-z]{3,9})(?:[-., ]*(\\d{4}|\\d\\d))?");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("([a-z]{3,9})[-. ]*(\\d\\d?)[-, ]+(\\d{4}|\\d\\d)");

  private Dates() {}

  /**
   * Empty if the text is none. A time alone falls on 1 January 1970.
   *
   * @param dayFirst whether 01/02/2020 is in February
   */
  public static Optional<LocalDateTime> parse(String given, boolean dayFirst) {
    if (given.isBlank() || given.length() > 64 || !Double.isNaN(Decimal.parse(given))) {
      return Optional.empty();
    }
    String text = Names.fold(given);
    Matcher time = TIME.matcher(text);
    try {
      return time.find()
          ? date(text.substring(0, time.start()), dayFirst).map(day -> at(day, time))
          : date(text, dayFirst).map(LocalDate::atStartOfDay);
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Whether only the day can come first in some of these dates, or points part them. */
  public static boolean areDayFirst(Collection<String> texts) {
    return texts.stream()
            .allMatch(text -> parse(text, true).isPresent() || parse(text, false).isEmpty())
        && texts.stream()
            .anyMatch(
                text ->
                    parse(text, true).isPresent()
                        && (parse(text, false).isEmpty() || text.matches("\\d+\\.\\d+\\..*")));
  }

  /** Whether every date among the texts would also be one with its day and month swapped. */
  public static boolean areEitherWay(Collection<String> texts) {
    return texts.stream()
        .allMatch(text -> parse(text, true).isPresent() == parse(text, false).isPresent());
  }

  /** As ISO 8601 has it, with no time at midnight. */
  public static String shown(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  private static Optional<LocalDate> date(String text, boolean dayFirst) {
    if (text.isEmpty()) {
      return Optional.of(LocalDate.EPOCH);
    }
    return whole(YEAR_FIRST, text)
        .map(parts -> LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3)))
        .or(() -> whole(YEAR_LAST, text).map(parts -> yearLast(parts, dayFirst)))
        .or(
            () ->
                whole(DAY_AND_NAME, text)
                    .flatMap(parts -> named(year(parts), parts.group(2), number(parts, 1))))
        .or(
            () ->
                whole(NAME_AND_DAY, text)
                    .flatMap(parts -> named(year(parts), parts.group(1), number(parts, 2))));
  }

  private static Optional<Matcher> whole(Pattern form, String text) {
    return Optional.of(form.matcher(text)).filter(Matcher::matches);
  }

  private static LocalDate yearLast(Matcher parts, boolean dayFirst) {
    boolean monthSecond = dayFirst || parts.group(1) == null;
    return LocalDate.of(
        year(parts), number(parts, monthSecond ? 2 : 1), number(parts, monthSecond ? 1 : 2));
  }

  private static Optional<LocalDate> named(int year, String name, int day) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
        .findFirst()
        .map(month -> LocalDate.of(year, month, day));
  }

  private static LocalDateTime at(LocalDate day, Matcher time) {
    int hour =
        time.group(4) == null
            ? number(time, 1)
            : number(time, 1) % 12 + (time.group(4).equals("pm") ? 12 : 0);
    double seconds = time.group(3) == null ? 0 : Decimal.parse(time.group(3));
    return day.atTime(0, number(time, 2)).plusHours(hour).plusNanos(Math.round(1e9 * seconds));
  }

  /** Two digits stand for 1969 to 2068, as in POSIX. */
  private static int year(Matcher parts) {
    int year = number(parts, 3);
    return year + (year >= 100 ? 0 : year >= 69 ? 1900 : 2000);
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 1 : Integer.parseInt(parts.group(group));
  }
}
