package isobench.maps.surface;

import isobench.plants.BadInput;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures a kind of surface against data that it was fitted without. */
final class CrossValidation {
  private static final int MAX_TRIALS = 1000;
  private static final int MAX_FOLDS = 40;

  /** Each fold sorts all the points again, so a large map has fewer. */
  private static final int MAX_POINTS_SORTED = 200_000;

  private double sum;
  private int count;

  private CrossValidation() {}

  /** Fits every other row and column, and tries that on the cells between. */
  static double ofGrid(Grid grid, Fit fit) {
    int width = grid.columns.size();
    int height = grid.rows.size();
    if (Math.min(width, height) < 3) {
      return Double.NaN;
    }
    Surface rest = grid.halved().surface(fit);
    var errors = new CrossValidation();
    int stride = (int) Math.ceil(Math.sqrt((double) width * height / MAX_TRIALS / 100)) | 1;
    for (int i = 0; i < width - 1 + width % 2; i += stride) {
      for (int j = 0; j < height - 1 + height % 2; j += stride) {
        if (i % 2 == 1 || j % 2 == 1) {
          errors.add(rest.value(grid.columns.at(i), grid.rows.at(j), 0) - grid.get(i, j));
        }
      }
    }
    return errors.rms();
  }

  /**
   * Leaves out one fold of the points at a time.
   *
   * @param block the side of the squares that are left out whole, since a track's next reading
   *     would give one away; 0 for single points
   */
  static double ofPoints(PointTree points, double block, Function<PointTree, Surface> fitting) {
    int size = points.size();
    int[] folds = IntStream.range(0, size).map(i -> fold(points, i, block)).toArray();
    int tried = Math.max(1, Math.min(MAX_FOLDS, MAX_POINTS_SORTED / size));
    int stride = 1 + size / MAX_FOLDS * tried / MAX_TRIALS;
    var errors = new CrossValidation();
    for (int fold = 0; fold < tried; fold++) {
      int out = fold;
      int[] left = IntStream.range(0, size).filter(i -> folds[i] == out).toArray();
      if (left.length == 0) {
        continue;
      }
      try {
        Surface rest = fitting.apply(points.only(i -> folds[i] != out));
        for (int k = 0; k < left.length; k += stride) {
          int i = left[k];
          errors.add(rest.value(points.xs[i], points.ys[i], 0) - points.values[i]);
        }
      } catch (BadInput restHaveNoArea) {
        // Then the points that were left out are corners of the map, where nothing is predicted.
      }
    }
    return errors.rms();
  }

  private static int fold(PointTree points, int point, double block) {
    return block == 0
        ? point % MAX_FOLDS
        : Math.floorMod(
            (long) Math.floor(points.xs[point] / block)
                + 7 * (long) Math.floor(points.ys[point] / block),
            MAX_FOLDS);
  }

  private void add(double error) {
    if (!Double.isNaN(error)) {
      sum += error * error;
      count++;
    }
  }

  private double rms() {
    return Math.sqrt(sum / count);
  }
}
