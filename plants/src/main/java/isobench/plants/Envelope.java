package isobench.plants;

/**
 * The wide bounds outside of which a vehicle is not flying as it was meant to. NaN marks what it
 * does not have.
 *
 * @param altitudeError m
 * @param lowestAirspeed m/s
 * @param highestAirspeed m/s
 * @param alpha rad
 */
public record Envelope(
    double altitudeError, double lowestAirspeed, double highestAirspeed, double alpha) {
  /** Of a point, which has none. */
  public static final Envelope NONE = ofHeight(Double.NaN);

  public static Envelope ofHeight(double altitudeError) {
    return new Envelope(altitudeError, Double.NaN, Double.NaN, Double.NaN);
  }
}
