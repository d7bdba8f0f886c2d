package isobench.maps.surface;

/** A rectangle along the axes, with its edges. */
public record Box(double west, double south, double east, double north) {
  static Box around(double x, double y, double halfSide) {
    return new Box(x - halfSide, y - halfSide, x + halfSide, y + halfSide);
  }

  static Box of(double[] xs, double[] ys) {
    double west = Double.POSITIVE_INFINITY;
    double south = west;
    double east = -west;
    double north = -west;
    for (int i = 0; i < xs.length; i++) {
      west = Math.min(west, xs[i]);
      east = Math.max(east, xs[i]);
      south = Math.min(south, ys[i]);
      north = Math.max(north, ys[i]);
    }
    return new Box(west, south, east, north);
  }

  public double width() {
    return east - west;
  }

  public double height() {
    return north - south;
  }

  public double middleX() {
    return (west + east) / 2;
  }

  public double middleY() {
    return (south + north) / 2;
  }

  boolean contains(double x, double y) {
    return x >= west && x <= east && y >= south && y <= north;
  }
}
