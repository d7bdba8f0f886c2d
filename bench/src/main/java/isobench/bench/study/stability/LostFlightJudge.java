package isobench.bench.study.stability;

import static isobench.plants.Dimension.LENGTH;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.DefaultEnvelope;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.Maths;
import isobench.plants.Truth;
import isobench.plants.Window;
import isobench.plants.field.Field;
import isobench.plants.field.Isoline;
import java.util.List;
import java.util.Optional;

/**
 * Watches one flight, and says whether it is lost, whatever its scenario requires. It is lost if it
 * breaks or leaves its envelope, or if in its {@link SteadyWindow} it strays from the isoline,
 * keeps swinging to the vehicle's limit or flies in circles. A law that chatters by design is
 * judged by distance alone.
 */
public final class LostFlightJudge implements FlightObserver {
  // It strays if it is beyond both.
  private static final double RADIUS_SHARE = 0.1;
  private static final double SENSOR_REACHES = 3;

  /** The largest distance is found to within this share, and exactly where it decides. */
  private static final double DISTANCE_RESOLUTION = 0.02;

  /** Whole turns beyond those of the isoline, of which one fault can cause a couple. */
  private static final double CIRCLES = 3;

  private static final String SLIDING_MODE = "sliding-mode";

  private final Scenario scenario;
  private final Window window;
  private final double lapLength; // m
  private final double allowed; // m
  private final double longestSkip; // m
  private final double fieldSpeed; // m/s
  private final LimitSwings swings;
  private final double[] foot = new double[4];

  private long rows;
  private double farthest; // m
  private double unchecked; // m, that it may fly before its distance is looked up again
  private double flown; // m
  private double course; // rad
  private double turned; // rad
  private double gentlestTurn = Double.POSITIVE_INFINITY; // rad/s, of those that are not 0
  private double hardestTurn; // rad/s

  public LostFlightJudge(Scenario scenario, Route route) {
    this.scenario = scenario;
    window = SteadyWindow.of(scenario);
    lapLength = route.isoline().length();
    allowed = allowedDistance(scenario, route);
    longestSkip = RADIUS_SHARE * route.meanRadius();
    fieldSpeed = Current.ofField(scenario).speed();
    swings = new LimitSwings(scenario, window);
  }

  /** How far (m) from the isoline a steady flight may be. */
  public static double allowedDistance(Scenario scenario, Route route) {
    return Math.max(
        RADIUS_SHARE * route.meanRadius(),
        SENSOR_REACHES * SensorReach.of(scenario, route).flattest());
  }

  @Override
  public void sampled(Row row) {
    if (row.turnRate != 0) {
      gentlestTurn = Math.min(gentlestTurn, Math.abs(row.turnRate));
      hardestTurn = Math.max(hardestTurn, Math.abs(row.turnRate));
    }
    if (!window.contains(row.timeNs)) {
      return;
    }
    double period = scenario.period();
    unchecked -= (row.speed() + fieldSpeed) * period;
    if (!Double.isNaN(row.distance)) {
      farthest = Math.max(farthest, row.distance);
    } else if (unchecked <= 0 && Double.isFinite(farthest)) {
      lookUpDistance(row);
    }
    double heading = row.heading();
    turned += rows++ == 0 ? 0 : Maths.wrap(heading - course, 2 * Math.PI);
    course = heading;
    flown += row.speed() * period;
    swings.add(row);
  }

  /**
   * A look-up far from the line is dear, and the distance grows no faster than the vehicle flies.
   */
  private void lookUpDistance(Row row) {
    double distance = distance(row);
    farthest = Math.max(farthest, distance);
    double worthKnowing = (1 + DISTANCE_RESOLUTION) * farthest;
    double next = farthest <= allowed ? Math.min(allowed, worthKnowing) : worthKnowing;
    unchecked = Math.min(longestSkip, next - distance);
  }

  private double distance(Row row) {
    Field field = scenario.site().field();
    Truth at = row.truth;
    return Isoline.nearest(field, scenario.setup().level(), at.x, at.y, row.seconds(), foot)
        ? Maths.length(foot[0] - at.x, foot[1] - at.y)
        : Double.POSITIVE_INFINITY;
  }

  /** The verdict on the flight that it watched, once that has ended. */
  public JudgedFlight verdict(Result result) {
    boolean chatters = chatters();
    Optional<String> lost =
        result.outcome().broke().or(() -> leftEnvelope(result)).or(this::strayed);
    if (!chatters) {
      lost = lost.or(swings::trouble).or(this::circled);
    }
    return new JudgedFlight(result, lost, farthest, allowed, flown / lapLength, chatters);
  }

  /** A missed bound of the scenario's own counts only if the default envelope is left as well. */
  static Optional<String> leftEnvelope(Result result) {
    List<Requirement> defaults =
        DefaultEnvelope.of(result.scenario().vehicle().model(), Figure.ENVELOPE);
    return result.failed().stream()
        .filter(missed -> defaults.stream().anyMatch(bound -> isBeyond(missed, bound)))
        .findFirst()
        .map(missed -> "it leaves its envelope: " + missed.sentence());
  }

  private static boolean isBeyond(Check missed, Requirement bound) {
    return bound.figure().equals(missed.requirement().figure())
        && !new Check(bound, missed.value()).passed();
  }

  /** A user's own law shows that it chatters by never asking for any turn but its hardest. */
  private boolean chatters() {
    boolean own = scenario.connection().isPlugin() || scenario.connection().where().isRemote();
    return scenario.setup().law().equals(SLIDING_MODE)
        || (own && !LinearLoop.describes(scenario) && gentlestTurn == hardestTurn);
  }

  private Optional<String> strayed() {
    if (farthest <= allowed) {
      return Optional.empty();
    }
    return Optional.of(
        Double.isFinite(farthest)
            ? "it strays %s from the isoline, where %s is allowed"
                .formatted(Words.quantity(farthest, LENGTH), Words.quantity(allowed, LENGTH))
            : "it strays so far that the isoline cannot be found from there");
  }

  private Optional<String> circled() {
    double turns = Math.abs(turned) / (2 * Math.PI);
    // A field that moves can be lapped more often than the path over the ground suggests.
    double laps = 2 * flown / lapLength;
    return turns > laps + CIRCLES
        ? Optional.of("it flies " + Math.round(turns) + " circles instead of following the isoline")
        : Optional.empty();
  }
}
