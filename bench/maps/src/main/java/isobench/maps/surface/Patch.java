package isobench.maps.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A square of a quadtree over scattered points. It splits until few points lie within its reach,
 * and a leaf then carries a spline through those and their neighbours.
 *
 * <p>Everything is worked out on first use, and depends on the points alone. Threads that race
 * therefore work out the same thing, and need no lock.
 */
final class Patch {
  /** A leaf's weight fades to nothing at this many times its half side. */
  private static final double REACH = 1.6;

  private static final int MAX_POINTS_IN_REACH = 16;

  /** Neighbours are taken from each quadrant, so that a dense track to one side hides no other. */
  private static final int POINTS_PER_QUADRANT = 10;

  private static final int MAX_DEPTH = 36;
  private static final Patch[] NONE = {};

  private final PointTree points;
  private final IntToDoubleFunction values;
  private final Spline.Fitter fitter;
  private final double x;
  private final double y;
  private final double half;
  private final int depth;
  private volatile Patch @Nullable [] children;
  private volatile Patch @Nullable [] overlapping;
  private volatile @Nullable Spline spline;

  /** The root, over a box. */
  Patch(PointTree points, IntToDoubleFunction values, Spline.Fitter fitter, Box box) {
    this(
        points,
        values,
        fitter,
        box.middleX(),
        box.middleY(),
        Math.max(box.width(), box.height()) / 2,
        0);
  }

  private Patch(
      PointTree points,
      IntToDoubleFunction values,
      Spline.Fitter fitter,
      double x,
      double y,
      double half,
      int depth) {
    this.points = points;
    this.values = values;
    this.fitter = fitter;
    this.x = x;
    this.y = y;
    this.half = half;
    this.depth = depth;
  }

  Patch leafAt(double px, double py) {
    Patch leaf = this;
    for (Patch[] below = children(); below.length > 0; below = leaf.children()) {
      leaf = below[(px < leaf.x ? 0 : 1) + (py < leaf.y ? 0 : 2)];
    }
    return leaf;
  }

  /** Every leaf under this root that may have weight at a place. */
  Patch[] leavesNear(double px, double py) {
    Patch leaf = leafAt(px, py);
    Patch[] known = leaf.overlapping;
    if (known == null) {
      List<Patch> found = new ArrayList<>();
      collectReaching(leaf, found);
      known = found.toArray(NONE);
      leaf.overlapping = known;
    }
    return known;
  }

  /** Hands over the square of each leaf under this patch. */
  void forEachLeaf(Consumer<Box> action) {
    if (children().length == 0) {
      action.accept(square());
    }
    for (Patch child : children()) {
      child.forEachLeaf(action);
    }
  }

  Box square() {
    return Box.around(x, y, half);
  }

  /** A bump with two continuous derivatives, over the square of this leaf's reach. */
  double weight(double px, double py) {
    double across = fade(px - x) * fade(py - y);
    return across * across * across;
  }

  /** The slope of the weight's logarithm, where the weight is not zero. */
  double relativeSlopeX(double px) {
    return relativeSlope(px - x);
  }

  double relativeSlopeY(double py) {
    return relativeSlope(py - y);
  }

  Spline spline() {
    Spline known = spline;
    if (known == null) {
      known = fit();
      spline = known;
    }
    return known;
  }

  private double fade(double offset) {
    double share = offset / (REACH * half);
    return Math.max(0, 1 - share * share);
  }

  private double relativeSlope(double offset) {
    return -6 * offset / (REACH * half) / (REACH * half) / fade(offset);
  }

  private Patch[] children() {
    Patch[] known = children;
    if (known == null) {
      known =
          isCrowded() ? new Patch[] {child(-1, -1), child(1, -1), child(-1, 1), child(1, 1)} : NONE;
      children = known;
    }
    return known;
  }

  private boolean isCrowded() {
    int[] count = {0};
    return depth < MAX_DEPTH && !points.visit(reach(), point -> ++count[0] <= MAX_POINTS_IN_REACH);
  }

  private Patch child(int east, int north) {
    return new Patch(
        points, values, fitter, x + east * half / 2, y + north * half / 2, half / 2, depth + 1);
  }

  private Box reach() {
    return Box.around(x, y, REACH * half);
  }

  private void collectReaching(Patch leaf, List<Patch> found) {
    double limit = REACH * half + leaf.half;
    if (Math.abs(x - leaf.x) < limit && Math.abs(y - leaf.y) < limit) {
      Patch[] below = children();
      if (below.length == 0) {
        found.add(this);
      }
      for (Patch child : below) {
        child.collectReaching(leaf, found);
      }
    }
  }

  /** The spline passes through every point at which this leaf has weight, so the blend does too. */
  private Spline fit() {
    var chosen = new TreeSet<Integer>();
    points.visit(reach(), point -> chosen.add(point) && chosen.size() <= MAX_POINTS_IN_REACH);
    double far = Double.POSITIVE_INFINITY;
    for (Box quadrant :
        List.of(
            new Box(x, y, far, far),
            new Box(-far, y, x, far),
            new Box(-far, -far, x, y),
            new Box(x, -far, far, y))) {
      for (int point : points.nearest(x, y, quadrant, POINTS_PER_QUADRANT)) {
        chosen.add(point);
      }
    }
    double[] xs = new double[chosen.size()];
    double[] ys = new double[xs.length];
    double[] heights = new double[xs.length];
    int next = 0;
    for (int point : chosen) {
      xs[next] = points.xs[point];
      ys[next] = points.ys[point];
      heights[next++] = values.applyAsDouble(point);
    }
    return fitter.fit(xs, ys, heights, reach());
  }
}
