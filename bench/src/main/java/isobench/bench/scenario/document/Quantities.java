package isobench.bench.scenario.document;

import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Range;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers with units, such as 50ms or 90deg, into SI. */
public final class Quantities {
  private static final int LONGEST = 64;
  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\h*(\\D.*)?");

  /** A unit worth factor × 10^shift; the shift is exact, so that 5.3ms is 0.0053 to the bit. */
  private record Unit(Dimension dimension, List<String> names, int shift, double factor) {
    Unit(Dimension dimension, int shift, double factor, String... names) {
      this(dimension, List.of(names), shift, factor);
    }
  }

  private static final List<Unit> UNITS =
      List.of(
          new Unit(Dimension.SHARE, -2, 1, "%"),
          new Unit(Dimension.TIME, 0, 1, "s"),
          new Unit(Dimension.TIME, -3, 1, "ms"),
          new Unit(Dimension.TIME, -6, 1, "us", "µs", "μs"),
          new Unit(Dimension.TIME, -9, 1, "ns"),
          new Unit(Dimension.TIME, 0, 60, "min"),
          new Unit(Dimension.TIME, 0, 3600, "h"),
          new Unit(Dimension.FREQUENCY, 0, 1, "Hz", "hz"),
          new Unit(Dimension.FREQUENCY, 3, 1, "kHz", "khz"),
          new Unit(Dimension.LENGTH, 0, 1, "m"),
          new Unit(Dimension.LENGTH, 3, 1, "km"),
          new Unit(Dimension.LENGTH, -2, 1, "cm"),
          new Unit(Dimension.LENGTH, -3, 1, "mm"),
          new Unit(Dimension.LENGTH, 0, 0.3048, "ft"),
          new Unit(Dimension.SPEED, 0, 1, "m/s"),
          new Unit(Dimension.SPEED, 0, 1 / 3.6, "km/h"),
          new Unit(Dimension.SPEED, 0, 1852 / 3600.0, "kt", "kn"),
          new Unit(Dimension.ACCELERATION, 0, 1, "m/s2", "m/s²", "m/s^2"),
          new Unit(Dimension.MASS, 0, 1, "kg"),
          new Unit(Dimension.MASS, -3, 1, "g"),
          new Unit(Dimension.ANGLE, 0, 1, "rad"),
          new Unit(Dimension.ANGLE, 0, Math.PI / 180, "deg", "°"),
          new Unit(Dimension.TURN_RATE, 0, 1, "rad/s"),
          new Unit(Dimension.TURN_RATE, 0, Math.PI / 180, "deg/s", "°/s"));

  private Quantities() {}

  /**
   * The value in SI units.
   *
   * @throws IllegalArgumentException with what is wrong and what would be right
   */
  public static double parse(String text, Dimension dimension, Range range) {
    Matcher form = FORM.matcher(text.strip().replace('−', '-'));
    if (text.length() > LONGEST || !form.matches()) {
      throw new IllegalArgumentException(Words.quoted(text) + " is not a finite number");
    }
    BigDecimal digits = new BigDecimal(form.group(1));
    double value = digits.doubleValue();
    if (form.group(2) != null) {
      Unit unit = unit(text, form.group(2), dimension);
      value = digits.scaleByPowerOfTen(unit.shift()).doubleValue() * unit.factor();
    }
    if (!range.contains(value)) {
      throw new IllegalArgumentException(
          Words.quoted(text) + " is out of range; it must be " + describe(range, dimension));
    }
    return value;
  }

  /** The value of a command-line option in SI units. A wrong one is bad input under its name. */
  public static double ofOption(String option, String text, Dimension dimension, Range range) {
    try {
      return parse(text, dimension, range);
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(option + ": " + wrong.getMessage(), wrong);
    }
  }

  /** The dimension that the unit in {@code text} belongs to; NUMBER if it has none. */
  public static Dimension dimensionOf(String text) {
    Matcher form = FORM.matcher(text.strip());
    String name = text.length() <= LONGEST && form.matches() ? form.group(2) : null;
    return UNITS.stream()
        .filter(unit -> name != null && unit.names().contains(name))
        .map(Unit::dimension)
        .findFirst()
        .orElse(Dimension.NUMBER);
  }

  private static Unit unit(String text, String name, Dimension dimension) {
    List<Unit> fitting = UNITS.stream().filter(unit -> unit.dimension() == dimension).toList();
    for (Unit unit : fitting) {
      if (unit.names().contains(name)) {
        return unit;
      }
    }
    List<String> names = fitting.stream().map(unit -> unit.names().get(0)).toList();
    String remedy =
        name.startsWith(",")
            ? " has a comma; write decimals with a point, and no thousands separator"
            : names.isEmpty()
                ? " must be a bare number, with no unit"
                : " has the wrong unit; write a bare SI number, or use " + String.join(", ", names);
    throw new IllegalArgumentException(Words.quoted(text) + remedy);
  }

  private static String describe(Range range, Dimension dimension) {
    boolean floor = range.lowest() > -Double.MAX_VALUE;
    boolean ceiling = range.highest() < Double.MAX_VALUE;
    String from =
        (range.lowestIncluded() ? "at least " : "above ") + end(range.lowest(), dimension);
    String to = "at most " + end(range.highest(), dimension);
    return floor && ceiling ? from + " and " + to : floor ? from : ceiling ? to : "finite";
  }

  private static String end(double bound, Dimension dimension) {
    return bound == 0 ? "0" : Words.quantity(bound, dimension);
  }
}
