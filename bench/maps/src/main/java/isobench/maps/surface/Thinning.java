package isobench.maps.surface;

/**
 * Replaces readings that crowd together by their mean. A track is averaged over as much as half the
 * distance between its lines, since it shows nothing finer across them; but over less wherever its
 * readings differ by more than their noise, so that a narrow plume stays. Stations are averaged
 * only where they share a site.
 */
final class Thinning {
  // Radii, in typical gaps. Lines that are evenly spaced lie four of those apart.
  private static final double WIDEST = 2;
  private static final double NARROWEST = WIDEST / 16;
  private static final double SITE = 0.01;

  /** A mean takes in readings to this many radii, with a weight that fades. */
  private static final double WINDOW = 1.25;

  // Readings agree with their mean within either of these.
  private static final double NOISES = 4;
  private static final double SHARE_OF_RANGE = 0.1;

  private final PointTree points;
  private final double narrowest;
  private final double widest;
  private final double tolerance;

  Thinning(PointTree points, Spacing spacing) {
    this.points = points;
    narrowest = spacing.gap() * (spacing.isTrack() ? NARROWEST : SITE);
    widest = spacing.gap() * (spacing.isTrack() ? WIDEST : SITE);
    Samples.Tally tally = Samples.Tally.of(points.size(), i -> points.values[i]);
    tolerance = Math.max(NOISES * spacing.noise(), SHARE_OF_RANGE * (tally.max() - tally.min()));
  }

  /** The largest radius over which it averages. */
  double widest() {
    return widest;
  }

  PointTree means() {
    var means = new Points.Builder();
    boolean[] covered = new boolean[points.size()];
    for (int point = 0; point < points.size(); point++) {
      if (!covered[point]) {
        Mean mean = widestThatAgrees(point);
        mean.cover(covered);
        mean.addTo(means);
      }
    }
    Points distinct = means.build(false, false);
    return new PointTree(distinct.xs, distinct.ys, distinct.values);
  }

  private Mean widestThatAgrees(int point) {
    var mean = new Mean(point, narrowest);
    while (mean.radius < widest) {
      var wider = new Mean(point, 2 * mean.radius);
      if (!wider.agrees()) {
        break;
      }
      mean = wider;
    }
    return mean;
  }

  /** The weighted mean of the places and the values round one point, as offsets from its own. */
  private final class Mean {
    private final int centre;
    private final double radius;
    private double total;
    private double east;
    private double north;
    private double rise;
    private double least;
    private double most;

    Mean(int centre, double radius) {
      this.centre = centre;
      this.radius = radius;
      points.visit(Box.around(points.xs[centre], points.ys[centre], WINDOW * radius), this::add);
    }

    private boolean add(int point) {
      double share = points.distance(point, centre) / (WINDOW * radius);
      if (share < 1) {
        double weight = 1 - share * share;
        double above = points.values[point] - points.values[centre];
        total += weight;
        east += weight * (points.xs[point] - points.xs[centre]);
        north += weight * (points.ys[point] - points.ys[centre]);
        rise += weight * above;
        least = Math.min(least, above);
        most = Math.max(most, above);
      }
      return true;
    }

    boolean agrees() {
      return Math.max(most - rise / total, rise / total - least) <= tolerance;
    }

    void cover(boolean[] covered) {
      points.visit(
          Box.around(points.xs[centre], points.ys[centre], radius),
          point -> {
            covered[point] |= points.distance(point, centre) <= radius;
            return true;
          });
    }

    void addTo(Points.Builder means) {
      means.add(
          points.xs[centre] + east / total,
          points.ys[centre] + north / total,
          points.values[centre] + rise / total);
    }
  }
}
