package isobench.maps.geo;

import isobench.plants.BadInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Puts a projection together from a method and parameters, under the names that WKT, ESRI and CF
 * give them. GeoTIFF's numbered keys are translated to the same names.
 */
public final class ProjectionParts {
  /** PROJ's name for a method, after words that the name must hold. The first match counts. */
  private static final List<List<String>> METHODS =
      List.of(
          List.of("auxiliarysphere", "webmerc"),
          List.of("pseudomercator", "webmerc"),
          List.of("southorient", ""),
          List.of("transversemercator", "tmerc"),
          List.of("gausskruger", "tmerc"),
          List.of("obliquemercator", ""),
          List.of("mercator", "merc"),
          List.of("lambertcon", "lcc"),
          List.of("albers", "aea"),
          List.of("lambertazimuthal", "laea"),
          List.of("azimuthalequidistant", "aeqd"),
          List.of("obliquestereographic", "sterea"),
          List.of("doublestereographic", "sterea"),
          List.of("polarstereographic", "polar"),
          List.of("stereographicnorthpole", "polar"),
          List.of("stereographicsouthpole", "polar"),
          List.of("stereographic", "stere"),
          List.of("sinusoidal", "sinu"),
          List.of("cassini", "cass"));

  /** PROJ's name for a parameter, after the start of the name. The first match counts. */
  private static final List<List<String>> PARAMETERS =
      List.of(
          List.of("falseeasting", "x_0"),
          List.of("easting", "x_0"),
          List.of("falsenorthing", "y_0"),
          List.of("northing", "y_0"),
          List.of("scalefactor", "k_0"),
          List.of("standardparallel2", "lat_2"),
          List.of("latitudeof2nd", "lat_2"),
          List.of("standardparallel", "lat_1"),
          List.of("latitudeof1st", "lat_1"),
          List.of("latitudeofstandard", "lat_1"),
          List.of("latitudeof", "lat_0"),
          List.of("centralmeridian", "lon_0"),
          List.of("straightvertical", "lon_0"),
          List.of("longitudeofprime", "pm"),
          List.of("longitudeof", "lon_0"),
          List.of("semimajor", "a"),
          List.of("semiminor", "b"),
          List.of("inverseflattening", "rf"),
          List.of("earthradius", "a"));

  private final String method;
  private final Map<String, Double> parameters = new TreeMap<>();
  private String datumShift = "";

  /** Starts from a method's name, such as "Transverse_Mercator". */
  public ProjectionParts(String method) {
    this.method = method;
  }

  /** Sets a parameter, in degrees or metres. One that does not shape the projection is ignored. */
  public void set(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new BadInput("its projection's " + name + " is not a number");
    }
    PARAMETERS.stream()
        .filter(known -> squeeze(name).startsWith(known.get(0)))
        .findFirst()
        .ifPresent(known -> parameters.put(known.get(1), value));
  }

  /** Sets the three or seven numbers that shift the datum to WGS 84. */
  void shiftDatum(List<String> numbers) {
    datumShift = " +towgs84=" + String.join(",", numbers);
  }

  /** The system, whose coordinates are in a unit of so many metres. */
  public CoordinateSystem build(String name, double unit) {
    String kind =
        METHODS.stream()
            .filter(known -> squeeze(method).contains(known.get(0)))
            .map(known -> known.get(1))
            .findFirst()
            .orElse("");
    if (kind.isEmpty() || !(unit > 0 && unit < 1e6)) {
      throw new BadInput("the projection '" + method + "' is known here only by an EPSG code");
    }
    settleEllipsoid(kind.equals("webmerc"));
    switch (kind) {
      case "merc", "webmerc" -> rename("lat_1", "lat_ts");
      case "lcc", "aea" -> {
        parameters.putIfAbsent("lat_1", parameters.getOrDefault("lat_0", 0.0));
        parameters.putIfAbsent("lat_2", parameters.getOrDefault("lat_1", 0.0));
      }
      case "polar" -> {
        // WKT 1 gives the latitude of true scale as the origin's.
        double trueScale = parameters.getOrDefault("lat_1", parameters.getOrDefault("lat_0", 90.0));
        parameters.put("lat_ts", trueScale);
        parameters.put("lat_0", Math.copySign(90, trueScale));
      }
      default -> {}
    }
    parameters.put("to_meter", unit);
    parameters.remove("pm", 0.0);
    var text =
        new StringBuilder("+proj=" + kind.replace("webmerc", "merc").replace("polar", "stere"));
    parameters.forEach(
        (key, value) -> text.append(" +" + key + "=" + BigDecimal.valueOf(value).toPlainString()));
    return CoordinateSystem.projected(name, text + datumShift);
  }

  /** Leaves both semi-axes set: WGS 84's unless others were given, and a sphere's if one was. */
  private void settleEllipsoid(boolean spherical) {
    boolean given = parameters.containsKey("a");
    double major = parameters.getOrDefault("a", 6_378_137.0);
    double inverse = parameters.getOrDefault("rf", given ? 0 : 298.257223563);
    double minor = parameters.getOrDefault("b", inverse == 0 ? major : major * (1 - 1 / inverse));
    parameters.remove("rf");
    parameters.put("a", major);
    parameters.put("b", spherical ? major : minor);
  }

  private void rename(String from, String to) {
    Double value = parameters.remove(from);
    if (value != null) {
      parameters.put(to, value);
    }
  }

  private static String squeeze(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
