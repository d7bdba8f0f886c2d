package isobench.maps.geo;

import isobench.plants.BadInput;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads a coordinate system from well-known text: version 1, ESRI's dialect of it, or version 2.
 */
final class WktSystem {
  private static final double DEGREE = Math.PI / 180;

  private WktSystem() {}

  static CoordinateSystem parse(String text) {
    Wkt root = Wkt.parse(text);
    Optional<Wkt> projected = root.find("PROJCS", "PROJCRS", "PROJECTEDCRS");
    if (projected.isPresent()) {
      return byCode(projected.get()).orElseGet(() -> byParts(projected.get()));
    }
    Optional<Wkt> geographic = root.find("GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS");
    if (geographic.isPresent()) {
      if (Math.abs(degreesPerUnit(geographic.get()) - 1) > 1e-6) {
        throw new BadInput("its angles are not in degrees");
      }
      return CoordinateSystem.geographic("lon/lat, " + geographic.get().name());
    }
    Wkt local =
        root.find("LOCAL_CS", "ENGCRS")
            .orElseThrow(
                () -> new BadInput("a " + root.keyword() + " is no map's coordinate system"));
    return CoordinateSystem.plain(local.name(), metresPerUnit(local));
  }

  private static Optional<CoordinateSystem> byCode(Wkt system) {
    try {
      return system
          .child("AUTHORITY", "ID")
          .map(id -> CoordinateSystem.parse(id.name() + ":" + (long) id.number(1)));
    } catch (BadInput unknownCode) {
      return Optional.empty(); // the parameters may still do
    }
  }

  private static CoordinateSystem byParts(Wkt system) {
    Wkt conversion = system.child("CONVERSION").orElse(system);
    String method = conversion.child("PROJECTION", "METHOD").map(Wkt::name).orElse("");
    var parts = new ProjectionParts(method);
    double unit = metresPerUnit(system);
    double degrees = system.child("GEOGCS").map(WktSystem::degreesPerUnit).orElse(1.0);
    for (Wkt parameter : conversion.children()) {
      if (parameter.keyword().equals("PARAMETER")) {
        parts.set(parameter.name(), parameter.number(1) * scale(parameter, unit, degrees));
      }
    }
    system
        .find("SPHEROID", "ELLIPSOID")
        .ifPresent(
            ellipsoid -> {
              parts.set("semi_major_axis", ellipsoid.number(1));
              parts.set("inverse_flattening", ellipsoid.number(2));
            });
    system.find("PRIMEM").ifPresent(prime -> parts.set("longitude_of_prime", prime.number(1)));
    system.find("TOWGS84").ifPresent(shift -> parts.shiftDatum(shift.atoms()));
    return parts.build(system.name(), unit);
  }

  /** What turns a parameter into metres or degrees. Version 2 gives each its own unit. */
  private static double scale(Wkt parameter, double unit, double degrees) {
    String name = parameter.name().toLowerCase(Locale.ROOT);
    if (name.contains("easting") || name.contains("northing")) {
      return parameter.child("LENGTHUNIT").map(own -> own.number(1)).orElse(unit);
    }
    return name.contains("scale")
        ? 1
        : parameter.child("ANGLEUNIT").map(own -> own.number(1) / DEGREE).orElse(degrees);
  }

  private static double metresPerUnit(Wkt system) {
    return system
        .child("UNIT", "LENGTHUNIT")
        .or(() -> system.child("AXIS").flatMap(axis -> axis.child("LENGTHUNIT")))
        .map(unit -> unit.number(1))
        .orElse(1.0);
  }

  private static double degreesPerUnit(Wkt system) {
    return system.child("UNIT", "ANGLEUNIT").map(unit -> unit.number(1) / DEGREE).orElse(1.0);
  }
}
