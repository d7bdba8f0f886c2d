package isobench.maps.surface;

import isobench.plants.BadInput;
import java.util.Locale;
import org.hipparchus.util.FastMath;

/**
 * Smooths a grid with a Gaussian, along its rows and then its columns. The window shrinks evenly
 * beside an edge or a hole, so a slope stays true there and no hole is filled.
 */
final class GridBlur {
  private static final int MAX_SIGMA = 100; // cells

  private GridBlur() {}

  static Grid of(Grid grid, Fit fit) {
    int width = grid.columns.size();
    int height = grid.rows.size();
    double sigma = fit.smoothing() / fit.unit();
    double cellWidth = grid.bounds().width() / (width - 1);
    double cellHeight = grid.bounds().height() / (height - 1);
    if (sigma > MAX_SIGMA * cellHeight) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "smoothing may be at most %d cells, which here is %.4g m",
              MAX_SIGMA,
              MAX_SIGMA * cellHeight * fit.unit()));
    }
    Grid smooth = grid.blank();
    for (int j = 0; j < height; j++) {
      double[] kernel = kernel(sigma / (cellWidth * fit.aspect(grid.rows.at(j))));
      double[] line = new double[width + 2 * kernel.length];
      for (int i = 0; i < line.length; i++) {
        line[i] = grid.get(i - kernel.length, j);
      }
      for (int i = 0; i < width; i++) {
        smooth.set(i, j, mean(line, i + kernel.length, kernel));
      }
    }
    double[] kernel = kernel(sigma / cellHeight);
    double[] line = new double[height + 2 * kernel.length];
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < line.length; j++) {
        line[j] = smooth.get(i, j - kernel.length);
      }
      for (int j = 0; j < height; j++) {
        smooth.set(i, j, mean(line, j + kernel.length, kernel));
      }
    }
    return smooth;
  }

  /** One side of a Gaussian of so many cells, out to four deviations. */
  private static double[] kernel(double sigma) {
    double[] weights = new double[1 + (int) Math.ceil(4 * Math.min(sigma, MAX_SIGMA))];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = FastMath.exp(-0.5 * (k / sigma) * (k / sigma));
    }
    return weights;
  }

  private static double mean(double[] line, int middle, double[] kernel) {
    double sum = 0;
    double weight = 1;
    for (int k = 1; k < kernel.length; k++) {
      double pair = line[middle - k] + line[middle + k] - 2 * line[middle];
      if (Double.isNaN(pair)) {
        break;
      }
      sum += kernel[k] * pair;
      weight += 2 * kernel[k];
    }
    return line[middle] + sum / weight;
  }
}
