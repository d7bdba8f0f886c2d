package isobench.bench.output.report;

import java.util.Arrays;

/** Points in the order that a line joins them. One that is not finite leaves a gap. */
@SuppressWarnings("ArrayRecordComponent") // Passed along to be drawn, and never compared.
public record Series(double[] x, double[] y) {
  public static final Series EMPTY = new Series(new double[0], new double[0]);

  /** Refuses arrays of different lengths. */
  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " x values for " + y.length + " y values");
    }
  }

  /** With every y multiplied, as for a change of unit. */
  public Series scaled(double factor) {
    if (factor == 1) {
      return this;
    }
    double[] scaled = y.clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] *= factor;
    }
    return new Series(x, scaled);
  }

  /** The largest size of a finite y; 0 if there is none. */
  double largest() {
    double largest = 0;
    for (double value : y) {
      double size = Math.abs(value);
      largest = size > largest && size < Double.POSITIVE_INFINITY ? size : largest;
    }
    return largest;
  }

  /** The points from an x on, among points whose x rises. */
  Series from(double start) {
    int first = 0;
    while (first < x.length && x[first] < start) {
      first++;
    }
    return new Series(
        Arrays.copyOfRange(x, first, x.length), Arrays.copyOfRange(y, first, y.length));
  }

  Series first(int count) {
    return new Series(Arrays.copyOf(x, count), Arrays.copyOf(y, count));
  }
}
