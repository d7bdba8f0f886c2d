package isobench.maps.surface;

import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The centres of a grid's columns or rows, in ascending order and at any spacing. Longitudes that
 * go right round the Earth wrap.
 */
public final class GridAxis {
  /** The most columns or rows that a grid may have. */
  public static final int LIMIT = 2_000_000;

  /** A slope is taken from up to this many nodes on either side. */
  static final int REACH = 2;

  private static final double TURN = 360;

  private final double[] centres;
  private final int stored;
  private final boolean reversed;
  private final boolean wraps;
  private final double nodesPerUnit;
  private final double[] fullWeights;

  private GridAxis(double[] centres, int stored, boolean reversed, boolean wraps) {
    this.centres = centres;
    this.stored = stored;
    this.reversed = reversed;
    this.wraps = wraps;
    nodesPerUnit = (size() - 1) / (at(size() - 1) - at(0));
    fullWeights = new double[size() * (2 * REACH + 1)];
    for (int node = 0; node < size(); node++) {
      for (int k = -REACH; k <= REACH; k++) {
        fullWeights[slot(node, k)] = k == 0 ? 0 : lagrangeWeight(node, k, -REACH, REACH);
      }
    }
  }

  /** Evenly spaced centres, in the order of the file; the step may be negative. */
  public static GridAxis even(double first, double step, long count, boolean longitudes) {
    requireLength(count);
    double[] centres = new double[(int) count];
    Arrays.setAll(centres, i -> first + i * step);
    return of(centres, longitudes);
  }

  /** Centres in the order of the file. Longitudes may jump by a turn, as from 359.9 to 0. */
  public static GridAxis of(double[] given, boolean longitudes) {
    requireLength(given.length);
    int n = given.length;
    double[] centres = given.clone();
    for (int i = 1; longitudes && i < n; i++) {
      centres[i] -= TURN * Math.rint((centres[i] - centres[i - 1]) / TURN);
    }
    boolean reversed = centres[1] < centres[0];
    double[] ascending = new double[n];
    Arrays.setAll(ascending, i -> centres[reversed ? n - 1 - i : i]);
    for (int i = 1; i < n; i++) {
      if (!(ascending[i] > ascending[i - 1] && ascending[i] - ascending[0] < 1e15)) {
        throw new BadInput(
            "its coordinates do not rise or fall steadily: %s lies beside %s"
                .formatted(ascending[i - 1], ascending[i]));
      }
    }
    double step = ascending[1] - ascending[0];
    // Global grids often repeat their first column at the end.
    int kept = n;
    while (longitudes && kept > 2 && ascending[kept - 1] - ascending[0] > TURN - step / 2) {
      kept--;
    }
    double seam = ascending[0] + TURN - ascending[kept - 1];
    return new GridAxis(
        Arrays.copyOf(ascending, kept), n, reversed, longitudes && seam < 1.5 * step);
  }

  /** Refuses a number of columns or rows that makes no surface, or is past the limit. */
  public static void requireLength(long count) {
    if (count < 2 || count > LIMIT) {
      throw new BadInput(
          "a grid needs from 2 to %s columns and rows, and this has %s".formatted(LIMIT, count));
    }
  }

  int size() {
    return centres.length;
  }

  /** How many the file stores, a repeated seam included. */
  int stored() {
    return stored;
  }

  boolean wraps() {
    return wraps;
  }

  /** The coordinate of a node. Beyond the ends the axis wraps, or goes on at its last spacing. */
  double at(int node) {
    int n = size();
    if (node >= 0 && node < n) {
      return centres[node];
    } else if (wraps) {
      return centres[Math.floorMod(node, n)] + TURN * Math.floorDiv(node, n);
    }
    return node < 0
        ? centres[0] + node * (centres[1] - centres[0])
        : centres[n - 1] + (node - n + 1) * (centres[n - 1] - centres[n - 2]);
  }

  /** The outer edge of the first cell. */
  double low() {
    return (at(-1) + at(0)) / 2;
  }

  double high() {
    return (at(size() - 1) + at(size())) / 2;
  }

  /** The node at or below a coordinate, from −1. */
  int below(double coordinate) {
    int guess = (int) Math.max(-1, Math.min(size(), (coordinate - centres[0]) * nodesPerUnit));
    if (at(guess) <= coordinate && coordinate < at(guess + 1)) {
      return guess;
    }
    int found = Arrays.binarySearch(centres, coordinate);
    return found >= 0 ? found : -found - 2;
  }

  /** Where the file keeps a node, or −1 if it is off the grid. */
  int storedIndex(int node) {
    if (node < 0 || node >= size()) {
      if (!wraps) {
        return -1;
      }
      node = Math.floorMod(node, size());
    }
    return reversed ? stored - 1 - node : node;
  }

  /**
   * The weight of f(node + k) − f(node) in the slope, at that node, of the polynomial through the
   * nodes from node + first to node + last.
   */
  double slopeWeight(int node, int k, int first, int last) {
    return last - first == 2 * REACH && node >= 0 && node < size()
        ? fullWeights[slot(node, k)]
        : lagrangeWeight(node, k, first, last);
  }

  private double lagrangeWeight(int node, int k, int first, int last) {
    double offset = at(node + k) - at(node);
    double weight = 1 / offset;
    for (int m = first; m <= last; m++) {
      if (m != 0 && m != k) {
        double other = at(node + m) - at(node);
        weight *= other / (other - offset);
      }
    }
    return weight;
  }

  private static int slot(int node, int k) {
    return node * (2 * REACH + 1) + k + REACH;
  }

  /** Every other node, from the first. */
  GridAxis halved() {
    return of(
        IntStream.range(0, (size() + 1) / 2).mapToDouble(i -> centres[2 * i]).toArray(), false);
  }
}
