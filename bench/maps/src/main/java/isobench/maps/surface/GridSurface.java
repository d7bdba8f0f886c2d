package isobench.maps.surface;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bicubic Hermite patches between a grid's nodes, with slopes from fourth-order differences.
 *
 * <p>The height, slopes and twist at a node depend on that node alone, never on the patch that
 * asks, which is what makes the gradient continuous. Nothing is worked out ahead, so a look-up
 * costs the same on any size of grid. There is data exactly where the nearest cell has a value.
 */
final class GridSurface implements Surface {
  /** The side of the square of nodes that is remembered. */
  private static final int KEPT = 4;

  private final Grid data;
  private final Fit fit;

  /** The data, blurred if that was asked for. */
  private final Grid grid;

  private final Samples.@Nullable Tally bounds;
  private final GridAxis columns;
  private final GridAxis rows;
  private final Box extent;

  /** A look-up is mostly near the last one, and the slopes at its nodes are most of its cost. */
  @SuppressWarnings("ThreadLocalUsage") // each surface has nodes of its own
  private final ThreadLocal<Node[]> recent =
      ThreadLocal.withInitial(
          () -> Stream.generate(Node::new).limit(KEPT * KEPT).toArray(Node[]::new));

  private static final class Node {
    int column = Integer.MIN_VALUE;
    int row;
    double height;
    double slopeX;
    double slopeY;
    double twist;
  }

  GridSurface(Grid data, Fit fit) {
    this.data = data;
    this.fit = fit;
    grid = fit.smoothing() > 0 ? GridBlur.of(data, fit) : data;
    bounds = fit.bounded() ? data.tally() : null;
    columns = grid.columns;
    rows = grid.rows;
    extent = new Box(columns.low(), rows.low(), columns.high(), rows.high());
  }

  @Override
  public Box extent() {
    return extent;
  }

  @Override
  public double value(double x, double y, double seconds) {
    return evaluate(x, y, null);
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    if (Double.isNaN(evaluate(x, y, gradient))) {
      gradient[0] = gradient[1] = Double.NaN;
    }
  }

  @Override
  public SurfaceRange range() {
    return new GridRange(grid).of(this);
  }

  @Override
  public double crossValidatedError() {
    return CrossValidation.ofGrid(data, fit);
  }

  private double evaluate(double x, double y, double @Nullable [] gradient) {
    if (!extent.contains(columns.wraps() && !Double.isNaN(x) ? extent.west() : x, y)) {
      return Double.NaN;
    }
    int column = columns.below(x);
    int row = rows.below(y);
    double width = columns.at(column + 1) - columns.at(column);
    double height = rows.at(row + 1) - rows.at(row);
    double u = (x - columns.at(column)) / width;
    double v = (y - rows.at(row)) / height;
    // Heights are taken from the nearest cell's, so that a plateau is exactly flat.
    double base = grid.get(column + (u < 0.5 ? 0 : 1), row + (v < 0.5 ? 0 : 1));
    if (Double.isNaN(base)) {
      return Double.NaN;
    }
    Node[] known = recent.get();
    double sum = 0;
    double sumX = 0;
    double sumY = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = column + corner % 2;
      int j = row + corner / 2;
      Node node = node(i, j, known);
      // s and t run from 0 at this corner to 1 at the far one, over these signed spans.
      double spanX = i == column ? width : -width;
      double spanY = j == row ? height : -height;
      double s = i == column ? u : 1 - u;
      double t = j == row ? v : 1 - v;
      double f = node.height - base;
      double fx = spanX * node.slopeX;
      double fy = spanY * node.slopeY;
      double fxy = spanX * spanY * node.twist;
      double along = hermite(f, fx, s);
      double across = hermite(fy, fxy, s);
      sum += hermite(along, across, t);
      if (gradient != null) {
        sumX += hermite(hermiteSlope(f, fx, s), hermiteSlope(fy, fxy, s), t) / spanX;
        sumY += hermiteSlope(along, across, t) / spanY;
      }
    }
    if (gradient != null) {
      gradient[0] = sumX;
      gradient[1] = sumY;
    }
    return base + sum;
  }

  private Node node(int i, int j, Node[] known) {
    Node node = known[Math.floorMod(j, KEPT) * KEPT + Math.floorMod(i, KEPT)];
    if (node.column != i || node.row != j) {
      node.column = i;
      node.row = j;
      boolean present = !Double.isNaN(grid.get(i, j));
      node.height = present ? grid.get(i, j) : borrowed(i, j, 1, 0, 0);
      node.slopeX = present ? slope(i, j, 1, 0) : borrowed(i, j, 0, 1, 0);
      node.slopeY = present ? slope(i, j, 0, 1) : borrowed(i, j, 0, 0, 1);
      node.twist = present ? twist(i, j) : 0;
      if (bounds != null) {
        limit(node, i, j, bounds);
      }
    }
    return node;
  }

  /**
   * Eases a node's slopes until the Bézier control points round it lie within the data's range. A
   * bicubic stays within the range of its control points.
   */
  private void limit(Node node, int i, int j, Samples.Tally range) {
    double height = Math.max(range.min(), Math.min(range.max(), node.height));
    double share = 1;
    for (int m = i - 1; m <= i + 1; m++) {
      for (int n = j - 1; n <= j + 1; n++) {
        double east = (columns.at(m) - columns.at(i)) / 3;
        double north = (rows.at(n) - rows.at(j)) / 3;
        double rise = east * node.slopeX + north * node.slopeY + east * north * node.twist;
        if (rise != 0) {
          share = Math.min(share, ((rise > 0 ? range.max() : range.min()) - height) / rise);
        }
      }
    }
    node.height = height;
    node.slopeX *= share;
    node.slopeY *= share;
    node.twist *= share;
  }

  /** The cubic with this height and slope at 0, and neither at 1. */
  private static double hermite(double height, double slope, double s) {
    return (1 - s) * (1 - s) * (height * (1 + 2 * s) + slope * s);
  }

  private static double hermiteSlope(double height, double slope, double s) {
    return (1 - s) * (slope * (1 - 3 * s) - 6 * height * s);
  }

  /** The slope at a node in one direction, from as many unbroken neighbours as there are. */
  private double slope(int i, int j, int east, int north) {
    double here = grid.get(i, j);
    double back1 = grid.get(i - east, j - north) - here;
    double back2 = grid.get(i - 2 * east, j - 2 * north) - here;
    double ahead1 = grid.get(i + east, j + north) - here;
    double ahead2 = grid.get(i + 2 * east, j + 2 * north) - here;
    int first = Double.isNaN(back1) ? 0 : Double.isNaN(back2) ? -1 : -2;
    int last = Double.isNaN(ahead1) ? 0 : Double.isNaN(ahead2) ? 1 : 2;
    GridAxis axis = east == 1 ? columns : rows;
    int node = east == 1 ? i : j;
    return (first < -1 ? back2 * axis.slopeWeight(node, -2, first, last) : 0)
        + (first < 0 ? back1 * axis.slopeWeight(node, -1, first, last) : 0)
        + (last > 0 ? ahead1 * axis.slopeWeight(node, 1, first, last) : 0)
        + (last > 1 ? ahead2 * axis.slopeWeight(node, 2, first, last) : 0);
  }

  /** How the eastward slope changes northward. */
  private double twist(int i, int j) {
    int south = Double.isNaN(grid.get(i, j - 1)) ? j : j - 1;
    int north = Double.isNaN(grid.get(i, j + 1)) ? j : j + 1;
    return north == south
        ? 0
        : (slope(i, north, 1, 0) - slope(i, south, 1, 0)) / (rows.at(north) - rows.at(south));
  }

  /**
   * The height or a slope, as the three selectors pick, of a missing node: the mean of its
   * neighbours' tangent planes. It only shapes the half of a patch that belongs to their cells.
   */
  private double borrowed(int i, int j, int height, int slopeX, int slopeY) {
    double sum = 0;
    int count = 0;
    for (int m = i - 1; m <= i + 1; m++) {
      for (int n = j - 1; n <= j + 1; n++) {
        double f = grid.get(m, n);
        if (!Double.isNaN(f)) {
          sum += height * f;
          sum += slope(m, n, 1, 0) * (slopeX + height * (columns.at(i) - columns.at(m)));
          sum += slope(m, n, 0, 1) * (slopeY + height * (rows.at(j) - rows.at(n)));
          count++;
        }
      }
    }
    // With no neighbour, the node is a corner of no patch that has data.
    return sum / count;
  }
}
