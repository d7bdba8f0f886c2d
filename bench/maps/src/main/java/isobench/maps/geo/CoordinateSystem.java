package isobench.maps.geo;

import isobench.plants.BadInput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a map's x and y mean: plain lengths, longitude and latitude, or a projection. */
public final class CoordinateSystem {
  /** The metres in a degree of latitude, on average. */
  private static final double DEGREE = 111_132;

  private static final double MIN_FIT_RADIUS = 20e3; // m
  private static final double MAX_FIT_RADIUS = 1500e3; // m

  public static final CoordinateSystem METRES = plain("metres", 1);
  public static final CoordinateSystem LON_LAT = geographic("lon/lat");

  private final String name;
  private final double unit;
  private final boolean geographic;
  private final @Nullable Projection projection;

  private CoordinateSystem(
      String name, double unit, boolean geographic, @Nullable Projection projection) {
    this.name = name;
    this.unit = unit;
    this.geographic = geographic;
    this.projection = projection;
  }

  /** Lengths east and north that are not tied to the Earth, in a unit of so many metres. */
  public static CoordinateSystem plain(String name, double unit) {
    return new CoordinateSystem(name, unit, false, null);
  }

  /** Degrees, which are measured on WGS 84 whatever their datum. */
  public static CoordinateSystem geographic(String name) {
    return new CoordinateSystem(name, DEGREE, true, null);
  }

  /** From "lonlat", "metres", "km", a code such as "EPSG:32632", a PROJ string or WKT. */
  public static CoordinateSystem parse(String given) {
    String text = given.strip();
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "lonlat", "lon/lat", "degrees", "wgs84", "epsg:4326", "4326" -> LON_LAT;
      case "metres", "meters", "m" -> METRES;
      case "km" -> plain("kilometres", 1000);
      case "feet", "ft" -> plain("feet", 0.3048);
      default -> {
        if (text.matches("(?i)([a-z]+:)?\\d{1,9}")) {
          String code = (text.contains(":") ? text : "EPSG:" + text).toUpperCase(Locale.ROOT);
          yield projected(code, code);
        } else if (text.startsWith("+")) {
          yield projected(text, text);
        } else if (text.contains("[")) {
          yield WktSystem.parse(text);
        }
        throw new BadInput(
            "'%s' is no coordinate system; use lonlat, metres, km, feet, EPSG:n, PROJ text or WKT"
                .formatted(text.length() > 60 ? text.substring(0, 60) + "..." : text));
      }
    };
  }

  static CoordinateSystem projected(String name, String definition) {
    var projection = new Projection(definition);
    return projection.isGeographic()
        ? geographic(name)
        : new CoordinateSystem(name, projection.unit(), false, projection);
  }

  /** This projection on a datum that three or seven numbers shift to WGS 84, as PROJ's towgs84. */
  public CoordinateSystem shifted(double[] shift) {
    if (projection == null) {
      return this;
    } else if ((shift.length != 3 && shift.length != 7)
        || !Arrays.stream(shift).allMatch(Double::isFinite)) {
      throw new BadInput("its datum's shift to WGS 84 must be three or seven numbers");
    }
    String numbers =
        Arrays.stream(shift)
            .mapToObj(n -> BigDecimal.valueOf(n).toPlainString())
            .collect(Collectors.joining(","));
    return projected(name, projection.withoutShift() + " +towgs84=" + numbers);
  }

  /** The shift to WGS 84 of a system that has an EPSG code; none if Proj4J knows none. */
  public static double[] shiftOf(int code) {
    try {
      return new Projection("EPSG:" + code).shift();
    } catch (BadInput unknown) {
      return new double[0];
    }
  }

  public String name() {
    return name;
  }

  /** About how many metres one unit of y is. */
  public double unit() {
    return unit;
  }

  /** Whether x and y are longitude and latitude. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Whether every place has a longitude and a latitude. */
  public boolean isGeoreferenced() {
    return geographic || projection != null;
  }

  /** The map's x and y of a place on a georeferenced map. */
  public double[] fromLonLat(double longitude, double latitude) {
    return projection == null
        ? new double[] {longitude, latitude}
        : projection.fromLonLat(longitude, latitude);
  }

  /** The plane of true metres about a place on a georeferenced map. */
  public LocalPlane planeAt(double mapX, double mapY) {
    if (projection == null) {
      return new LocalPlane(mapX, mapY);
    }
    double[] lonLat = projection.toLonLat(mapX, mapY);
    // Rounded to a tenth of a millimetre, since Proj4J's last bits may differ between machines.
    return new LocalPlane(Math.rint(lonLat[0] * 1e9) / 1e9, Math.rint(lonLat[1] * 1e9) / 1e9);
  }

  /**
   * The frame of a flight from a place on the map. On a georeferenced map that place is its origin.
   *
   * @param reach how far from there the map extends, in its own units
   */
  public MapFrame frameAt(double mapX, double mapY, double reach) {
    if (projection == null) {
      return geographic ? planeAt(mapX, mapY) : new ScaledFrame(unit);
    }
    double radius = Math.max(MIN_FIT_RADIUS, Math.min(MAX_FIT_RADIUS, reach * unit));
    return new ProjectedFrame(projection, planeAt(mapX, mapY), mapX, mapY, radius);
  }
}
