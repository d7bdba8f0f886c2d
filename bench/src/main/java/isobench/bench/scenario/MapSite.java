package isobench.bench.scenario;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.TIME;

import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.maps.Loop;
import isobench.maps.MapFile;
import isobench.maps.PlacedMap;
import isobench.maps.format.Choice;
import isobench.maps.format.Correction;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Samples.Tally;
import isobench.plants.BadInput;
import isobench.plants.Range;
import isobench.plants.field.Air;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Reads a field of type file, and places the start on it. */
final class MapSite {
  private static final Range DISTANCES = Range.between(0, 1e7); // m

  private MapSite() {}

  static Site read(Section root, StartReader start) {
    Section field = root.section("field");
    Path path = field.file("path");
    double duration = root.number("duration", TIME, Range.POSITIVE);
    MapOptions options = options(field, duration);
    MapFile map;
    try {
      map = MapFile.open(path, options);
    } catch (BadInput e) {
      throw field.error("path", String.valueOf(e.getMessage()));
    }
    MapData data = map.data();
    List<String> warnings = new ArrayList<>();
    data.warnings().forEach(warning -> warnings.add(path.getFileName() + ": " + warning));
    double lastTime = data.steps().get(data.steps().size() - 1).seconds();
    if (options.span() > lastTime) {
      throw field.error(
          "blend",
          "the map's times end %s after the chosen one; shorten the duration, or choose an earlier step"
              .formatted(Words.quantity(lastTime, TIME)));
    }
    List<Correction> corrections = new ArrayList<>(data.corrections());
    PlacedMap placed;
    double heading;
    if (start.isOnIsoline()) {
      Loop loop = longestLoop(map, start);
      if (loop.hidden()) {
        corrections.add(Correction.HIDDEN_LOOP);
      }
      placed = loop.placed();
      heading = start.along(loop.line());
    } else {
      placed = place(map, start);
      heading = start.heading();
    }
    return new Site(
        placed,
        data.variable() + " of " + path.getFileName(),
        data.units(),
        placed.plane().orElse(null),
        map.sha256(),
        placed.startX(),
        placed.startY(),
        heading,
        List.copyOf(warnings),
        Air.STEADY,
        misreading(corrections));
  }

  private static String misreading(List<Correction> corrections) {
    return corrections.isEmpty()
        ? ""
        : corrections.stream()
            .map(Correction::reading)
            .collect(Collectors.joining("; ", "isobench 1.0.0 misread this map. Here ", ""));
  }

  /** A start that suited release 1.0.0 may not suit the map as it really is. */
  private static String misreadingAside(MapFile map) {
    return map.data().corrections().isEmpty()
        ? ""
        : " (" + misreading(map.data().corrections()) + ")";
  }

  private static MapOptions options(Section field, double duration) {
    Map<Choice, String> choices = new EnumMap<>(Choice.class);
    for (Choice choice : Choice.values()) {
      field.optionalText(choice.key()).ifPresent(answer -> choices.put(choice, answer));
    }
    Map<String, String> index = new HashMap<>();
    Section steps = field.section("index");
    steps.keys().forEach(name -> index.put(name, steps.text(name)));
    return new MapOptions(
        choices,
        index,
        field.has("smoothing")
            ? OptionalDouble.of(field.number("smoothing", LENGTH, DISTANCES))
            : OptionalDouble.empty(),
        field.number("max_gap", LENGTH, DISTANCES, 0),
        field.flag("blend") ? duration : 0,
        false);
  }

  private static Loop longestLoop(MapFile map, StartReader start) {
    List<Loop> loops = map.loops(start.level());
    if (loops.isEmpty()) {
      Tally tally = map.data().samples().tally();
      throw start.noIsoline(
          " (its values run from %s to %s)"
                  .formatted(Words.number(tally.min(), 6), Words.number(tally.max(), 6))
              + misreadingAside(map));
    }
    return loops.get(0);
  }

  private static PlacedMap place(MapFile map, StartReader start) {
    CoordinateSystem crs = map.crs();
    // Where the map is not tied to the Earth, x and y are metres like those of the trace.
    double unit = crs.isGeoreferenced() ? 1 : crs.unit();
    double[] at;
    if (crs.isGeoreferenced() && start.isLonLat()) {
      double longitude = start.longitude();
      double latitude = start.latitude();
      try {
        at = crs.fromLonLat(longitude, latitude);
      } catch (BadInput outside) {
        throw start.error("is off the map: " + outside.getMessage());
      }
    } else {
      at = new double[] {start.x() / unit, start.y() / unit};
    }
    if (Double.isNaN(map.valueAt(at[0], at[1]))) {
      Box box = map.extent();
      throw start.error(
          "is off the map, or where it has no data: (%s, %s), on a map that spans %s %s to %s and %s %s to %s"
                  .formatted(
                      Words.number(at[0] * unit, 9),
                      Words.number(at[1] * unit, 9),
                      crs.isGeographic() ? "lon" : "x",
                      Words.number(box.west() * unit, 7),
                      Words.number(box.east() * unit, 7),
                      crs.isGeographic() ? "lat" : "y",
                      Words.number(box.south() * unit, 7),
                      Words.number(box.north() * unit, 7))
              + misreadingAside(map));
    }
    return map.placeAt(at[0], at[1]);
  }
}
