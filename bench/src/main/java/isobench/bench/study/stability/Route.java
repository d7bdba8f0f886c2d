package isobench.bench.study.stability;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Site;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.text.Words;
import isobench.control.CommandKind;
import isobench.control.Direction;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.FastMath;

/** The isoline that a scenario's vehicle is to follow, in its direction and at its ground speed. */
public final class Route {
  private final Isoline isoline;
  private final List<Spot> spots = new ArrayList<>();
  private final Spot entry;
  private final Spot steepest;
  private final Spot flattest;
  private final Spot typical;
  private final Spot flat;

  Route(Scenario scenario, Isoline isoline) {
    this.isoline = isoline;
    boolean forwards = isClockwise(scenario);
    Current current = Current.of(scenario);
    for (int n = 0; n < isoline.size(); n++) {
      int i = forwards ? n : isoline.size() - 1 - n;
      double course = isoline.heading(i) + (forwards ? 0 : Math.PI);
      double progress = current.progress(course, scenario.setup().speed());
      spots.add(
          new Spot(
              isoline.x(i),
              isoline.y(i),
              forwards ? isoline.distance(i) : isoline.length() - isoline.distance(i),
              course,
              groundSpeed(scenario, current, course, progress),
              progress,
              isoline.gradient(i),
              forwards ? isoline.curvature(i) : -isoline.curvature(i)));
    }
    Site site = scenario.site();
    entry = least(spot -> FastMath.hypot(spot.x() - site.x(), spot.y() - site.y()));
    steepest = least(spot -> -spot.climbRate());
    flattest = least(Spot::climbRate);
    typical = climbingAt(mean(Spot::climbRate));
    flat = climbingAt(Math.max(flattest.climbRate(), typical.climbRate() / 10));
  }

  /** Along the stretch of the level that is nearest to the start, if the field has one. */
  public static Optional<Route> of(Scenario scenario) {
    return scenario.isolineAt(0).map(isoline -> new Route(scenario, isoline));
  }

  /** What to tell a user whose scenario has no route. */
  public static String whyNone(Scenario scenario) {
    Site site = scenario.site();
    return "no isoline of level %s was found from the start, where the field is %s. Choose a controller.level that the field takes"
        .formatted(
            Words.number(scenario.setup().level(), 6),
            Words.number(site.field().value(site.x(), site.y(), 0)));
  }

  static boolean isClockwise(Scenario scenario) {
    return scenario.setup().options().direction() == Direction.CLOCKWISE;
  }

  /** The figure that is near 1 while the vehicle follows the line the way that it is meant to. */
  public static Figure alignment(Scenario scenario) {
    return isClockwise(scenario) ? Figure.CLOCKWISE : Figure.COUNTER_CLOCKWISE;
  }

  /** Whether the wind carries the vehicle along, as it does one that holds an airspeed. */
  public static boolean drifts(Scenario scenario) {
    return scenario.vehicle().model().feelsWind()
        && scenario.setup().kind() == CommandKind.TURN_RATE;
  }

  private static double groundSpeed(
      Scenario scenario, Current current, double course, double progress) {
    Current wind = Current.ofWind(scenario);
    if (wind.equals(current)) {
      return progress;
    }
    double heading = current.heading(course, progress);
    double speed = scenario.setup().speed();
    return FastMath.hypot(
        speed * FastMath.cos(heading) + wind.east(), speed * FastMath.sin(heading) + wind.north());
  }

  public Isoline isoline() {
    return isoline;
  }

  /** Where the loop's gain is highest, and delay does harm first. */
  public Spot steepest() {
    return steepest;
  }

  /** Where the loop's gain is lowest. */
  public Spot flattest() {
    return flattest;
  }

  /** The flattest spot that gains should suit. A saddle's lone flat spot is soon passed. */
  public Spot flat() {
    return flat;
  }

  /** Where following the line takes the most bank or tilt. */
  public Spot tightest() {
    return least(spot -> -sideways(spot));
  }

  /** Where the loop's gain is nearest to its mean along the line. */
  public Spot typical() {
    return typical;
  }

  private Spot climbingAt(double rate) {
    return least(spot -> Math.abs(spot.climbRate() - rate));
  }

  /** In the field's units per metre. */
  public double meanGradient() {
    return mean(Spot::gradient);
  }

  /** That of a circle of the same length (m). */
  public double meanRadius() {
    return isoline.length() / (2 * Math.PI);
  }

  private double mean(ToDoubleFunction<Spot> measure) {
    double sum = 0;
    for (int i = 1; i < spots.size(); i++) {
      sum +=
          measure.applyAsDouble(spots.get(i)) * (spots.get(i).along() - spots.get(i - 1).along());
    }
    return sum / isoline.length();
  }

  /** The spot nearest to the start. */
  Spot entry() {
    return entry;
  }

  /** The tightest spot within so many metres on from the entry. */
  public Spot tightestWithin(double reach) {
    return least(spot -> ahead(entry, spot) <= reach ? -sideways(spot) : 1);
  }

  private static double sideways(Spot spot) {
    return Math.abs(spot.sideways());
  }

  /**
   * Where to start a flight of {@code length} metres so that it passes {@code goal} after {@code
   * lead} metres, or later if an open line would otherwise run out.
   */
  public Spot before(Spot goal, double lead, double length) {
    double lap = isoline.length();
    double wanted = goal.along() - lead;
    double along =
        isoline.closed() ? wanted - lap * Math.floor(wanted / lap) : Math.min(wanted, lap - length);
    return least(spot -> Math.abs(spot.along() - along));
  }

  /** A trial that starts at a spot, {@code offCourse} radians to the left of the line. */
  public static Variant trialFrom(Scenario scenario, Spot spot, double offCourse) {
    double heading = Current.of(scenario).heading(spot.course(), spot.progress());
    return Variant.trial(scenario)
        .unscheduled()
        .startingAt(spot.x(), spot.y(), heading + offCourse);
  }

  /** Metres from one spot on to another; infinite if an open line never comes to it. */
  private double ahead(Spot from, Spot to) {
    double distance = to.along() - from.along();
    if (distance >= 0) {
      return distance;
    }
    return isoline.closed() ? distance + isoline.length() : Double.POSITIVE_INFINITY;
  }

  /** The highest turn rate that the line takes, less the lowest (rad/s). */
  double turnRateRange() {
    return least(spot -> -spot.turnRate()).turnRate() - least(Spot::turnRate).turnRate();
  }

  /** The rate at which a circle of the same length is flown (rad/s); 0 on an open line. */
  double meanTurnRate(double speed) {
    return isoline.closed() ? 2 * Math.PI * speed / isoline.length() : 0;
  }

  private Spot least(ToDoubleFunction<Spot> measure) {
    Spot best = spots.get(0);
    for (Spot spot : spots) {
      if (measure.applyAsDouble(spot) < measure.applyAsDouble(best)) {
        best = spot;
      }
    }
    return best;
  }
}
