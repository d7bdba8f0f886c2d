package isobench.maps.surface;

/** A smooth surface through a few dozen points. */
interface Spline {
  double value(double x, double y);

  /** Returns the value too, which comes at no extra cost. */
  double gradient(double x, double y, double[] out);

  /** Fits one, which will be used within a box. */
  interface Fitter {
    Spline fit(double[] xs, double[] ys, double[] values, Box used);
  }
}
