package isobench.maps.format.netcdf;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.format.NumberType;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.maps.surface.Cells;
import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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
  private final double lowest;
  private final double highest;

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
    double[] range = variable.numbers("valid_range");
    double min = range.length == 2 ? range[0] : variable.number("valid_min", Double.NaN);
    double max = range.length == 2 ? range[1] : variable.number("valid_max", Double.NaN);
    // Against CF, NCEP's packed files give this range unpacked, and add an actual_range within it.
    double[] actual = variable.numbers("actual_range");
    boolean unpacked =
        (scale != 1 || offset != 0) && actual.length == 2 && actual[0] >= min && actual[1] <= max;
    lowest = options.keepsEveryNumber() || unpacked ? Double.NaN : stored(min);
    highest = options.keepsEveryNumber() || unpacked ? Double.NaN : stored(max);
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
    for (double fill : fills) {
      if (stored == fill) {
        return true;
      }
    }
    return stored < lowest || stored > highest;
  }

  /** An attribute's number as it would be stored. Under _Unsigned, attributes stay signed. */
  private double stored(double number) {
    return type != variable.type() && number < 0
        ? number + Math.scalb(1.0, 8 * type.bytes())
        : type.rounded(number);
  }
}
