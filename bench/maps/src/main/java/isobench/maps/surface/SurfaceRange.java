package isobench.maps.surface;

/** The lowest and highest of a map's data, and of a surface between them. */
public record SurfaceRange(double dataMin, double dataMax, double min, double max) {
  /** The share of the data's range by which a surface may leave it. */
  static final double ALLOWED = 0.1;

  /** Whether the surface invents values. */
  public boolean leavesData() {
    double span = dataMax - dataMin;
    return span > 0 && Math.max(dataMin - min, max - dataMax) > ALLOWED * span;
  }
}
