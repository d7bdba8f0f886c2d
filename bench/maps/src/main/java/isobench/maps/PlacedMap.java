package isobench.maps;

import isobench.maps.geo.LocalPlane;
import isobench.maps.geo.MapFrame;
import isobench.maps.surface.Box;
import isobench.maps.surface.Surface;
import isobench.plants.field.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A map as a field in metres. On a georeferenced map those are true metres east and north of the
 * start; any other keeps its own origin.
 */
public final class PlacedMap implements Field {
  private final MapFile map;
  private final Surface surface;
  private final MapFrame frame;
  private final @Nullable LocalPlane plane;
  private final double startX;
  private final double startY;

  PlacedMap(MapFile map, Surface surface, double mapX, double mapY) {
    this.map = map;
    this.surface = surface;
    Box extent = map.extent();
    frame = map.crs().frameAt(mapX, mapY, Math.max(extent.width(), extent.height()));
    plane = map.crs().isGeoreferenced() ? map.crs().planeAt(mapX, mapY) : null;
    startX = plane == null ? mapX * map.crs().unit() : 0;
    startY = plane == null ? mapY * map.crs().unit() : 0;
  }

  /** In the field's metres. */
  public double startX() {
    return startX;
  }

  public double startY() {
    return startY;
  }

  /** Where the field's metres lie on the Earth, if that is known. */
  public Optional<LocalPlane> plane() {
    return Optional.ofNullable(plane);
  }

  /** The map's own x of a place in the field's metres. Longitudes run on from the start's. */
  public double mapX(double x, double y) {
    return frame.mapX(x, y);
  }

  public double mapY(double x, double y) {
    return frame.mapY(x, y);
  }

  @Override
  public double value(double x, double y, double seconds) {
    return surface.value(map.onMap(mapX(x, y)), mapY(x, y), seconds);
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    surface.gradient(map.onMap(mapX(x, y)), mapY(x, y), seconds, gradient);
    frame.toMetres(x, y, gradient);
  }
}
