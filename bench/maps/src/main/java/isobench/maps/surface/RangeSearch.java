package isobench.maps.surface;

import java.util.function.DoubleBinaryOperator;

/** Looks for a surface's extremes: it probes some boxes, and then climbs from the best probes. */
final class RangeSearch {
  private static final int PROBES = 3; // along each side of a box
  private static final int MAX_MOVES = 60;

  private final DoubleBinaryOperator surface;
  private final Extreme lowest = new Extreme(-1);
  private final Extreme highest = new Extreme(1);

  /** The surface gives NaN wherever it does not count. */
  RangeSearch(DoubleBinaryOperator surface) {
    this.surface = surface;
  }

  void probe(Box box) {
    double stepX = box.width() / PROBES;
    double stepY = box.height() / PROBES;
    for (int i = 0; i < PROBES; i++) {
      for (int j = 0; j < PROBES; j++) {
        double x = box.west() + (i + 0.5) * stepX;
        double y = box.south() + (j + 0.5) * stepY;
        double value = surface.applyAsDouble(x, y);
        lowest.offer(x, y, value, stepX, stepY);
        highest.offer(x, y, value, stepX, stepY);
      }
    }
  }

  /** What was found; the data's own range where no probe had a value. */
  SurfaceRange beside(double dataMin, double dataMax) {
    return new SurfaceRange(dataMin, dataMax, lowest.climb(dataMin), highest.climb(dataMax));
  }

  private final class Extreme {
    private final int sign;
    private double height = Double.NEGATIVE_INFINITY;
    private double x;
    private double y;
    private double stepX;
    private double stepY;

    Extreme(int sign) {
      this.sign = sign;
    }

    boolean offer(double atX, double atY, double value, double nextX, double nextY) {
      boolean better = sign * value > height;
      if (better) {
        height = sign * value;
        x = atX;
        y = atY;
        stepX = nextX;
        stepY = nextY;
      }
      return better;
    }

    /** A compass search, which needs no gradient and stops at the edge of the data. */
    double climb(double fallback) {
      if (Double.isInfinite(height)) {
        return fallback;
      }
      for (int move = 0; move < MAX_MOVES; move++) {
        if (!(tries(1, 0) || tries(-1, 0) || tries(0, 1) || tries(0, -1))) {
          stepX /= 2;
          stepY /= 2;
        }
      }
      return sign * height;
    }

    private boolean tries(int east, int north) {
      double atX = x + east * stepX;
      double atY = y + north * stepY;
      return offer(atX, atY, surface.applyAsDouble(atX, atY), stepX, stepY);
    }
  }
}
