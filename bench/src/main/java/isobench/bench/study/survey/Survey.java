package isobench.bench.study.survey;

import static isobench.plants.Dimension.LENGTH;

import isobench.bench.output.text.Json;
import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.text.Words;
import isobench.maps.Loop;
import isobench.maps.MapFile;
import isobench.maps.format.Correction;
import isobench.maps.format.MapData;
import isobench.maps.surface.Box;
import isobench.maps.surface.Samples.Tally;
import isobench.maps.surface.SurfaceRange;
import isobench.plants.field.Isoline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What was understood of a map, its values at some places, and its closed isolines at a level. */
public final class Survey {
  public static final TextTable FACTS = new TextTable(0, 13);
  private static final TextTable LOOPS = new TextTable(0, 6, 10, 8, 17, 24);
  static final List<String> LOOP_COLUMNS =
      List.of("loop", "length", "inside", "tightest radius", "gradient per m", "start");

  final MapFile map;
  final OptionalDouble level;
  private final List<Loop> loops;
  private final List<double[]> places;
  private final Tally tally;
  private @Nullable SurfaceRange range;
  private double error;

  /** Each place is an x and a y in the map's own coordinates. */
  public Survey(MapFile map, List<double[]> places, OptionalDouble level) {
    this.map = map;
    this.places = places;
    this.level = level;
    loops = level.isPresent() ? map.loops(level.getAsDouble()) : List.of();
    tally = map.data().samples().tally();
  }

  /** The longest first. */
  public List<Loop> loops() {
    return loops;
  }

  public String text() {
    var text = new StringBuilder();
    facts().forEach((name, fact) -> text.append(FACTS.row(name, fact)).append('\n'));
    for (double[] place : places) {
      double value = map.valueAt(place[0], place[1]);
      text.append(
          "at %s, %s: %s\n"
              .formatted(
                  Words.number(place[0], 12),
                  Words.number(place[1], 12),
                  Double.isNaN(value) ? "no data" : Words.number(value, 9)));
    }
    if (level.isPresent()) {
      text.append('\n').append(loopsHeading()).append('\n');
    }
    for (int row = -1; !loops.isEmpty() && row < loops.size(); row++) {
      Object[] cells = (row < 0 ? LOOP_COLUMNS : loopRow(row)).toArray();
      text.append(LOOPS.row(cells)).append('\n');
    }
    return text.toString();
  }

  public Json json() {
    MapData data = map.data();
    Box box = data.samples().bounds();
    return new Json()
        .put("format", data.format())
        .put("variables", data.variables())
        .put("variable", data.variable())
        .put("units", data.units())
        .put("steps", data.picks())
        .put("layout", data.samples().layout())
        .put("crs", map.crs().name())
        .put("extent.x", new double[] {box.west(), box.east()})
        .put("extent.y", new double[] {box.south(), box.north()})
        .put("range", new double[] {tally.min(), tally.max()})
        .put("surface.range", new double[] {range().min(), range().max()})
        .put("surface.exact", isExact())
        .put("surface.cross_validated_error", error)
        .put("missing", tally.missing())
        .put("values", places.stream().map(place -> map.valueAt(place[0], place[1])).toList())
        .put("isolines", loops.stream().map(this::json).toList())
        .put("warnings", data.warnings());
  }

  Map<String, String> facts() {
    MapData data = map.data();
    Box box = data.samples().bounds();
    boolean degrees = map.crs().isGeographic();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("format", data.format());
    facts.put("variables", String.join(", ", data.variables()));
    facts.put("value", data.variable());
    facts.put("units", data.units().isEmpty() ? "not stated" : data.units());
    if (!data.picks().isEmpty()) {
      facts.put("steps", String.join("; ", data.picks()));
    }
    facts.put(
        "layout",
        data.samples().layout()
            + (tally.missing() > 0 ? ", " + tally.missing() + " with no data" : ""));
    facts.put("coordinates", Words.printable(map.crs().name()));
    facts.put(
        "extent",
        "%s %s, %s %s"
            .formatted(
                degrees ? "lon" : "x", span(box.west(), box.east(), 8),
                degrees ? "lat" : "y", span(box.south(), box.north(), 8)));
    facts.put("range", tally.present() == 0 ? "no values" : span(tally.min(), tally.max(), 6));
    if (tally.present() > 0) {
      String span = span(range().min(), range().max(), 6);
      facts.put(
          "surface",
          "%s%s; %s"
              .formatted(
                  span,
                  isExact() ? "" : ", kept near the data's range",
                  Double.isNaN(error)
                      ? "too few data to cross-validate"
                      : "cross-validated error " + Words.number(error) + " rms"));
    }
    return facts;
  }

  private boolean isExact() {
    return !map.data().corrections().contains(Correction.BOUNDED_SURFACE);
  }

  /** Finds the error too. Both take some fitting, which a survey that is never shown can spare. */
  private SurfaceRange range() {
    if (range == null) {
      range = map.surface().range();
      error = map.surface().crossValidatedError();
    }
    return range;
  }

  String loopsHeading() {
    String at = " at level " + Words.number(level.orElseThrow(), 9);
    if (loops.isEmpty()) {
      return "No closed isoline" + at;
    }
    return (loops.size() == MapFile.MAX_LOOPS
            ? "The " + loops.size() + " largest closed isolines"
            : "Closed isolines")
        + at;
  }

  List<String> loopRow(int index) {
    Isoline line = loops.get(index).line();
    return List.of(
        String.valueOf(index + 1),
        Words.quantity(line.length(), LENGTH),
        inside(line),
        Words.quantity(line.tightestRadius(), LENGTH),
        span(line.minGradient(), line.maxGradient(), 2),
        start(loops.get(index)));
  }

  /** As a scenario's plant.start takes it. */
  String start(Loop loop) {
    boolean degrees = map.crs().isGeographic();
    double[] at = startPlace(loop);
    return "{%s: %s, %s: %s, heading: %sdeg}"
        .formatted(
            degrees ? "lon" : "x",
            Words.number(at[0], 9),
            degrees ? "lat" : "y",
            Words.number(at[1], 9),
            Math.round(Math.toDegrees(loop.heading()) * 10) / 10.0);
  }

  private double[] startPlace(Loop loop) {
    if (map.crs().isGeographic()) {
      return new double[] {Math.IEEEremainder(loop.mapX(), 360), loop.mapY()};
    }
    return map.crs().isGeoreferenced()
        ? new double[] {loop.mapX(), loop.mapY()}
        : new double[] {loop.placed().startX(), loop.placed().startY()};
  }

  private Json json(Loop loop) {
    Isoline line = loop.line();
    boolean degrees = map.crs().isGeographic();
    return new Json()
        .put("length", line.length())
        .put("inside", inside(line))
        .put("tightest_radius", line.tightestRadius())
        .put("gradient", new double[] {line.minGradient(), line.maxGradient()})
        .put(degrees ? "start.lon" : "start.x", startPlace(loop)[0])
        .put(degrees ? "start.lat" : "start.y", startPlace(loop)[1])
        .put("start.heading", loop.heading());
  }

  private static String inside(Isoline line) {
    return line.higherInside() ? "higher" : "lower";
  }

  private static String span(double from, double to, int digits) {
    return Words.number(from, digits) + " to " + Words.number(to, digits);
  }
}
