package isobench.plants.field;

import isobench.plants.Maths;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;

/** A level slice through the Gaussian plume of a steady point source, which the ground reflects. */
public final class PlumeField implements Field {
  /** Nearer than this downwind (m) there is only the background, so that no spread is 0. */
  private static final double NEAREST = 1e-6;

  /**
   * A steady release.
   *
   * @param x metres east
   * @param y metres north
   * @param height above the ground (m)
   * @param rate the field's unit times m³/s: µg/s for a field in µg/m³
   */
  public record Source(double x, double y, double height, double rate) {}

  private final Source source;
  private final StabilityClass stability;
  private final double slice;
  private final double background;
  private final double speed;
  private final double downEast;
  private final double downNorth;

  /** In a wind (m/s) that is not 0, at the height {@code slice} (m). */
  public PlumeField(
      Source source,
      StabilityClass stability,
      double windEast,
      double windNorth,
      double slice,
      double background) {
    this.source = source;
    this.stability = stability;
    this.slice = slice;
    this.background = background;
    speed = Maths.length(windEast, windNorth);
    downEast = windEast / speed;
    downNorth = windNorth / speed;
  }

  @Override
  public double value(double x, double y, double seconds) {
    double down = downwind(x, y);
    if (down < NEAREST) {
      return background;
    }
    double up = stability.up(down);
    double profile = bell((slice - source.height()) / up) + bell((slice + source.height()) / up);
    return background + strength(down, crosswind(x, y)) * profile;
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    double down = downwind(x, y);
    if (down < NEAREST) {
      gradient[0] = 0;
      gradient[1] = 0;
      return;
    }
    double strength = strength(down, crosswind(x, y));
    double aside = crosswind(x, y) / stability.across(down);
    double direct = (slice - source.height()) / stability.up(down);
    double mirrored = (slice + source.height()) / stability.up(down);
    double excess = strength * (bell(direct) + bell(mirrored));
    double deepening =
        bell(direct) * (direct * direct - 1) + bell(mirrored) * (mirrored * mirrored - 1);
    double along =
        excess * (aside * aside - 1) * stability.acrossGrowth(down)
            + strength * deepening * stability.upGrowth(down);
    double across = -excess * aside / stability.across(down);
    gradient[0] = along * downEast - across * downNorth;
    gradient[1] = along * downNorth + across * downEast;
  }

  /** About where the slice is densest, from 1 m to 1,000 km downwind: x and y. */
  public double[] peak() {
    return DoubleStream.iterate(1, down -> down < 1e6, down -> 1.05 * down)
        .mapToObj(
            down -> new double[] {source.x() + down * downEast, source.y() + down * downNorth})
        .max(Comparator.comparingDouble(at -> value(at[0], at[1], 0)))
        .orElseThrow();
  }

  /** All of the formula but its vertical profile. */
  private double strength(double down, double aside) {
    double across = stability.across(down);
    return source.rate()
        / (2 * Math.PI * speed * across * stability.up(down))
        * bell(aside / across);
  }

  private double downwind(double x, double y) {
    return (x - source.x()) * downEast + (y - source.y()) * downNorth;
  }

  private double crosswind(double x, double y) {
    return (y - source.y()) * downEast - (x - source.x()) * downNorth;
  }

  private static double bell(double deviations) {
    return FastMath.exp(-deviations * deviations / 2);
  }
}
