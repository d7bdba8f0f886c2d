package isobench.bench.study.tuning;

import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.SensorReach;
import isobench.plants.field.Field;
import isobench.plants.field.Isoline;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A steady map, sampled on a square lattice wherever a flight goes and joined by Catmull-Rom
 * splines. A look-up costs a small share of one among scattered points.
 */
final class TabulatedField implements Field {
  /** Nodes to the radius of the tightest bend, which the splines then follow within a millionth. */
  private static final double NODES_PER_RADIUS = 32;

  /** Enough where the sensor cannot place the line within {@link #BLURRED} of that radius. */
  private static final double NODES_PER_BLURRED_RADIUS = 8;

  private static final double BLURRED = 0.01;

  private static final int SHIFT = 3;
  private static final int CELLS = 1 << SHIFT; // along a tile's side
  private static final int NODES = CELLS + 3; // a spline reaches one node back and two on
  private static final int SLOT_BITS = 14; // 16 MB when full

  private final Field map;
  private final double spacing; // m

  /** Threads share it without a lock: a tile never changes, and the worst race makes one twice. */
  private final @Nullable Tile[] tiles = new Tile[1 << SLOT_BITS];

  TabulatedField(Field map, double spacing) {
    this.map = map;
    this.spacing = spacing;
  }

  /** The scenario's field, tabulated if it is a map that stays as it is. */
  static Field of(Scenario scenario, Route route) {
    Field field = scenario.site().field();
    Isoline line = route.isoline();
    if (scenario.site().checksum().isEmpty() || changes(field, line, scenario.duration())) {
      return field;
    }
    double radius = Math.min(line.tightestRadius(), line.length() / (2 * Math.PI));
    double stride = scenario.setup().speed() * scenario.period();
    boolean blurred = SensorReach.of(scenario, route).typical() > BLURRED * radius;
    double spacing = radius / (blurred ? NODES_PER_BLURRED_RADIUS : NODES_PER_RADIUS);
    // With more nodes than samples, the table would cost more than it saves.
    return spacing < stride / 4 ? field : new TabulatedField(field, spacing);
  }

  /** Whether the field moves or changes along a line, within so many seconds. */
  static boolean changes(Field field, Isoline line, double seconds) {
    return IntStream.range(0, line.size())
        .anyMatch(
            i ->
                field.value(line.x(i), line.y(i), 0)
                    != field.value(line.x(i), line.y(i), seconds * (i + 1) / line.size()));
  }

  @Override
  public double value(double x, double y, double seconds) {
    double value = spline(x, y, false, false);
    // Beside the edge of the data, some nodes have none.
    return Double.isNaN(value) ? map.value(x, y, seconds) : value;
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    gradient[0] = spline(x, y, true, false) / spacing;
    gradient[1] = spline(x, y, false, true) / spacing;
    if (Double.isNaN(gradient[0])) {
      map.gradient(x, y, seconds, gradient);
    }
  }

  private double spline(double x, double y, boolean slopeEast, boolean slopeNorth) {
    double column = Math.floor(x / spacing);
    double row = Math.floor(y / spacing);
    double[] nodes = tile((long) column >> SHIFT, (long) row >> SHIFT).nodes;
    int at = ((int) ((long) row & (CELLS - 1))) * NODES + (int) ((long) column & (CELLS - 1));
    double east = x / spacing - column;
    return cubic(
        along(nodes, at, east, slopeEast),
        along(nodes, at + NODES, east, slopeEast),
        along(nodes, at + 2 * NODES, east, slopeEast),
        along(nodes, at + 3 * NODES, east, slopeEast),
        y / spacing - row,
        slopeNorth);
  }

  private static double along(double[] nodes, int at, double share, boolean slope) {
    return cubic(nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3], share, slope);
  }

  /** Between b and c. */
  private static double cubic(double a, double b, double c, double d, double t, boolean slope) {
    double first = (c - a) / 2;
    double third = (d - a) / 2 + 1.5 * (b - c);
    double second = c - b - first - third;
    return slope
        ? first + t * (2 * second + 3 * t * third)
        : b + t * (first + t * (second + t * third));
  }

  private Tile tile(long column, long row) {
    int slot =
        (int)
            ((column * 0x9E3779B97F4A7C15L + row * 0xC2B2AE3D27D4EB4FL)
                >>> (Long.SIZE - SLOT_BITS));
    Tile tile = tiles[slot];
    if (tile == null || tile.column != column || tile.row != row) {
      tile = new Tile(column, row);
      tiles[slot] = tile;
    }
    return tile;
  }

  private final class Tile {
    final long column;
    final long row;
    final double[] nodes = new double[NODES * NODES];

    Tile(long column, long row) {
      this.column = column;
      this.row = row;
      for (int i = 0; i < nodes.length; i++) {
        long east = column * CELLS - 1 + i % NODES;
        long north = row * CELLS - 1 + i / NODES;
        nodes[i] = map.value(spacing * (double) east, spacing * (double) north, 0);
      }
    }
  }
}
