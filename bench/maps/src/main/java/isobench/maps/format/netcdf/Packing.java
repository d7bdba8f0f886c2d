package isobench.maps.format.netcdf;

import isobench.maps.format.Choice;
import isobench.maps.format.Correction;
import isobench.maps.format.MapOptions;
import isobench.maps.format.NumberType;
import isobench.maps.format.Remarks;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.maps.surface.Cells;
import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a variable's stored numbers into values: CF's missing data (2.5.1) and packing (8.1). */
final class Packing {
  /** What NetCDF writes where nothing else was. Bytes have too few values to spare one. */
  private static final Map<NumberType, Double> DEFAULT_FILLS =
      Map.of(
          NumberType.INT16, -32767.0,
          NumberType.UINT16, 65535.0,
          NumberType.INT32, -2147483647.0,
          NumberType.UINT32, 4294967295.0,
          NumberType.INT64, -0x1p63,
          NumberType.UINT64, 0x1p64,
          NumberType.FLOAT32, 0x1.ep122,
          NumberType.FLOAT64, 0x1.ep122);

  private final Variable variable;
  private final NumberType type;
  private final double scale;
  private final double offset;
  private final double[] fills;
  private double lowest;
  private double highest;

  Packing(Variable variable, MapOptions options) {
    this.variable = variable;
    boolean unsigned =
        variable.text("_Unsigned").equalsIgnoreCase("true") && !variable.type().isFloating();
    type = unsigned ? NumberType.of('u', variable.type().bytes()).orElseThrow() : variable.type();
    scale = variable.number("scale_factor", 1);
    offset = variable.number("add_offset", 0);
    if (!Double.isFinite(scale + offset) || scale == 0) {
      throw new BadInput(
          variable.name() + " has a scale_factor or add_offset that cannot be right");
    }
    DoubleStream stated =
        DoubleStream.concat(
            DoubleStream.of(
                variable.number("_FillValue", DEFAULT_FILLS.getOrDefault(type, Double.NaN))),
            Arrays.stream(variable.numbers("missing_value")));
    fills =
        DoubleStream.concat(
                stated.filter(fill -> !options.keepsEveryNumber()),
                DoubleStream.of(options.missingNumber()))
            .filter(fill -> !Double.isNaN(fill))
            .map(this::stored)
            .toArray();
    double min = stated(0);
    double max = stated(1);
    // Against CF, NCEP's packed files give this range unpacked, and add an actual_range within it.
    double[] actual = variable.numbers("actual_range");
    boolean unpacked =
        (scale != 1 || offset != 0) && actual.length == 2 && actual[0] >= min && actual[1] <= max;
    lowest = options.keepsEveryNumber() || unpacked ? Double.NaN : stored(min);
    highest = options.keepsEveryNumber() || unpacked ? Double.NaN : stored(max);
  }

  /**
   * Settles what the valid range bounds, by its type and by one slice. CF wants it in packed
   * numbers, but on whole numbers many files give it in floating point, and then mean the values.
   */
  Packing settled(List<Dimension> along, Map<Dimension, Integer> picks, Remarks remarks) {
    if (type.isFloating()
        || (scale == 1 && offset == 0)
        || (Double.isNaN(lowest) && Double.isNaN(highest))) {
      return this;
    }
    variable.storage().requireWhole();
    // A value is packed to the nearest whole number, so one on a bound may lie half a step past it.
    double fromMin = (stated(0) - offset) / scale - Math.copySign(0.5, scale);
    double fromMax = (stated(1) - offset) / scale + Math.copySign(0.5, scale);
    double least = scale > 0 ? fromMin : fromMax;
    double most = scale > 0 ? fromMax : fromMin;
    long[] counts = new long[3];
    variable.read(
        along,
        picks,
        type,
        (position, stored) -> {
          if (!isFill(stored) && !Double.isNaN(stored)) {
            counts[0]++;
            counts[1] += stored < lowest || stored > highest ? 1 : 0;
            counts[2] += stored < least || stored > most ? 1 : 0;
          }
        });
    boolean floating =
        Stream.of("valid_range", "valid_min", "valid_max").anyMatch(variable::isFloating);
    if (floating && counts[2] < counts[1]) {
      lowest = least;
      highest = most;
      remarks.note(Correction.UNPACKED_VALID_RANGE);
      remarks.warn(
          "its valid range is in floating point, and was taken to bound the values, and not the packed numbers");
    } else if (2 * counts[1] > counts[0]) {
      remarks.warn(
          "its valid range leaves out %s of %s values; if they are data, set %s to none"
              .formatted(counts[1], counts[0], Choice.MISSING.hint()));
    }
    return this;
  }

  /** The valid range's lower end (0) or its upper (1), as the file gives it, or NaN. */
  private double stated(int end) {
    double[] range = variable.numbers("valid_range");
    return range.length == 2
        ? range[end]
        : variable.number(end == 0 ? "valid_min" : "valid_max", Double.NaN);
  }

  /** The values of a slice, as {@link Variable#read} orders them. */
  Cells read(List<Dimension> along, Map<Dimension, Integer> picks) {
    double count = along.stream().mapToDouble(Dimension::length).reduce(1, (a, b) -> a * b);
    Cells.requireRoom(count, type.needsDouble());
    variable.storage().requireWhole();
    Cells cells = Cells.allocate((long) count, type.needsDouble(), scale, offset);
    variable.read(
        along,
        picks,
        type,
        (position, stored) -> cells.set(position, isMissing(stored) ? Double.NaN : stored));
    return cells;
  }

  /** The values of a variable along one dimension. Coordinates know no valid range. */
  static double[] along(Variable variable, Dimension dimension, Map<Dimension, Integer> picks) {
    Cells cells =
        new Packing(variable, MapOptions.DEFAULT.with(Choice.MISSING, "none"))
            .read(List.of(dimension), picks);
    return IntStream.range(0, cells.size()).mapToDouble(cells::get).toArray();
  }

  private boolean isMissing(double stored) {
    return isFill(stored) || stored < lowest || stored > highest;
  }

  private boolean isFill(double stored) {
    for (double fill : fills) {
      if (stored == fill) {
        return true;
      }
    }
    return false;
  }

  /** An attribute's number as it would be stored. Under _Unsigned, attributes stay signed. */
  private double stored(double number) {
    return type != variable.type() && number < 0
        ? number + Math.scalb(1.0, 8 * type.bytes())
        : type.rounded(number);
  }
}
