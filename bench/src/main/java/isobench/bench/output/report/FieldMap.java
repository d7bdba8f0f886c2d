package isobench.bench.output.report;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.text.Words;
import isobench.plants.field.Field;
import isobench.plants.field.Geography;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field from above, in true proportion. It covers all that is drawn on it or included. */
public final class FieldMap extends Chart {
  private static final int COLUMNS = 128;
  private static final int GEOGRAPHY_NODES = 17;
  private static final int MOST_ISOLINE_VERTICES = 8192;
  private static final double MARGIN = 1.2;
  private static final double NARROWEST = 1.2; // width over height
  private static final double WIDEST = 1.8;
  private static final double LONE_POINT_SPAN = 20; // m

  private final Field field;
  private final List<Json> layers = new ArrayList<>();
  private final List<Json> starts = new ArrayList<>();
  private final List<Json> events = new ArrayList<>();
  private final PackedArrays numbers = new PackedArrays();
  private final Json json = new Json();
  private @Nullable Geography geography;
  private double seconds;
  private double west = Double.POSITIVE_INFINITY;
  private double east = Double.NEGATIVE_INFINITY;
  private double south = Double.POSITIVE_INFINITY;
  private double north = Double.NEGATIVE_INFINITY;

  /** A map with nothing on it yet; {@code units} is empty if the field's unit is not known. */
  public FieldMap(String title, Field field, String units) {
    super(title);
    this.field = field;
    json.put("kind", "map").put("units", units).put("series", layers).put("starts", starts);
    json.put("events", events);
  }

  /** Shows a changing field as it is at this plant time. */
  FieldMap at(double plantSeconds) {
    seconds = plantSeconds;
    return this;
  }

  /** Adds longitude and latitude, if they are known. */
  public FieldMap geography(@Nullable Geography known) {
    geography = known;
    return this;
  }

  public FieldMap isoline(Isoline line) {
    int count = Math.min(line.size(), MOST_ISOLINE_VERTICES);
    Series vertices = new Series(new double[count], new double[count]);
    for (int i = 0; i < count; i++) {
      int vertex = (int) ((long) i * (line.size() - 1) / (count - 1));
      vertices.x()[i] = line.x(vertex);
      vertices.y()[i] = line.y(vertex);
    }
    json.put("level", line.level());
    return add("isoline", vertices, "isoline");
  }

  /** Draws a path, with arrows for its direction. Colours follow the order, as on a plot. */
  public FieldMap path(String name, Series path) {
    return add(name, path, "line");
  }

  /** Marks places with small dots, under the paths. */
  public FieldMap dots(String name, Series places) {
    return add(name, places, "dots");
  }

  private FieldMap add(String name, Series places, String style) {
    for (int i = 0; i < places.x().length; i++) {
      include(places.x()[i], places.y()[i]);
    }
    layers.add(numbers.pack(places).put("name", name).put("style", style).put("tone", "plain"));
    return this;
  }

  /** Marks a start, with its heading in radians counter-clockwise from east. */
  public FieldMap start(double x, double y, double heading) {
    starts.add(new Json().put("x", x).put("y", y).put("heading", heading));
    return include(x, y);
  }

  /** Gives the vehicle's place over time, so that it follows the cursor of the time plots. */
  FieldMap timed(Series x, Series y) {
    json.put("timed.x", numbers.pack(x)).put("timed.y", numbers.pack(y));
    return this;
  }

  /** Names the place where the vehicle was at a plant time. */
  FieldMap event(String name, double plantSeconds, Tone tone) {
    events.add(
        new Json()
            .put("name", name)
            .put("seconds", plantSeconds)
            .put("tone", Words.spelling(tone)));
    return this;
  }

  /** Widens the map to hold a place. */
  public FieldMap include(double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      west = Math.min(west, x);
      east = Math.max(east, x);
      south = Math.min(south, y);
      north = Math.max(north, y);
    }
    return this;
  }

  public FieldMap caption(String text) {
    setCaption(text);
    return this;
  }

  @Override
  String content() {
    if (west > east) {
      include(0, 0);
    }
    double wanted = MARGIN * Math.max(east - west, NARROWEST * (north - south));
    double width = wanted > 0 ? wanted : LONE_POINT_SPAN;
    double height = wanted > 0 ? Math.max(MARGIN * (north - south), width / WIDEST) : width / 1.5;
    double left = (west + east - width) / 2;
    double bottom = (south + north - height) / 2;
    json.put("box", new double[] {left, left + width, bottom, bottom + height});
    int rows = (int) Math.round(COLUMNS * height / width);
    double[] values = new double[COLUMNS * rows];
    for (int i = 0; i < values.length; i++) {
      int row = i / COLUMNS;
      double x = left + width * (i % COLUMNS) / (COLUMNS - 1);
      values[i] = field.value(x, bottom + height * row / (rows - 1), seconds);
    }
    json.put("field", grid(values, COLUMNS));
    if (geography != null) {
      putDegrees(geography, left, bottom, width, height);
    }
    return numbers.after(json);
  }

  private void putDegrees(
      Geography known, double left, double bottom, double width, double height) {
    double[] longitudes = new double[GEOGRAPHY_NODES * GEOGRAPHY_NODES];
    double[] latitudes = new double[longitudes.length];
    double[] lonLat = new double[2];
    for (int i = 0; i < longitudes.length; i++) {
      int row = i / GEOGRAPHY_NODES;
      double x = left + width * (i % GEOGRAPHY_NODES) / (GEOGRAPHY_NODES - 1);
      known.toLonLat(x, bottom + height * row / (GEOGRAPHY_NODES - 1), lonLat);
      // Unwrapped, so that a map across the antimeridian can be interpolated.
      double neighbour =
          i == 0 ? lonLat[0] : longitudes[i % GEOGRAPHY_NODES == 0 ? i - GEOGRAPHY_NODES : i - 1];
      longitudes[i] = neighbour + Math.IEEEremainder(lonLat[0] - neighbour, 360);
      latitudes[i] = lonLat[1];
    }
    json.put("lon", grid(longitudes, GEOGRAPHY_NODES)).put("lat", grid(latitudes, GEOGRAPHY_NODES));
  }

  private Json grid(double[] values, int columns) {
    return numbers.pack(values).put("columns", columns);
  }
}
