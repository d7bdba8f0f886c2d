package isobench.maps.surface;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Recognises a list of points as the nodes of a grid, some of which may be left out. */
final class Lattice {
  /** A grid of land or sea alone may fill this small a share of its box. */
  private static final double MIN_FILL = 0.05;

  private Lattice() {}

  static Optional<Grid> find(Points points, boolean longitudes) {
    long present = points.tally().present();
    double room = present / MIN_FILL;
    double[] columns = nodes(points.xs, points.values);
    if (columns.length < 2 || 2.0 * columns.length > room) {
      return Optional.empty();
    }
    double[] rows = nodes(points.ys, points.values);
    double size = (double) columns.length * rows.length;
    if (rows.length < 2 || size > room || Math.max(columns.length, rows.length) > GridAxis.LIMIT) {
      return Optional.empty();
    }
    Cells cells = Cells.allocate((long) size, true, 1, 0);
    for (int i = 0; i < cells.size(); i++) {
      cells.set(i, Double.NaN);
    }
    for (int i = 0; i < points.values.length; i++) {
      if (!Double.isNaN(points.values[i])) {
        int row = Arrays.binarySearch(rows, points.ys[i]);
        cells.set(
            row * columns.length + Arrays.binarySearch(columns, points.xs[i]), points.values[i]);
      }
    }
    // Stations with rounded coordinates lie on a lattice too, but seldom fill whole squares of it.
    int squares = wholeSquares(cells, columns.length);
    boolean filled =
        present == size || (present > 0.8 * size && squares > 0) || squares > present / 2;
    return filled
        ? Optional.of(
            Grid.byRows(GridAxis.of(columns, longitudes), GridAxis.of(rows, false), cells))
        : Optional.empty();
  }

  private static int wholeSquares(Cells cells, int width) {
    int squares = 0;
    for (int i = 0; i + width + 1 < cells.size(); i++) {
      double sum =
          cells.get(i) + cells.get(i + 1) + cells.get(i + width) + cells.get(i + width + 1);
      squares += (i + 1) % width != 0 && !Double.isNaN(sum) ? 1 : 0;
    }
    return squares;
  }

  /** The distinct coordinates that have a value, in order. */
  private static double[] nodes(double[] coordinates, double[] values) {
    double[] sorted = new double[coordinates.length];
    int count = 0;
    for (int i = 0; i < coordinates.length; i++) {
      if (!Double.isNaN(values[i])) {
        sorted[count++] = coordinates[i];
      }
    }
    Arrays.sort(sorted, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || sorted[i] != sorted[distinct - 1]) {
        sorted[distinct++] = sorted[i];
      }
    }
    return withGapsMarked(Arrays.copyOf(sorted, distinct));
  }

  /**
   * Where an even axis skips nodes, puts empty ones at the gap's ends so that it is not bridged.
   */
  private static double[] withGapsMarked(double[] nodes) {
    if (nodes.length < 4) {
      return nodes;
    }
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < nodes.length; i++) {
      step = Math.min(step, nodes[i] - nodes[i - 1]);
    }
    DoubleStream.Builder marked = DoubleStream.builder().add(nodes[0]);
    int gaps = 0;
    for (int i = 1; i < nodes.length; i++) {
      double steps = (nodes[i] - nodes[i - 1]) / step;
      if (steps > 1.75) {
        if (++gaps > nodes.length / 4) {
          return nodes;
        }
        marked.add(nodes[i - 1] + step);
        if (steps > 2.5) {
          marked.add(nodes[i] - step);
        }
      }
      marked.add(nodes[i]);
    }
    return marked.build().toArray();
  }
}
