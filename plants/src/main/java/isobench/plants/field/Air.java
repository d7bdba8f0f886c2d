package isobench.plants.field;

/**
 * How the air makes the field that a sensor meets differ from its mean.
 *
 * @param east the velocity that carries the turbulence (m/s)
 * @param north the velocity that carries the turbulence (m/s)
 */
public record Air(Turbulence turbulence, Meander meander, double east, double north) {
  public static final Air STEADY = new Air(Turbulence.NONE, Meander.NONE, 0, 0);

  /**
   * A positive random factor with a mean of 1.
   *
   * @param intensity its standard deviation
   * @param length over which its correlation falls to 1/e, in the moving air (m)
   * @param time the same, for one parcel of air (s)
   */
  public record Turbulence(double intensity, double length, double time) {
    public static final Turbulence NONE = new Turbulence(0, 1, 1);
  }

  /**
   * A smooth random shift of the whole field.
   *
   * @param size its standard deviation along each axis (m)
   * @param time over which its correlation falls to 1/e (s)
   */
  public record Meander(double size, double time) {
    public static final Meander NONE = new Meander(0, 1);
  }

  public boolean isSteady() {
    return turbulence.intensity() == 0 && meander.size() == 0;
  }
}
