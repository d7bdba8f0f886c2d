package isobench.bench.scenario;

import isobench.bench.scenario.text.Words;
import isobench.maps.geo.LocalPlane;
import isobench.plants.Dimension;
import isobench.plants.Launch;
import isobench.plants.field.Air;
import isobench.plants.field.Field;
import isobench.plants.field.Geography;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The field that is flown over, and the start in it.
 *
 * @param field the mean field, in the flight's own metres
 * @param units the field's unit; empty if it is not known
 * @param geography where the flight is on the Earth, if that is known
 * @param checksum the SHA-256 of the map's file, in hexadecimal; empty for a formula
 * @param x the start, metres east
 * @param y the start, metres north
 * @param heading at the start (rad)
 * @param warnings what the user should know before trusting the flight
 * @param misreading how release 1.0.0 read its map otherwise, in words; empty if it did not
 */
public record Site(
    Field field,
    String description,
    String units,
    @Nullable Geography geography,
    String checksum,
    double x,
    double y,
    double heading,
    List<String> warnings,
    Air air,
    String misreading) {
  private static final double MAX_DISTORTION = 0.01;

  /** Of a formula, in steady air. */
  public Site(
      Field field,
      String description,
      String units,
      @Nullable Geography geography,
      String checksum,
      double x,
      double y,
      double heading,
      List<String> warnings) {
    this(field, description, units, geography, checksum, x, y, heading, warnings, Air.STEADY, "");
  }

  /** A warning if a path, in the flight's metres, is too wide for a flat plane to do it justice. */
  public Optional<String> distortionWarning(double[] xs, double[] ys) {
    double worst = 0;
    for (int i = 0; geography instanceof LocalPlane plane && i < xs.length; i++) {
      double here = plane.distortion(xs[i], ys[i]);
      worst = here > worst ? here : worst; // a gap in the path is NaN
    }
    return worst > MAX_DISTORTION
        ? Optional.of(
            "warning: this flight is so wide that the flat plane distorts its lengths by up to "
                + Words.quantity(worst, Dimension.SHARE))
        : Optional.empty();
  }

  Site startingAt(Launch launch, Air newAir) {
    return new Site(
        field,
        description,
        units,
        geography,
        checksum,
        launch.x(),
        launch.y(),
        launch.heading(),
        warnings,
        newAir,
        misreading);
  }

  Site over(Field copy) {
    return new Site(
        copy, description, units, geography, checksum, x, y, heading, warnings, air, misreading);
  }
}
