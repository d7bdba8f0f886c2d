package isobench.maps.format.netcdf;

import isobench.maps.format.Names;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.geo.ProjectionParts;
import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The projection that a CF grid mapping describes (appendix F), and the unit of its axes. */
final class GridMapping {
  private GridMapping() {}

  /** The variable that describes a field's projection. */
  static Optional<Variable> of(Variable field, List<Variable> all) {
    // The attribute may go on to list coordinates, as in "crs: x y".
    String name = field.text("grid_mapping").replaceFirst("(?s)[: ].*", "");
    return all.stream().filter(other -> other.shortName().equals(name)).findFirst();
  }

  /** Whether it gives a shift to WGS 84 by its parts, and no text that would outrank those. */
  static boolean shiftsDatum(Variable mapping) {
    return (mapping.text("crs_wkt") + mapping.text("spatial_ref")).isEmpty()
        && Arrays.stream(mapping.numbers("towgs84")).anyMatch(number -> number != 0);
  }

  /** For coordinates in a unit of so many metres. */
  static CoordinateSystem system(Variable mapping, double unit) {
    String method = mapping.text("grid_mapping_name");
    String wkt =
        mapping.text("crs_wkt").isEmpty() ? mapping.text("spatial_ref") : mapping.text("crs_wkt");
    if (method.equals("latitude_longitude")) {
      return CoordinateSystem.LON_LAT;
    } else if (!wkt.isEmpty() && !method.startsWith("rotated")) {
      CoordinateSystem system = CoordinateSystem.parse(wkt);
      if (system.isGeographic()
          || Double.isNaN(unit)
          || Math.abs(system.unit() / unit - 1) < 1e-4) {
        return system;
      }
    }
    double metres = Double.isNaN(unit) ? 1 : unit;
    var parts = new ProjectionParts(method);
    for (String name : new TreeSet<>(mapping.attributes().keySet())) {
      double[] numbers = mapping.numbers(name);
      if (numbers.length > 0) {
        parts.set(name, name.startsWith("false_") ? numbers[0] * metres : numbers[0]);
      }
      if (name.equals("standard_parallel") && numbers.length > 1) {
        parts.set("standard_parallel_2", numbers[1]);
      }
    }
    CoordinateSystem system = parts.build(method, metres);
    return shiftsDatum(mapping) ? system.shifted(mapping.numbers("towgs84")) : system;
  }

  /** The metres in an axis's unit, or NaN if it gives none, or gives degrees. */
  static double unit(Variable axis) {
    String units = Names.fold(axis.text("units"));
    if (units.isEmpty() || units.startsWith("degree")) {
      return Double.NaN;
    }
    return switch (units.replaceFirst("(?<=..)s$", "")) {
      case "m", "meter", "metre" -> 1;
      case "km", "kilometer", "kilometre" -> 1000;
      case "ft", "foot", "feet" -> 0.3048;
      case "us_survey_foot", "us_survey_feet" -> 1200 / 3937.0;
      default ->
          throw new BadInput(axis.name() + " is in " + Names.quote(units) + ", which is no length");
    };
  }
}
