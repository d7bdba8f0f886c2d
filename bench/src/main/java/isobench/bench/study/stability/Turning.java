package isobench.bench.study.stability;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.control.CommandKind;
import isobench.plants.Lean;
import org.hipparchus.util.FastMath;

/** What the isoline asks of the vehicle's turn, beside what the vehicle can give. */
public final class Turning {

  private Turning() {}

  /** The fastest turn (rad/s) that both the plant and the controller allow; it may be infinite. */
  static double greatestRate(Scenario scenario) {
    double limit = scenario.setup().options().turnRateLimit();
    double plant = scenario.vehicle().model().greatestTurnRate();
    return limit > 0 ? Math.min(limit, plant) : plant;
  }

  /** Whether the vehicle banks or tilts to turn. */
  public static boolean hasAttitude(Scenario scenario) {
    return scenario.vehicle().model().lean() != Lean.NONE;
  }

  /** The bank or tilt (rad) of a level turn along the line; 0 for a point vehicle. */
  public static double attitudeAt(Scenario scenario, Spot spot) {
    return !hasAttitude(scenario)
        ? 0
        : FastMath.atan(Math.abs(spot.sideways()) / scenario.vehicle().model().gravity());
  }

  /** The tightest circle (m) that the vehicle can fly at a spot's speed along the line. */
  static double leastRadius(Scenario scenario, Spot spot) {
    // A bank gives the same acceleration whatever the wind adds to the speed.
    double plant = scenario.vehicle().model().greatestTurnRate() * scenario.setup().speed();
    double limit = scenario.setup().options().turnRateLimit();
    double greatest = limit > 0 ? Math.min(plant, limit * spot.speed()) : plant;
    return spot.progress() > 0 ? spot.progress() * spot.progress() / greatest : 0;
  }

  /** Whether the vehicle can follow the line at a spot. */
  public static boolean canFollow(Scenario scenario, Spot spot) {
    return Math.abs(spot.curvature()) * leastRadius(scenario, spot) <= 1;
  }

  /** "bank" or "tilt". */
  public static String attitudeName(Scenario scenario) {
    return Words.spelling(scenario.vehicle().model().lean());
  }

  /** The largest bank or the largest tilt, whichever the vehicle turns by. */
  public static Figure attitudeFigure(Scenario scenario) {
    return scenario.vehicle().model().lean() == Lean.BANK ? Figure.MAX_BANK : Figure.MAX_TILT;
  }

  /** Whether {@code controller.turn_rate_limit} allows less than the plant could do. */
  public static boolean isLimitedByController(Scenario scenario) {
    return greatestRate(scenario) < scenario.vehicle().model().greatestTurnRate();
  }

  /** The scenario's key that limits the plant's turn. */
  public static String limitKey(Scenario scenario) {
    if (hasAttitude(scenario)) {
      return "plant." + attitudeName(scenario) + "_limit";
    }
    return scenario.setup().kind() == CommandKind.ACCELERATION
        ? "plant.acceleration_limit"
        : "plant.turn_rate_limit";
  }
}
