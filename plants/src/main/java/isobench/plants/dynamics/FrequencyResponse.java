package isobench.plants.dynamics;

import isobench.plants.Maths;
import java.util.Arrays;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/**
 * C·(zI − A)⁻¹·B, from each input to the output of the same number. A is brought to Hessenberg's
 * form once, after which each z costs only the square of the order (Laub, 1981).
 */
public final class FrequencyResponse {
  private final int order;
  private final double[][] h;
  private final double[][] b;
  private final double[][] c;

  /** The system has as many outputs as inputs. */
  public FrequencyResponse(SimpleMatrix a, SimpleMatrix b, SimpleMatrix c) {
    order = a.getNumRows();
    var decomposition = new HessenbergSimilarDecomposition_DDRM(order);
    decomposition.decompose(a.getDDRM().copy());
    SimpleMatrix basis = SimpleMatrix.wrap(decomposition.getQ(null));
    h = SimpleMatrix.wrap(decomposition.getH(null)).toArray2();
    this.b = basis.transpose().mult(b).toArray2();
    this.c = c.mult(basis).toArray2();
  }

  /** On the unit circle, at the angle (rad) that a frequency turns through in one period. */
  public Complex[] at(double angle) {
    return at(FastMath.cos(angle), FastMath.sin(angle));
  }

  /** At any z. */
  Complex[] at(double real, double imaginary) {
    int width = order + c.length;
    // The rows of [zI − H, B], in their real and imaginary parts.
    double[][] re = new double[order][width];
    double[][] im = new double[order][width];
    for (int row = 0; row < order; row++) {
      for (int column = Math.max(0, row - 1); column < order; column++) {
        re[row][column] = -h[row][column];
      }
      re[row][row] += real;
      im[row][row] = imaginary;
      System.arraycopy(b[row], 0, re[row], order, c.length);
    }
    for (int row = 0; row + 1 < order; row++) {
      if (Math.abs(re[row + 1][row]) > Maths.length(re[row][row], im[row][row])) {
        swap(re, row);
        swap(im, row);
      }
      eliminate(re, im, row, row + 1, row + 1);
    }
    for (int pivot = order - 1; pivot > 0; pivot--) {
      for (int row = 0; row < pivot; row++) {
        eliminate(re, im, pivot, row, order);
      }
    }
    var responses = new Complex[c.length];
    Arrays.fill(responses, Complex.ZERO);
    for (int row = 0; row < order; row++) {
      Complex inverse = new Complex(re[row][row], im[row][row]).reciprocal();
      for (int path = 0; path < c.length; path++) {
        var state = new Complex(re[row][order + path], im[row][order + path]).multiply(inverse);
        responses[path] = responses[path].add(state.multiply(c[path][row]));
      }
    }
    return responses;
  }

  /** Takes from a row the multiple of a pivot's row that clears its column, from a column on. */
  private static void eliminate(double[][] re, double[][] im, int pivot, int row, int from) {
    double[] pivotRe = re[pivot];
    double[] pivotIm = im[pivot];
    double[] rowRe = re[row];
    double[] rowIm = im[row];
    double norm = pivotRe[pivot] * pivotRe[pivot] + pivotIm[pivot] * pivotIm[pivot];
    double x = (rowRe[pivot] * pivotRe[pivot] + rowIm[pivot] * pivotIm[pivot]) / norm;
    double y = (rowIm[pivot] * pivotRe[pivot] - rowRe[pivot] * pivotIm[pivot]) / norm;
    for (int column = from; column < rowRe.length; column++) {
      rowRe[column] -= x * pivotRe[column] - y * pivotIm[column];
      rowIm[column] -= x * pivotIm[column] + y * pivotRe[column];
    }
  }

  private static void swap(double[][] rows, int upper) {
    double[] kept = rows[upper];
    rows[upper] = rows[upper + 1];
    rows[upper + 1] = kept;
  }
}
