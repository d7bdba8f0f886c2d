package isobench.maps;

import isobench.plants.field.Isoline;

/**
 * A closed isoline of a map, and a good place to join it.
 *
 * @param mapX the start, in the map's own coordinates
 * @param mapY the start, in the map's own coordinates
 * @param placed the map in metres about that start
 * @param line in those metres, from the start round with higher values on the right
 * @param hidden whether it lies so near to another that a sketch of the map runs them together
 */
public record Loop(double mapX, double mapY, PlacedMap placed, Isoline line, boolean hidden) {
  /** Along the line at the start, in radians counter-clockwise from true east. */
  public double heading() {
    return line.heading(0);
  }
}
