package isobench.maps.geo;

/** Says where on a map each place of a flight lies. No method allocates. */
public interface MapFrame {
  double mapX(double x, double y);

  double mapY(double x, double y);

  /** Turns a gradient per unit of the map, at this place, into one per metre east and north. */
  void toMetres(double x, double y, double[] gradient);
}
