package isobench.bench.study.tuning;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.study.stability.Approach;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.Spot;
import isobench.bench.study.stability.Turning;
import isobench.plants.Window;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.List;

/** Lays out the flights that a design is tried on. */
final class TrialFlights {
  // A loop settles within some hundreds of its lags, however it is scaled.
  private static final double SETTLING_LAGS = 150;
  private static final double LONG_SETTLING_LAGS = 500;
  private static final double DETOUR = 3; // the way in, against flying it straight

  /** An alignment. In unsteady air a vehicle that follows a flat stretch may cross it squarely. */
  static final double TURNING_BACK = -0.5;

  private final Scenario scenario;
  private final Route route;
  private final Requirements own;
  private final double duration; // s
  private final double settling; // s
  private final double arrival; // s

  /** Where the steady figures are taken: the scenario's own window, or else after the way in. */
  private final Window steady;

  /** For a scenario whose loop has so much lag, delay and filtering (s). */
  TrialFlights(Scenario scenario, Route route, double lag) {
    this.scenario = scenario;
    this.route = route;
    own = scenario.requirements();
    duration = scenario.duration();
    settling = SETTLING_LAGS * lag;
    double distance = new Approach(scenario, route).distance();
    arrival = DETOUR * distance / scenario.setup().speed() + settling;
    double after = Math.max(arrival, Math.min(duration / 4, LONG_SETTLING_LAGS * lag));
    steady = own.steady().fromNs() > 0 ? own.steady() : from(Math.min(after, duration / 2));
  }

  /** The scenario's whole flight. Whatever it requires, it must never turn back. */
  Variant whole() {
    List<Requirement> all = new ArrayList<>(own.all());
    all.add(
        new Requirement(
            Route.alignment(scenario), TURNING_BACK, steady, 0, Requirements.inWords(steady)));
    return Variant.trial(scenario).lasting(duration).requiring(steady, all);
  }

  /**
   * A lap from the scenario's start, with and without the reserve. If that takes more than {@code
   * affordable} seconds, the start and the three hardest stretches stand for it.
   */
  List<Leg> legs(double affordable) {
    double after = (double) steady.fromNs() / 1e9;
    boolean closed = route.isoline().closed();
    boolean flyable = Turning.canFollow(scenario, route.tightest());
    double lapTime = route.isoline().length() / scenario.setup().speed();
    double needed = closed && flyable ? after + lapTime : duration;
    double stretch = Math.max(affordable / 2, 4 * settling);
    if (needed <= 2 * stretch) {
      double seconds = Math.max(needed, Math.min(duration, affordable));
      return twice(seconds, upTo(seconds));
    }
    double wayIn = Math.min(needed, Math.max(stretch, 2 * arrival));
    Requirements arrived = steadyFrom(Math.min(after, wayIn / 2));
    if (!flyable || (!closed && 1.2 * stretch > lapTime)) {
      return twice(wayIn, arrived);
    }
    return List.of(
        leg(lasting(Variant.trial(scenario), wayIn, arrived), false),
        leg(through(route.tightest(), stretch), false),
        leg(through(route.flattest(), stretch), false),
        leg(through(route.steepest(), stretch), true));
  }

  private List<Leg> twice(double seconds, Requirements requirements) {
    Variant flight = lasting(Variant.trial(scenario), seconds, requirements);
    return List.of(leg(flight, false), leg(flight, true));
  }

  private Leg leg(Variant flight, boolean delayed) {
    return new Leg(flight.scenario(), delayed, route.isoline(), scenario.durationNs());
  }

  private Variant through(Spot goal, double seconds) {
    double length = seconds * scenario.setup().speed();
    Spot start = route.before(goal, 0.6 * length, 1.1 * length);
    return lasting(Route.trialFrom(scenario, start, 0), seconds, steadyFrom(seconds / 4));
  }

  private static Variant lasting(Variant flight, double seconds, Requirements required) {
    return flight.lasting(seconds).requiring(required.steady(), required.all());
  }

  /** The requirements that a flight of this length can show. */
  private Requirements upTo(double seconds) {
    Isoline line = route.isoline();
    boolean showsLaps =
        seconds >= duration
            && line.closed()
            && !TabulatedField.changes(scenario.site().field(), line, duration);
    List<Requirement> shown =
        own.all().stream()
            .filter(each -> showsLaps || !each.figure().equals(Figure.LAPS))
            .filter(each -> (double) each.window().fromNs() / 1e9 < seconds)
            .toList();
    return new Requirements(steady, shown, false);
  }

  /** The scenario's steady requirements, moved to a stretch's own steady part. */
  private Requirements steadyFrom(double seconds) {
    Window window = from(seconds);
    List<Requirement> moved =
        own.all().stream()
            .filter(each -> Figure.WINDOWED.contains(each.figure()))
            .filter(each -> each.window().equals(own.steady()))
            .map(each -> new Requirement(each.figure(), each.bound(), window, 0, ""))
            .toList();
    return new Requirements(window, moved, false);
  }

  private static Window from(double seconds) {
    return new Window(1_000_000 * Math.round(1e3 * seconds), Window.NEVER);
  }
}
