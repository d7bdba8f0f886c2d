package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.plants.Launch;
import isobench.plants.field.DriftingField;
import org.hipparchus.util.FastMath;

/**
 * The velocity (m/s) at which a vehicle is carried across the field: that of the wind, if it drifts
 * with the wind, less the field's own.
 */
public record Current(double east, double north) {
  public static Current of(Scenario scenario) {
    Current wind = ofWind(scenario);
    Current field = ofField(scenario);
    return new Current(wind.east - field.east, wind.north - field.north);
  }

  /** The field's own velocity over the ground. */
  public static Current ofField(Scenario scenario) {
    return scenario.site().field() instanceof DriftingField moving
        ? new Current(moving.east(), moving.north())
        : new Current(0, 0);
  }

  /** The wind's part alone. */
  public static Current ofWind(Scenario scenario) {
    Launch launch = scenario.vehicle().launch();
    return Route.drifts(scenario)
        ? new Current(launch.windEast(), launch.windNorth())
        : new Current(0, 0);
  }

  public double speed() {
    return FastMath.hypot(east, north);
  }

  /** How fast (m/s) a vehicle of this speed can follow a course (rad); 0 if it cannot. */
  double progress(double course, double ownSpeed) {
    if (east == 0 && north == 0) {
      return ownSpeed;
    }
    double cos = FastMath.cos(course);
    double sin = FastMath.sin(course);
    double tail = east * cos + north * sin;
    double cross = north * cos - east * sin;
    return Math.max(0, tail + Math.sqrt(Math.max(0, ownSpeed * ownSpeed - cross * cross)));
  }

  /** Where the vehicle must point (rad) to follow a course at that progress. */
  double heading(double course, double progress) {
    return east == 0 && north == 0
        ? course
        : FastMath.atan2(
            progress * FastMath.sin(course) - north, progress * FastMath.cos(course) - east);
  }
}
