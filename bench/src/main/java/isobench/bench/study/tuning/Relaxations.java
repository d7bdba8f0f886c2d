package isobench.bench.study.tuning;

import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.Approach;
import isobench.bench.study.stability.Current;
import isobench.bench.study.stability.Obstacle;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.ScenarioChange;
import isobench.bench.study.stability.Spot;
import isobench.bench.study.stability.Suspects;
import isobench.bench.study.stability.Turning;
import isobench.control.CommandKind;
import isobench.plants.Dimension;
import isobench.plants.sensor.SensorFlaws;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;

/** The ways to ask for less. Each list gives way on one thing, by steps, the mildest first. */
final class Relaxations {
  private static final double[] RESERVE_SHARES = {0.5, 0.25, 0.1};
  private static final double[] PHASE_SHARES = {2.0 / 3, 0.5, 1.0 / 3};
  private static final double[] NOISE_SHARES = {0.3, 0.1, 0};
  private static final double[] SPEED_SHARES = {0.8, 0.6, 0.4, 0.2};

  /** Over what the best gains reached, or what a bend takes. */
  private static final double[] ROOM = {1.3, 2};

  private static final double[] MORE_TIME = {1.1, 1.5}; // over what the laps would have taken

  private static final double STEEPEST_LEAN = Math.toRadians(60);

  private final Request request;
  private final Scenario scenario;
  private final Route route;

  Relaxations(Request request, Route route) {
    this.request = request;
    this.route = route;
    scenario = request.scenario();
  }

  List<List<Relaxation>> round(Obstacle obstacle) {
    return switch (obstacle.kind()) {
      case SENSOR_RANGE ->
          List.of(changes(new ScenarioChange("the sensor's range", "sensor.range=")));
      case CURRENT -> {
        boolean windAlone = Current.of(scenario).equals(Current.ofWind(scenario));
        String subject = windAlone ? "the wind" : "the field's drift";
        double current = Current.of(scenario).speed();
        yield List.of(
            steps(
                subject, new double[] {1.5, 2, 3}, it -> List.of(set("plant.speed", it * current))),
            steps(
                subject,
                new double[] {0.5, 0.25, 0},
                it -> calmer(it * scenario.setup().speed() / current)));
      }
      case BEND -> forBend();
    };
  }

  private List<String> calmer(double share) {
    Current wind = Current.ofWind(scenario);
    Current field = Current.ofField(scenario);
    return scaled(
        share,
        List.of("wind.east", "wind.north", "field.drift.east", "field.drift.north"),
        wind.east(),
        wind.north(),
        field.east(),
        field.north());
  }

  private List<List<Relaxation>> forBend() {
    String subject = "the tightest bend";
    Spot bend = request.tightestBend(route);
    List<List<Relaxation>> ways = new ArrayList<>();
    if (Turning.isLimitedByController(scenario)) {
      ways.add(
          changes(
              new ScenarioChange("the controller's turn limit", "controller.turn_rate_limit=")));
    }
    ways.add(
        steps(
            subject,
            SPEED_SHARES,
            it -> List.of(set("plant.speed", it * scenario.setup().speed()))));
    if (!Turning.canFollow(scenario, bend)) {
      ways.add(steps(subject, ROOM, it -> List.of(limitFor(bend, it))));
    }
    return ways;
  }

  private String limitFor(Spot bend, double room) {
    String key = Turning.limitKey(scenario);
    if (Turning.hasAttitude(scenario)) {
      double lean = FastMath.atan(room * FastMath.tan(Turning.attitudeAt(scenario, bend)));
      return key + "=" + degrees(Math.min(STEEPEST_LEAN, lean));
    }
    boolean accelerates = scenario.setup().kind() == CommandKind.ACCELERATION;
    return set(key, room * Math.abs(accelerates ? bend.sideways() : bend.turnRate()));
  }

  /**
   * For a search that failed: what the user is freest to change comes first.
   *
   * @param causes the changes that were seen to keep its best design inside the envelope
   */
  List<List<Relaxation>> after(Tuning failed, List<ScenarioChange> causes) {
    List<Result> flown = failed.flown();
    List<List<Relaxation>> ways = new ArrayList<>();
    if (flown.stream().anyMatch(it -> it.outcome().traffic().failsafes() > 0)) {
      Suspects.failsafe(scenario).ifPresent(it -> ways.add(changes(it)));
    }
    // The stand-in has no envelope, and would find every other way promising.
    causes.forEach(it -> ways.add(changes(it)));
    ways.add(longer(flown));
    if (leansTooFar()) {
      ways.addAll(forBend());
    }
    Margins margins = failed.margins().orElseThrow();
    if (failed.reserveBinds()) {
      ways.add(margins(margins, true, false));
    }
    if (failed.marginsBind()) {
      ways.add(margins(margins, false, true));
      ways.add(margins(margins, true, true));
    }
    ways.add(steps(Suspects.NOISE, NOISE_SHARES, this::quieter));
    Suspects.of(scenario).stream()
        .filter(it -> !it.subject().equals(Suspects.NOISE))
        .forEach(it -> ways.add(changes(it)));
    if (new Approach(scenario, route).distance() > 0.1 * route.meanRadius()) {
      ways.add(changes(Suspects.WAY_IN));
    }
    return ways;
  }

  /** Whether the bend alone takes most of the bank or tilt that is allowed. */
  private boolean leansTooFar() {
    double lean = Turning.attitudeAt(scenario, request.tightestBend(route));
    return bounds(Figure.MAX_BANK, Figure.MAX_TILT).anyMatch(bound -> ROOM[0] * lean > bound);
  }

  /** Empty unless a flight fell short of its laps. */
  private List<Relaxation> longer(List<Result> flown) {
    double wanted = bounds(Figure.LAPS).max().orElse(0);
    double fewest = flown.stream().mapToDouble(it -> it.figure(Figure.LAPS)).min().orElse(wanted);
    double seconds = scenario.duration() * wanted / fewest;
    return fewest < wanted && fewest > 0
        ? steps("the duration", MORE_TIME, it -> List.of(set("duration", it * seconds)))
        : List.of();
  }

  private DoubleStream bounds(Figure... figures) {
    return scenario.requirements().all().stream()
        .filter(it -> List.of(figures).contains(it.figure()))
        .mapToDouble(Requirement::bound);
  }

  private List<Relaxation> margins(Margins margins, boolean lessReserve, boolean lessPhase) {
    if ((lessReserve && margins.reserve() == 0) || (lessPhase && margins.phase() == 0)) {
      return List.of();
    }
    List<Relaxation> steps = new ArrayList<>();
    for (int i = 0; i < RESERVE_SHARES.length; i++) {
      Relaxation reserve = withLessReserve(margins, RESERVE_SHARES[i]);
      if (lessReserve && lessPhase) {
        steps.add(reserve.and(withLessPhase(reserve.request(), PHASE_SHARES[i])));
      } else {
        steps.add(lessReserve ? reserve : withLessPhase(request, PHASE_SHARES[i]));
      }
    }
    return steps;
  }

  private Relaxation withLessReserve(Margins margins, double share) {
    String less = Words.number(share * margins.reserve(), 2) + "s";
    return new Relaxation(margins.reserveInWords(), "--reserve " + less, request.withReserve(less));
  }

  /** A relaxation that keeps the least phase margin too. */
  static Relaxation withLeastPhase(Relaxation first) {
    return first.and(withLessPhase(first.request(), PHASE_SHARES[PHASE_SHARES.length - 1]));
  }

  private static Relaxation withLessPhase(Request from, double share) {
    String less = degrees(share * from.phaseMargin());
    return new Relaxation(
        Margins.phaseInWords(from.phaseMargin()),
        "--phase-margin " + less,
        from.withPhaseMargin(less));
  }

  private List<String> quieter(double share) {
    SensorFlaws sensor = scenario.faults().sensor().get(0);
    return scaled(
        share,
        List.of("sensor.noise", "sensor.noise_share", "sensor.quantum", "sensor.spikes.size"),
        sensor.noise(),
        sensor.added().share(),
        sensor.quantum(),
        sensor.spikeSize());
  }

  private static List<String> scaled(double share, List<String> keys, double... values) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] != 0)
        .mapToObj(i -> set(keys.get(i), share * values[i]))
        .toList();
  }

  /** The steady bounds that the best design missed, moved to beyond what it reached. */
  List<Relaxation> eased(Tuning failed) {
    List<Result> flown = failed.lost().isPresent() ? List.of() : failed.flown();
    Map<Figure, Double> reached = new LinkedHashMap<>();
    for (Check missed : flown.stream().flatMap(it -> it.failed().stream()).toList()) {
      Figure figure = missed.requirement().figure();
      boolean steady = missed.requirement().window().equals(scenario.requirements().steady());
      if (steady && missed.value() > 0 && Double.isFinite(missed.value())) {
        reached.merge(figure, missed.value(), figure.isFloor() ? Math::min : Math::max);
      }
    }
    String subject =
        reached.keySet().stream()
            .map(Figure::label)
            .collect(Collectors.joining(" and ", "the bound on ", ""));
    return steps(
        subject,
        ROOM,
        room ->
            reached.entrySet().stream()
                .map(it -> bound(it.getKey(), it.getValue(), room))
                .toList());
  }

  private static String bound(Figure figure, double reached, double room) {
    double bound = figure.isFloor() ? reached / room : reached * room;
    String key = "require." + figure.key();
    return figure.dimension() == Dimension.ANGLE ? key + "=" + degrees(bound) : set(key, bound);
  }

  private List<Relaxation> steps(
      String subject, double[] sizes, DoubleFunction<List<String>> assignments) {
    return changes(
        DoubleStream.of(sizes)
            .mapToObj(it -> new ScenarioChange(subject, assignments.apply(it)))
            .distinct()
            .toArray(ScenarioChange[]::new));
  }

  /** Those that change something, and that the scenario accepts. */
  private List<Relaxation> changes(ScenarioChange... changes) {
    return Stream.of(changes)
        .filter(change -> !change.assignments().isEmpty())
        .flatMap(
            change ->
                change
                    .on(scenario)
                    .map(it -> new Relaxation(change.subject(), change.flags(), request.with(it)))
                    .stream())
        .toList();
  }

  private static String set(String key, double value) {
    return key + "=" + Words.number(value, 2);
  }

  private static String degrees(double angle) {
    return Words.number(Math.toDegrees(angle), 2) + "deg";
  }
}
