package isobench.maps.surface;

import isobench.plants.field.Field;

/** A field in a map's own coordinates. Its gradient is per unit of those, not per metre. */
public interface Surface extends Field {
  /** Holds every place that has data. */
  Box extent();

  /** Like the value at time 0, but cheap enough to take all over the map, and perhaps rough. */
  default double sketch(double x, double y) {
    return value(x, y, 0);
  }
}
