package isobench.maps.format;

import isobench.plants.BadInput;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.OptionalInt;

/**
 * What a user gave for one dimension of the index: a step's number from 0, or else a date, a value,
 * or a span of either such as 0.9..1.1.
 */
public final class WantedStep {
  /** Coordinates are often stored in single precision. */
  private static final double ROUNDING = 1e-6;

  private final String text;
  private final double least;
  private final double most;
  private final LocalDateTime earliest;
  private final LocalDateTime latest;

  /** A date may be written in the file's own order of day and month. */
  public WantedStep(String text, boolean dayFirst) {
    this.text = text.strip();
    int dots = text.indexOf("..");
    String from = (dots < 0 ? text : text.substring(0, dots)).strip();
    String to = (dots < 0 ? text : text.substring(dots + 2)).strip();
    least = Decimal.parse(from);
    most = Decimal.parse(to);
    earliest = Dates.parse(from, dayFirst).orElse(LocalDateTime.MAX);
    latest =
        Dates.parse(to, dayFirst)
            .map(end -> to.contains(":") ? end : end.with(LocalTime.MAX))
            .orElse(LocalDateTime.MIN);
  }

  /** The step, if the text is the number of one among so many. */
  public OptionalInt number(int count) {
    return text.matches("\\+?\\d+") && least < count
        ? OptionalInt.of((int) least)
        : OptionalInt.empty();
  }

  public boolean takes(double value) {
    double slack = value == Math.rint(value) ? 0 : ROUNDING * Math.abs(value);
    return value >= least - slack && value <= most + slack;
  }

  /** A date with no time takes the whole day. */
  public boolean takes(LocalDateTime time) {
    return !time.isBefore(earliest) && !time.isAfter(latest);
  }

  /** For a dimension that has no such step; its first and last are given in words, or as empty. */
  public BadInput notAmong(String dimension, int count, String first, String last) {
    return new BadInput(
        "%s has %s step(s), counted from 0 to %s%s, and none is %s"
            .formatted(
                Names.quote(dimension),
                count,
                count - 1,
                first.isEmpty()
                    ? ""
                    : " (" + Names.printable(first) + " to " + Names.printable(last) + ")",
                Names.quote(text)));
  }
}
