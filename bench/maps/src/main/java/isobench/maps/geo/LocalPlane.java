package isobench.maps.geo;

import isobench.plants.Maths;
import isobench.plants.field.Geography;
import org.hipparchus.util.FastMath;

/**
 * Metres east and north of an origin on the WGS 84 ellipsoid.
 *
 * <p>It is a stereographic projection of the ellipsoid's normals, scaled by the two radii of
 * curvature at the origin. Lengths are exact there and angles stay true, at the poles and over the
 * date line too. At a distance d, lengths on the plane are too long by (d / 2R)².
 */
public final class LocalPlane implements MapFrame, Geography {
  private static final double EQUATORIAL_RADIUS = 6_378_137; // m
  private static final double SQUARED_ECCENTRICITY = 6.69437999014e-3;
  private static final double DEGREES = 180 / Math.PI;

  private final double longitude;
  private final double sin;
  private final double cos;
  private final double eastRadius;
  private final double northRadius;

  /** A plane about an origin, in degrees. */
  LocalPlane(double longitude, double latitude) {
    this.longitude = longitude;
    sin = FastMath.sin(latitude / DEGREES);
    cos = FastMath.cos(latitude / DEGREES);
    double flattening = 1 - SQUARED_ECCENTRICITY * sin * sin;
    eastRadius = EQUATORIAL_RADIUS / Math.sqrt(flattening);
    northRadius = eastRadius * (1 - SQUARED_ECCENTRICITY) / flattening;
  }

  /** The share by which the plane stretches true lengths at a place. */
  public double distortion(double x, double y) {
    return quarterSquare(x / eastRadius, y / northRadius);
  }

  /** The longitude, running on unbroken from the origin's. */
  @Override
  public double mapX(double x, double y) {
    double u = x / eastRadius;
    return longitude + DEGREES * FastMath.atan2(u, outward(u, y / northRadius));
  }

  @Override
  public double mapY(double x, double y) {
    double u = x / eastRadius;
    double v = y / northRadius;
    double outward = outward(u, v);
    return DEGREES * FastMath.atan2(polar(u, v), Maths.length(outward, u));
  }

  @Override
  public void toMetres(double x, double y, double[] gradient) {
    double u = x / eastRadius;
    double v = y / northRadius;
    double outward = outward(u, v);
    double squared = outward * outward + u * u;
    double longitudeU = (outward + u * u * cos / 2) / squared;
    double longitudeV = u * (sin + v * cos / 2) / squared;
    // The map is conformal: latitude's slopes are longitude's, turned a right angle and scaled.
    double cosLatitude = Math.sqrt(squared) / (1 + quarterSquare(u, v));
    double perLongitude = DEGREES * gradient[0];
    double perLatitude = DEGREES * gradient[1] * cosLatitude;
    gradient[0] = (perLongitude * longitudeU - perLatitude * longitudeV) / eastRadius;
    gradient[1] = (perLongitude * longitudeV + perLatitude * longitudeU) / northRadius;
  }

  @Override
  public void toLonLat(double x, double y, double[] lonLat) {
    lonLat[0] = FastMath.IEEEremainder(mapX(x, y), 360);
    lonLat[1] = mapY(x, y);
  }

  /** The normal, not of unit length, is (outward, u, polar), with the origin's meridian first. */
  private double outward(double u, double v) {
    return (1 - quarterSquare(u, v)) * cos - v * sin;
  }

  private double polar(double u, double v) {
    return (1 - quarterSquare(u, v)) * sin + v * cos;
  }

  private static double quarterSquare(double u, double v) {
    return (u * u + v * v) / 4;
  }
}
