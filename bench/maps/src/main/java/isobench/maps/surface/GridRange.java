package isobench.maps.surface;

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

  /** Of a block, in cells. */
  private final int side;

  private final double[] stretchAcross;

  GridRange(Grid grid) {
    this.grid = grid;
    side = (int) Math.max(2, Math.ceil(Math.sqrt((double) grid.count() / BLOCKS)));
    stretchAcross =
        IntStream.range(0, grid.columns.size())
            .mapToDouble(i -> stretch(grid.columns, i))
            .toArray();
  }

  SurfaceRange of(Surface surface) {
    List<Band> bands =
        IntStream.range(0, (grid.rows.size() + side - 1) / side)
            .parallel()
            .mapToObj(band -> new Band(band * side))
            .toList();
    Node lowest =
        bands.stream()
            .map(band -> band.lowest)
            .reduce((a, b) -> b.size < a.size ? b : a)
            .orElseThrow();
    Node highest =
        bands.stream()
            .map(band -> band.highest)
            .reduce((a, b) -> b.size > a.size ? b : a)
            .orElseThrow();
    double large = SurfaceRange.ALLOWED * (highest.size - lowest.size);
    Stream<Node> steep =
        bands.stream().flatMap(band -> Stream.of(band.steepest)).filter(node -> node.size > large);
    var search =
        new RangeSearch((x, y) -> isBetweenNodes(x, y) ? surface.value(x, y, 0) : Double.NaN);
    Stream.concat(steep, Stream.of(lowest, highest)).forEach(node -> probeRound(node, search));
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

  /** One row of blocks, scanned. */
  private final class Band {
    final Node[] steepest = new Node[(stretchAcross.length + side - 1) / side];
    Node lowest = new Node(0, 0, Double.POSITIVE_INFINITY);
    Node highest = new Node(0, 0, Double.NEGATIVE_INFINITY);

    Band(int bottom) {
      Arrays.fill(steepest, new Node(0, 0, 0));
      double[] here = new double[stretchAcross.length + 1];
      double[] above = new double[here.length];
      grid.copyRow(bottom, above);
      for (int row = bottom; row < Math.min(grid.rows.size(), bottom + side); row++) {
        double[] spare = here;
        here = above;
        above = spare;
        grid.copyRow(row + 1, above);
        for (int block = 0; block < steepest.length; block++) {
          scan(row, block, here, above, stretch(grid.rows, row));
        }
      }
    }

    private void scan(int row, int block, double[] here, double[] above, double stretchUp) {
      double step = steepest[block].size;
      double least = lowest.size;
      double most = highest.size;
      int end = Math.min(stretchAcross.length, (block + 1) * side);
      for (int i = block * side; i < end; i++) {
        double across = Math.abs(here[i + 1] - here[i]) * stretchAcross[i];
        double up = Math.abs(above[i] - here[i]) * stretchUp;
        if (across > step || up > step) {
          step = across > up || Double.isNaN(up) ? across : up;
          steepest[block] = new Node(i, row, step);
        }
        if (here[i] < least) {
          least = here[i];
          lowest = new Node(i, row, least);
        }
        if (here[i] > most) {
          most = here[i];
          highest = new Node(i, row, most);
        }
      }
    }
  }

  /** How much a wider cell beside it magnifies the step from a node to the next. */
  private static double stretch(GridAxis axis, int node) {
    double wider =
        Math.max(axis.at(node) - axis.at(node - 1), axis.at(node + 2) - axis.at(node + 1));
    return Math.max(1, wider / (axis.at(node + 1) - axis.at(node)));
  }
}
