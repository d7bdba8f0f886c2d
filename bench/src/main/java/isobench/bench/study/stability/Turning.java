package isobench.bench.study.stability;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.SPEED;
import static isobench.plants.Dimension.TURN_RATE;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.Launch;
import isobench.plants.Lean;
import java.util.Optional;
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
        : FastMath.atan(
            Math.abs(spot.turnRate()) * spot.speed() / scenario.vehicle().model().gravity());
  }

  /** The turn rate (rad/s) that a bank or tilt (rad) gives at the speed to hold. */
  public static double rateAt(Scenario scenario, double attitude) {
    return attitude < Math.PI / 2
        ? scenario.vehicle().model().gravity() * FastMath.tan(attitude) / scenario.setup().speed()
        : Double.POSITIVE_INFINITY;
  }

  /** The tightest circle (m) that the vehicle can fly at a spot's speed over the ground. */
  static double leastRadius(Scenario scenario, Spot spot) {
    // A bank gives the same acceleration whatever the wind adds to the speed.
    double plant = scenario.vehicle().model().greatestTurnRate() * scenario.setup().speed();
    double limit = scenario.setup().options().turnRateLimit();
    return spot.speed() * Math.max(spot.speed() / plant, limit > 0 ? 1 / limit : 0);
  }

  /** Whether the vehicle can follow the line at a spot. */
  public static boolean canFollow(Scenario scenario, Spot spot) {
    return Math.abs(spot.curvature()) * leastRadius(scenario, spot) <= 1;
  }

  /** Why no gains could follow the line as far as {@code spot}, with what to change. */
  public static Optional<String> obstacle(Scenario scenario, Spot spot) {
    Launch launch = scenario.vehicle().launch();
    double wind = FastMath.hypot(launch.windEast(), launch.windNorth());
    if (Route.drifts(scenario) && wind >= launch.speed()) {
      return Optional.of(
          "the wind of %s is no slower than the airspeed, so the aircraft cannot come back against it. Fly faster, or in less wind"
              .formatted(Words.quantity(wind, SPEED)));
    }
    if (canFollow(scenario, spot)) {
      return Optional.empty();
    }
    double radius = 1 / Math.abs(spot.curvature());
    double least = leastRadius(scenario, spot);
    String needs =
        hasAttitude(scenario)
            ? Words.quantity(attitudeAt(scenario, spot), ANGLE) + " of " + attitudeName(scenario)
            : Words.quantity(Math.abs(spot.turnRate()), TURN_RATE);
    boolean ownLimit = greatestRate(scenario) < scenario.vehicle().model().greatestTurnRate();
    String remedy =
        ownLimit
            ? "Raise controller.turn_rate_limit above " + Words.number(Math.abs(spot.turnRate()))
            : "Choose a gentler level, smooth the map (field.smoothing), fly slower or raise the plant's limit";
    return Optional.of(
        "the isoline is tighter than the vehicle can turn: at %s its radius is %s, which takes %s, and the vehicle's tightest turn is %s. %s"
            .formatted(
                Places.words(scenario, spot),
                Words.quantity(radius, LENGTH),
                needs,
                Words.quantity(least, LENGTH),
                remedy));
  }

  /** "bank" or "tilt". */
  public static String attitudeName(Scenario scenario) {
    return Words.spelling(scenario.vehicle().model().lean());
  }

  /** The largest bank or the largest tilt, whichever the vehicle turns by. */
  public static Figure attitudeFigure(Scenario scenario) {
    return scenario.vehicle().model().lean() == Lean.BANK ? Figure.MAX_BANK : Figure.MAX_TILT;
  }
}
