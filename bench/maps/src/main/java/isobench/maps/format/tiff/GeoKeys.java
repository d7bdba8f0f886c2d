package isobench.maps.format.tiff;

import isobench.maps.format.Correction;
import isobench.maps.format.Remarks;
import isobench.maps.format.tiff.Directory.Tag;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.geo.ProjectionParts;
import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A GeoTIFF's keys, which say what its coordinates mean. */
final class GeoKeys {
  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CODE = 2048;
  private static final int ANGULAR_UNIT = 2054;
  private static final int DATUM_SHIFT = 2062;
  private static final int PROJECTED_CODE = 3072;
  private static final int PROJECTION_CODE = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int WGS_84 = 4326;
  private static final int USER_DEFINED = 32767;
  private static final String ESRI_TEXT = "ESRI PE String = ";

  private static final Map<Integer, String> METHODS =
      Map.of(
          1, "transverse mercator",
          7, "mercator",
          8, "lambert conformal conic",
          9, "lambert conformal conic",
          10, "lambert azimuthal",
          11, "albers",
          12, "azimuthal equidistant",
          15, "polar stereographic",
          16, "oblique stereographic",
          24, "sinusoidal");

  private static final Map<Integer, String> PARAMETERS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(2057, "semi major axis"),
              Map.entry(2058, "semi minor axis"),
              Map.entry(2059, "inverse flattening"),
              Map.entry(2061, "longitude of prime meridian"),
              Map.entry(3078, "standard parallel 1"),
              Map.entry(3079, "standard parallel 2"),
              Map.entry(3080, "longitude of natural origin"),
              Map.entry(3081, "latitude of natural origin"),
              Map.entry(3082, "false easting"),
              Map.entry(3083, "false northing"),
              Map.entry(3084, "longitude of false origin"),
              Map.entry(3085, "latitude of false origin"),
              Map.entry(3086, "easting of false origin"),
              Map.entry(3087, "northing of false origin"),
              Map.entry(3088, "longitude of centre"),
              Map.entry(3089, "latitude of centre"),
              Map.entry(3092, "scale factor at natural origin"),
              Map.entry(3093, "scale factor at centre"),
              Map.entry(3095, "straight vertical longitude")));

  private static final Map<Integer, Double> METRES =
      Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0, 9036, 1000.0);

  private final Map<Integer, Double> keys = new HashMap<>();
  private final String texts;
  private double[] ownShift = {};

  /** After a header of four, each key is its number, the tag that holds it, a count and a place. */
  GeoKeys(Directory tags) {
    double[] list = tags.numbers(Tag.GEO_KEYS);
    double[] doubles = tags.numbers(Tag.GEO_DOUBLES);
    for (int at = 4; at + 3 < list.length; at += 4) {
      if (list[at + 1] == 0) {
        keys.put((int) list[at], list[at + 3]);
      } else if (list[at + 1] == 34736 && list[at + 3] >= 0 && list[at + 3] < doubles.length) {
        int first = (int) list[at + 3];
        keys.put((int) list[at], doubles[first]);
        if (list[at] == DATUM_SHIFT) {
          ownShift =
              Arrays.copyOfRange(
                  doubles,
                  first,
                  (int) Math.min(doubles.length, first + Math.max(0, list[at + 2])));
        }
      }
    }
    texts = tags.text(Tag.GEO_TEXTS);
  }

  /** Whether a tie point is the centre of its cell, and not its corner. */
  boolean pixelIsPoint() {
    return code(RASTER_TYPE) == 2;
  }

  /** Empty if the file does not say. */
  Optional<CoordinateSystem> system(Remarks remarks) {
    Optional<CoordinateSystem> system = unshifted();
    double[] shift = isListed(PROJECTED_CODE) ? new double[0] : shift();
    if (system.isEmpty()
        || !system.get().isGeoreferenced()
        || Arrays.stream(shift).allMatch(number -> number == 0)) {
      return system;
    } else if (system.get().isGeographic()) {
      remarks.warn(
          "its degrees are on a datum of their own, and are taken as WGS 84, which can be 100 m off or more; gdalwarp -t_srs EPSG:4326 shifts them");
      return system;
    }
    remarks.note(Correction.DATUM_SHIFT);
    return Optional.of(system.get().shifted(shift));
  }

  /** The file's own shift to WGS 84, or else that of the datum that it names. */
  private double[] shift() {
    boolean named = isListed(GEOGRAPHIC_CODE) && code(GEOGRAPHIC_CODE) != WGS_84;
    return ownShift.length == 0 && named
        ? CoordinateSystem.shiftOf(code(GEOGRAPHIC_CODE))
        : ownShift;
  }

  private Optional<CoordinateSystem> unshifted() {
    if (isListed(PROJECTED_CODE)) {
      return Optional.of(CoordinateSystem.parse("EPSG:" + code(PROJECTED_CODE)));
    } else if (code(MODEL_TYPE) == 2 || (code(MODEL_TYPE) == 0 && isListed(GEOGRAPHIC_CODE))) {
      if (code(ANGULAR_UNIT) != 0 && code(ANGULAR_UNIT) != 9102 && code(ANGULAR_UNIT) != 9122) {
        throw new BadInput("its angles are not in degrees");
      }
      String name =
          isListed(GEOGRAPHIC_CODE) ? "lon/lat, EPSG:" + code(GEOGRAPHIC_CODE) : "lon/lat";
      return Optional.of(CoordinateSystem.geographic(name));
    } else if (texts.contains(ESRI_TEXT)) {
      return Optional.of(
          CoordinateSystem.parse(texts.substring(texts.indexOf(ESRI_TEXT) + ESRI_TEXT.length())));
    } else if (code(METHOD) != 0 || isListed(PROJECTION_CODE)) {
      return Optional.of(byParts());
    }
    return code(LINEAR_UNIT) == 0
        ? Optional.empty()
        : Optional.of(CoordinateSystem.plain("local", unit()));
  }

  private CoordinateSystem byParts() {
    // Projections 16001 to 16060 are the northern UTM zones, and 16101 to 16160 the southern.
    int zone = code(PROJECTION_CODE) % 100;
    int hemisphere = code(PROJECTION_CODE) / 100 - 160;
    boolean utm = (hemisphere == 0 || hemisphere == 1) && zone >= 1 && zone <= 60;
    int code = utm ? 1 : code(METHOD);
    String method = METHODS.getOrDefault(code, "GeoTIFF method " + code);
    var parts = new ProjectionParts(method);
    PARAMETERS.forEach(
        (key, name) -> {
          Double value = keys.get(key);
          if (value != null) {
            parts.set(
                name,
                name.contains("easting") || name.contains("northing") ? value * unit() : value);
          }
        });
    if (utm) {
      parts.set("central meridian", 6.0 * zone - 183);
      parts.set("scale factor", 0.9996);
      parts.set("false easting", 5e5);
      parts.set("false northing", 1e7 * hemisphere);
    }
    return parts.build(utm ? "UTM zone " + zone : method, unit());
  }

  private double unit() {
    Double unit =
        code(LINEAR_UNIT) == 0
            ? METRES.get(9001)
            : METRES.getOrDefault(code(LINEAR_UNIT), keys.get(LINEAR_UNIT_SIZE));
    if (unit == null || !(unit > 0)) {
      throw new BadInput("its unit of length " + code(LINEAR_UNIT) + " is not known");
    }
    return unit;
  }

  private boolean isListed(int key) {
    return code(key) > 0 && code(key) != USER_DEFINED;
  }

  private int code(int key) {
    return keys.getOrDefault(key, 0.0).intValue();
  }
}
