package isobench.bench.study.survey;

import isobench.bench.output.report.FieldMap;
import isobench.bench.output.report.Series;
import isobench.maps.Loop;
import isobench.maps.MapFile;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Points;
import isobench.plants.field.Field;
import isobench.plants.field.Geography;
import isobench.plants.field.Isoline;
import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * A whole map along its own axes, scaled to metres about its middle. A flight's plane would not do,
 * since a map may cover the globe. It serves for a picture only.
 */
final class Overview implements Field, Geography {
  /** More dots than this would hide the field. */
  private static final int MOST_DOTS = 5000;

  private final MapFile map;
  private final Box extent;
  private final double originX;
  private final double originY;
  private final double metresPerX;
  private final double metresPerY;

  Overview(MapFile map) {
    this.map = map;
    extent = map.extent();
    CoordinateSystem crs = map.crs();
    originX = crs.isGeoreferenced() ? extent.middleX() : 0;
    originY = crs.isGeoreferenced() ? extent.middleY() : 0;
    metresPerY = crs.unit();
    metresPerX = crs.unit() * (crs.isGeographic() ? FastMath.cos(FastMath.toRadians(originY)) : 1);
  }

  FieldMap chart() {
    var chart = new FieldMap(map.data().variable(), this, map.data().units());
    if (map.data().samples() instanceof Points points && points.count() <= MOST_DOTS) {
      double[][] places = points.places();
      chart.dots(
          "readings",
          new Series(
              Arrays.stream(places[0]).map(map::onMap).map(this::x).toArray(),
              Arrays.stream(places[1]).map(this::y).toArray()));
    }
    return chart
        .geography(map.crs().isGeographic() ? this : null)
        .include(x(extent.west()), y(extent.south()))
        .include(x(extent.east()), y(extent.north()))
        .caption(
            map.crs().isGeoreferenced()
                ? "Distances are from the middle of the map, and true there."
                : "");
  }

  /** A loop on this picture, with a gap where it passes from one edge of the globe to the other. */
  Series outline(Loop loop) {
    Isoline line = loop.line();
    var outline = new Series(new double[line.size()], new double[line.size()]);
    double last = Double.NaN;
    for (int i = 0; i < line.size(); i++) {
      double mapX = map.onMap(loop.placed().mapX(line.x(i), line.y(i)));
      boolean jumps = map.crs().isGeographic() && Math.abs(mapX - last) > 180;
      outline.x()[i] = jumps ? Double.NaN : x(mapX);
      outline.y()[i] = jumps ? Double.NaN : y(loop.placed().mapY(line.x(i), line.y(i)));
      last = mapX;
    }
    return outline;
  }

  @Override
  public double value(double x, double y, double seconds) {
    double mapX = originX + x / metresPerX;
    return Math.abs(mapX - extent.middleX()) <= extent.width() / 2
        ? map.sketch(mapX, originY + y / metresPerY)
        : Double.NaN;
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    throw new UnsupportedOperationException("a sketch has no gradient");
  }

  @Override
  public void toLonLat(double x, double y, double[] lonLat) {
    lonLat[0] = originX + x / metresPerX;
    lonLat[1] = originY + y / metresPerY;
  }

  private double x(double mapX) {
    return (mapX - originX) * metresPerX;
  }

  private double y(double mapY) {
    return (mapY - originY) * metresPerY;
  }
}
