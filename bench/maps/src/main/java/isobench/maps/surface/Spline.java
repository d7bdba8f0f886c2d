package isobench.maps.surface;

/** A smooth surface through a few dozen points. */
interface Spline {
  /** Returns the value, and writes the slopes, which come at next to no extra cost. */
  double at(double x, double y, double[] gradient);

  /** Fits one, which will be used within a box. */
  interface Fitter {
    Spline fit(double[] xs, double[] ys, double[] values, Box used);
  }
}
