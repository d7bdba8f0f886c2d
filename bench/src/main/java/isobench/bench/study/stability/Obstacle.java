package isobench.bench.study.stability;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.SPEED;
import static isobench.plants.Dimension.TURN_RATE;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.scenario.text.Words;
import java.util.Optional;

/**
 * Why no gains could follow an isoline.
 *
 * @param why a clause, such as "the isoline is tighter than the vehicle can turn"
 * @param figures the numbers behind it; empty if the clause holds them
 * @param remedy a sentence with no full stop
 */
public record Obstacle(Kind kind, String why, String figures, String remedy) {
  public enum Kind {
    /** The level is outside what the sensor can read. */
    SENSOR_RANGE,
    /** The wind, or the field's own motion, is as fast as the vehicle. */
    CURRENT,
    BEND
  }

  /** What stands in the way as far as {@code spot}, which is the tightest that the flight meets. */
  public static Optional<Obstacle> of(Scenario scenario, Spot spot) {
    if (new Sensing(scenario).saturates()) {
      return Optional.of(
          new Obstacle(
              Kind.SENSOR_RANGE,
              "the sensor saturates at the level",
              "",
              "Choose a controller.level inside sensor.range"));
    } else if (Current.of(scenario).speed() >= scenario.setup().speed()) {
      return Optional.of(ofCurrent(scenario));
    }
    return Turning.canFollow(scenario, spot)
        ? Optional.empty()
        : Optional.of(ofBend(scenario, spot));
  }

  private static Obstacle ofCurrent(Scenario scenario) {
    Current current = Current.of(scenario);
    String speed = Words.quantity(current.speed(), SPEED);
    if (current.equals(Current.ofWind(scenario))) {
      return new Obstacle(
          Kind.CURRENT,
          "the wind of " + speed + " is no slower than the airspeed",
          "the aircraft cannot come back against it",
          "Fly faster, or in less wind");
    }
    return new Obstacle(
        Kind.CURRENT,
        "the field moves at %s%s, and the vehicle at only %s"
            .formatted(
                speed,
                Current.ofWind(scenario).speed() > 0 ? " through the air" : "",
                Words.quantity(scenario.setup().speed(), SPEED)),
        "",
        "Fly faster than the field moves");
  }

  private static Obstacle ofBend(Scenario scenario, Spot spot) {
    String needs =
        Turning.hasAttitude(scenario)
            ? Words.quantity(Turning.attitudeAt(scenario, spot), ANGLE)
                + " of "
                + Turning.attitudeName(scenario)
            : Words.quantity(Math.abs(spot.turnRate()), TURN_RATE);
    String remedy =
        Turning.isLimitedByController(scenario)
            ? "Raise controller.turn_rate_limit above " + Words.number(Math.abs(spot.turnRate()))
            : "Choose a gentler level, %sfly slower or raise %s"
                .formatted(
                    scenario.site().checksum().isEmpty()
                        ? ""
                        : "smooth the map (field.smoothing), ",
                    Turning.limitKey(scenario));
    return new Obstacle(
        Kind.BEND,
        "the isoline is tighter than the vehicle can turn",
        "at %s its radius is %s, which takes %s, and the vehicle's tightest turn is %s"
            .formatted(
                Places.words(scenario, spot),
                Words.quantity(1 / Math.abs(spot.curvature()), LENGTH),
                needs,
                Words.quantity(Turning.leastRadius(scenario, spot), LENGTH)),
        remedy);
  }

  /** The cause with its figures. */
  public String inFull() {
    return figures.isEmpty() ? why : why + ": " + figures;
  }

  /** That, and what to change. */
  public String sentence() {
    return inFull() + ". " + remedy;
  }
}
