package isobench.maps.geo;

/**
 * The frame of a map that is not tied to the Earth: the flight keeps the map's own origin.
 *
 * @param unit the metres in one unit of the map
 */
record ScaledFrame(double unit) implements MapFrame {
  @Override
  public double mapX(double x, double y) {
    return x / unit;
  }

  @Override
  public double mapY(double x, double y) {
    return y / unit;
  }

  @Override
  public void toMetres(double x, double y, double[] gradient) {
    gradient[0] /= unit;
    gradient[1] /= unit;
  }
}
