package isobench.plants.dynamics;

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
  private final double[][] rows; // of [−H, B]
  private final double[][] c;

  /** The system has as many outputs as inputs. */
  public FrequencyResponse(SimpleMatrix a, SimpleMatrix b, SimpleMatrix c) {
    order = a.getNumRows();
    var decomposition = new HessenbergSimilarDecomposition_DDRM(order);
    decomposition.decompose(a.getDDRM().copy());
    SimpleMatrix basis = SimpleMatrix.wrap(decomposition.getQ(null));
    SimpleMatrix h = SimpleMatrix.wrap(decomposition.getH(null));
    rows = h.negative().concatColumns(basis.transpose().mult(b)).toArray2();
    this.c = c.mult(basis).toArray2();
  }

  /** On the unit circle, at the angle (rad) that a frequency turns through in one period. */
  public Complex[] at(double angle) {
    return at(FastMath.cos(angle), FastMath.sin(angle));
  }

  /**
   * At any z. Clearing the first columns of [zI − H, B; C, 0] leaves minus the response in its
   * corner. Only two rows of H have an entry in each column by then, so only two are kept.
   */
  Complex[] at(double real, double imaginary) {
    var outputs = new ComplexRow[c.length];
    Arrays.setAll(outputs, path -> new ComplexRow().set(c[path]));
    ComplexRow pivot = new ComplexRow().set(rows[0]).add(0, real, imaginary);
    ComplexRow next = new ComplexRow();
    for (int column = 0; column < order; column++) {
      if (column + 1 < order) {
        next.set(rows[column + 1]).add(column + 1, real, imaginary);
        if (next.squaredSize(column) > pivot.squaredSize(column)) {
          ComplexRow larger = next;
          next = pivot;
          pivot = larger;
        }
        next.clear(column, pivot);
      }
      for (ComplexRow output : outputs) {
        output.clear(column, pivot);
      }
      ComplexRow spent = pivot;
      pivot = next;
      next = spent;
    }
    var responses = new Complex[c.length];
    Arrays.setAll(responses, path -> outputs[path].at(order + path).negate());
    return responses;
  }

  private final class ComplexRow {
    private final double[] re = new double[order + c.length];
    private final double[] im = new double[order + c.length];

    ComplexRow set(double[] real) {
      System.arraycopy(real, 0, re, 0, real.length);
      Arrays.fill(im, 0);
      return this;
    }

    ComplexRow add(int column, double real, double imaginary) {
      re[column] += real;
      im[column] += imaginary;
      return this;
    }

    Complex at(int column) {
      return new Complex(re[column], im[column]);
    }

    double squaredSize(int column) {
      return re[column] * re[column] + im[column] * im[column];
    }

    /** Takes away the multiple of a pivot's row that clears a column, from the next column on. */
    void clear(int column, ComplexRow pivot) {
      double size = pivot.squaredSize(column);
      double x = (re[column] * pivot.re[column] + im[column] * pivot.im[column]) / size;
      double y = (im[column] * pivot.re[column] - re[column] * pivot.im[column]) / size;
      for (int i = column + 1; i < re.length; i++) {
        double pivotRe = pivot.re[i];
        double pivotIm = pivot.im[i];
        re[i] -= x * pivotRe - y * pivotIm;
        im[i] -= x * pivotIm + y * pivotRe;
      }
    }
  }
}
