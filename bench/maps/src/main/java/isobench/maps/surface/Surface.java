package isobench.maps.surface;

import isobench.plants.field.Field;

/** A field in a map's own coordinates. Its gradient is per unit of those, not per metre. */
public interface Surface extends Field {
  /** Holds every place that has data. */
  Box extent();

  /** Searches for its lowest and highest values. On a large map the search is of a sample. */
  SurfaceRange range();

  /**
   * The rms error at data that a surface of the same kind was not given; NaN if they are too few.
   */
  double crossValidatedError();

  /** Over what distance (m) readings were averaged, if that was chosen from the data; or else 0. */
  default double averagedOver() {
    return 0;
  }

  /** Like the value at time 0, but cheap enough to take all over the map, and perhaps rough. */
  default double sketch(double x, double y) {
    return value(x, y, 0);
  }
}
