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

  public Box widened(double margin) {
    return new Box(west - margin, south - margin, east + margin, north + margin);
  }

  public boolean contains(double x, double y) {
    return x >= west && x <= east && y >= south && y <= north;
  }

  /** The x of one of so many places that are spread evenly over the box. */
  double spreadX(int place, int count) {
    return west + width() * (place + 0.5) / count;
  }

  /** Its y: a golden-ratio sequence, which cannot fall into step with the rows of a grid. */
  double spreadY(int place) {
    return south + height() * ((place + 0.5) * 0.6180339887498949 % 1);
  }
}
