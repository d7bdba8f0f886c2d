package isobench.maps.format.netcdf;

import isobench.maps.format.NumberType;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.GridAxis;
import isobench.plants.BadInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Restates a file of the Models-3 I/O API, which CMAQ and SMOKE write, in CF's terms. Such a file
 * has no coordinates: its own attributes give the grid's corner, cells and projection.
 */
final class Ioapi {
  static final String GRID_TYPE = "GDTYP";

  private static final String MAPPING = "projection";
  private static final String SPHERE = " +a=6370000 +b=6370000"; // that of WRF and CMAQ
  private static final double BAD_VALUE = -9.999e36;

  // Values of GDTYP.
  private static final int LON_LAT = 1;
  private static final int LAMBERT = 2;
  private static final int UTM = 5;
  private static final int POLAR = 6;
  private static final int MERCATOR = 7;
  private static final int ALBERS = 9;

  private final Contents file;

  private Ioapi(Contents file) {
    this.file = file;
  }

  static boolean describes(Contents file) {
    return file.attributes().keySet().containsAll(List.of(GRID_TYPE, "XORIG", "XCELL"));
  }

  /** The gridded variables, with axes and a grid mapping. */
  static List<Variable> withCoordinates(Contents file) {
    return new Ioapi(file).restate();
  }

  private List<Variable> restate() {
    List<Variable> all = new ArrayList<>();
    for (Variable variable : file.variables()) {
      if (dimension(variable, "COL").isPresent() && dimension(variable, "ROW").isPresent()) {
        Map<String, Object> attributes = new HashMap<>(variable.attributes());
        attributes.put("grid_mapping", MAPPING);
        attributes.putIfAbsent(
            "missing_value", new Variable.Numbers(new double[] {BAD_VALUE}, true));
        all.add(
            new Variable(
                variable.name(),
                variable.dimensions(),
                variable.type(),
                attributes,
                variable.storage()));
      }
    }
    if (all.isEmpty()) {
      throw new BadInput(
          "it is an I/O API file with no rows and columns, such as one of boundaries; give a gridded one");
    }
    Variable first = all.get(0);
    first.storage().requireWhole();
    boolean degrees = number(GRID_TYPE) == LON_LAT;
    all.add(centres(dimension(first, "COL").orElseThrow(), "X", degrees ? "degrees_east" : "m"));
    all.add(centres(dimension(first, "ROW").orElseThrow(), "Y", degrees ? "degrees_north" : "m"));
    times().ifPresent(all::add);
    Map<String, Object> mapping =
        Map.of(
            "grid_mapping_name",
            "I/O API grid type " + (int) number(GRID_TYPE),
            "crs_wkt",
            projection());
    all.add(inMemory(MAPPING, List.of(), mapping, new double[1]));
    return all;
  }

  /** The origin is the south-west corner of the first cell. */
  private Variable centres(Dimension along, String axis, String units) {
    GridAxis.requireLength(along.length());
    double origin = number(axis + "ORIG");
    double cell = number(axis + "CELL");
    double[] centres =
        IntStream.range(0, along.length()).mapToDouble(i -> origin + (i + 0.5) * cell).toArray();
    return inMemory(along.name(), List.of(along), Map.of("axis", axis, "units", units), centres);
  }

  /** TFLAG gives each step as YYYYDDD and HHMMSS. A file that does not change has zeros there. */
  private Optional<Variable> times() {
    Optional<Variable> flags =
        file.variables().stream()
            .filter(
                each ->
                    each.name().equals("TFLAG")
                        && each.dimensions().size() == 3
                        && each.dimensions().get(2).length() == 2)
            .findFirst();
    if (flags.isEmpty()) {
      return Optional.empty();
    }
    Dimension steps = flags.get().dimensions().get(0);
    double[] days = Packing.along(flags.get(), steps, Map.of());
    double[] clocks = Packing.along(flags.get(), steps, Map.of(flags.get().dimensions().get(2), 1));
    double[] seconds = new double[days.length];
    for (int i = 0; i < days.length; i++) {
      if (!(days[i] > 1_000_000 && days[i] < 10_000_000)) {
        return Optional.empty();
      }
      int day = (int) days[i];
      int clock = (int) clocks[i];
      long sinceEpoch = LocalDate.ofYearDay(day / 1000, 1).toEpochDay() + day % 1000 - 1;
      seconds[i] =
          (double)
              (86_400 * sinceEpoch
                  + 3600L * (clock / 10_000)
                  + 60L * (clock / 100 % 100)
                  + clock % 100);
    }
    return Optional.of(
        inMemory(
            steps.name(), List.of(steps), Map.of("units", "seconds since 1970-01-01"), seconds));
  }

  /** As PROJ text; empty for a kind that is not known here. */
  private String projection() {
    int type = (int) number(GRID_TYPE);
    if (type == UTM) {
      // Here the centre is the UTM place from which x and y count.
      double zone = number("P_ALP");
      return "+proj=tmerc +lon_0=%s +k_0=0.9996 +x_0=%s +y_0=%s +ellps=GRS80"
          .formatted(
              plain(6 * Math.abs(zone) - 183),
              plain(5e5 - number("XCENT")),
              plain((zone < 0 ? 1e7 : 0) - number("YCENT")));
    }
    String method =
        switch (type) {
          case LAMBERT -> conic("lcc");
          case ALBERS -> conic("aea");
          case POLAR ->
              "+proj=stere +lat_0=%s +lat_ts=%s +lon_0=%s"
                  .formatted(
                      plain(90 * Math.signum(number("P_ALP"))), text("P_BET"), text("P_GAM"));
          case MERCATOR ->
              "+proj=merc +lat_ts=%s +lon_0=%s".formatted(text("P_ALP"), text("P_GAM"));
          default -> "";
        };
    if (method.isEmpty()) {
      return "";
    }
    // x and y count from the centre, which need not be the projection's own origin.
    double[] centre =
        CoordinateSystem.parse(method + SPHERE).fromLonLat(number("XCENT"), number("YCENT"));
    boolean atOrigin = Math.abs(centre[0]) + Math.abs(centre[1]) < 1e-3;
    return method
        + SPHERE
        + (atOrigin ? "" : " +x_0=%s +y_0=%s".formatted(plain(-centre[0]), plain(-centre[1])));
  }

  private String conic(String method) {
    return "+proj=%s +lat_1=%s +lat_2=%s +lon_0=%s +lat_0=%s"
        .formatted(method, text("P_ALP"), text("P_BET"), text("P_GAM"), text("YCENT"));
  }

  private String text(String attribute) {
    return plain(number(attribute));
  }

  private static String plain(double number) {
    return new BigDecimal(number, new MathContext(10)).stripTrailingZeros().toPlainString();
  }

  private double number(String attribute) {
    if (file.attributes().get(attribute) instanceof Variable.Numbers numbers
        && numbers.values.length > 0
        && Math.abs(numbers.values[0]) < 1e300) {
      return numbers.values[0];
    }
    throw new BadInput("it is an I/O API file with no number for " + attribute);
  }

  private static Optional<Dimension> dimension(Variable variable, String name) {
    return variable.dimensions().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  private static Variable inMemory(
      String name, List<Dimension> along, Map<String, Object> attributes, double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return new Variable(
        name,
        along,
        NumberType.FLOAT64,
        attributes,
        new Storage() {
          @Override
          public int[] blockShape() {
            return new int[] {values.length};
          }

          @Override
          public ByteBuffer block(int[] corner) {
            return bytes;
          }
        });
  }
}
