package isobench.maps.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the range of a grid's surface between its nodes. A bicubic leaves its data only beside a
 * large step or an extreme, so one pass over the cells picks the few places to probe.
 */
final class GridRange {
  /** The steepest node of each of about this many blocks is looked at. */
  private static final int BLOCKS = 2048;

  private record Node(int column, int row, double size) {}

  private final Grid grid;
  private final List<Node> steepest = new ArrayList<>();
  private Node lowest = new Node(0, 0, Double.POSITIVE_INFINITY);
  private Node highest = new Node(0, 0, Double.NEGATIVE_INFINITY);

  GridRange(Grid grid) {
    this.grid = grid;
    scan();
  }

  SurfaceRange of(Surface surface) {
    var search =
        new RangeSearch((x, y) -> isBetweenNodes(x, y) ? surface.value(x, y, 0) : Double.NaN);
    double large = SurfaceRange.ALLOWED * (highest.size - lowest.size);
    Stream.concat(steepest.stream().filter(node -> node.size > large), Stream.of(lowest, highest))
        .forEach(node -> probeRound(node, search));
    return search.beside(lowest.size, highest.size);
  }

  /** The outer half of an edge cell follows the slope there, which a plain ramp does rightly. */
  private boolean isBetweenNodes(double x, double y) {
    int i = grid.columns.below(x);
    int j = grid.rows.below(y);
    return !Double.isNaN(
        grid.get(i, j) + grid.get(i + 1, j) + grid.get(i, j + 1) + grid.get(i + 1, j + 1));
  }

  private void probeRound(Node node, RangeSearch search) {
    for (int i = node.column - 1; i <= node.column + 1; i++) {
      for (int j = node.row - 1; j <= node.row + 1; j++) {
        search.probe(
            new Box(
                grid.columns.at(i), grid.rows.at(j), grid.columns.at(i + 1), grid.rows.at(j + 1)));
      }
    }
  }

  private void scan() {
    int width = grid.columns.size();
    int side = (int) Math.max(2, Math.ceil(Math.sqrt((double) grid.count() / BLOCKS)));
    double[] stretch =
        IntStream.range(0, width).mapToDouble(i -> stretch(grid.columns, i)).toArray();
    double[] here = new double[width + 1];
    double[] above = new double[width + 1];
    Node[] band = new Node[(width + side - 1) / side];
    grid.copyRow(0, above);
    for (int row = 0; row < grid.rows.size(); row++) {
      double[] spare = here;
      here = above;
      above = spare;
      grid.copyRow(row + 1, above);
      if (row % side == 0) {
        Arrays.fill(band, new Node(0, 0, 0));
      }
      for (int block = 0; block < band.length; block++) {
        int to = Math.min(width, (block + 1) * side);
        band[block] = scan(row, block * side, to, here, above, stretch, band[block]);
      }
      if (row % side == side - 1 || row == grid.rows.size() - 1) {
        steepest.addAll(List.of(band));
      }
    }
  }

  /** Notes the extremes in a part of a row, and returns the steepest node so far. */
  private Node scan(
      int row, int from, int to, double[] here, double[] above, double[] stretch, Node best) {
    double stretchUp = stretch(grid.rows, row);
    for (int i = from; i < to; i++) {
      double across = Math.abs(here[i + 1] - here[i]) * stretch[i];
      double up = Math.abs(above[i] - here[i]) * stretchUp;
      if (across > best.size || up > best.size) {
        best = new Node(i, row, across > up || Double.isNaN(up) ? across : up);
      }
      if (here[i] < lowest.size) {
        lowest = new Node(i, row, here[i]);
      }
      if (here[i] > highest.size) {
        highest = new Node(i, row, here[i]);
      }
    }
    return best;
  }

  /** How much a wider cell beside it magnifies the step from a node to the next. */
  private static double stretch(GridAxis axis, int node) {
    double wider =
        Math.max(axis.at(node) - axis.at(node - 1), axis.at(node + 2) - axis.at(node + 1));
    return Math.max(1, wider / (axis.at(node + 1) - axis.at(node)));
  }
}
