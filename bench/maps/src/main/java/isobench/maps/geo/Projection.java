package isobench.maps.geo;

import isobench.plants.BadInput;
import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;

/** The one class that uses Proj4J, so that the library loads only for a projected map. */
final class Projection {
  private final String definition;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform forward;
  private final CoordinateTransform inverse;

  /** From "EPSG:32632" or the like, or from a PROJ string. */
  Projection(String definition) {
    this.definition = definition;
    try {
      var systems = new CRSFactory();
      system =
          definition.startsWith("+")
              ? systems.createFromParameters(null, definition)
              : systems.createFromName(definition);
      applyTrueScale(system.getProjection());
      CoordinateReferenceSystem lonLat =
          systems.createFromParameters(null, "+proj=longlat +datum=WGS84");
      forward = new CoordinateTransformFactory().createTransform(lonLat, system);
      inverse = new CoordinateTransformFactory().createTransform(system, lonLat);
    } catch (RuntimeException e) {
      throw new BadInput(
          "the coordinate system " + definition + " is not one that Proj4J knows", e);
    }
  }

  /** Proj4J reads a Mercator's latitude of true scale, and then ignores it. */
  private static void applyTrueScale(org.locationtech.proj4j.proj.Projection method) {
    double latitude = method.getTrueScaleLatitude();
    if (method instanceof MercatorProjection && latitude != 0) {
      double sin = FastMath.sin(latitude);
      double flattening = 1 - method.getEllipsoid().getEccentricitySquared() * sin * sin;
      method.setScaleFactor(FastMath.cos(latitude) / Math.sqrt(flattening));
    }
  }

  /** As PROJ text, with the ellipsoid in place of the datum. */
  String withoutShift() {
    var ellipsoid = system.getDatum().getEllipsoid();
    return system
            .getParameterString()
            .replaceAll("\\+(towgs84|datum|nadgrids|ellps|a|b|rf)=\\S*", "")
            .strip()
        + " +a="
        + ellipsoid.getA()
        + " +b="
        + ellipsoid.getB();
  }

  /**
   * The numbers that shift its datum to WGS 84, in metres, seconds of arc and parts per million.
   */
  double[] shift() {
    double[] inner = system.getDatum().getTransformToWGS84();
    double[] shift = inner == null ? new double[0] : inner.clone();
    if (shift.length == 7) {
      // Proj4J keeps radians and a factor.
      Arrays.setAll(
          shift,
          i ->
              i < 3
                  ? shift[i]
                  : i < 6 ? FastMath.toDegrees(shift[i]) * 3600 : (shift[i] - 1) * 1e6);
    }
    return shift;
  }

  boolean isGeographic() {
    return system.isGeographic();
  }

  /** The metres in one unit of the map. */
  double unit() {
    return 1 / system.getProjection().getFromMetres();
  }

  double[] fromLonLat(double longitude, double latitude) {
    return apply(forward, Math.IEEEremainder(longitude, 360), latitude);
  }

  double[] toLonLat(double x, double y) {
    return apply(inverse, x, y);
  }

  private synchronized double[] apply(CoordinateTransform transform, double x, double y) {
    String outside = "(" + x + ", " + y + ") is outside the coordinate system " + definition;
    ProjCoordinate result;
    try {
      result = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
    } catch (RuntimeException e) {
      throw new BadInput(outside, e);
    }
    if (!Double.isFinite(result.x + result.y)) {
      throw new BadInput(outside);
    }
    return new double[] {result.x, result.y};
  }
}
