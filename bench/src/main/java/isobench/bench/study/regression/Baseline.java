package isobench.bench.study.regression;

import isobench.bench.flight.verdict.Result;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.FlatKeys;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A flight in brief, for later flights to be held against.
 *
 * @param tolerance how far a value may move, as a share of its scale
 * @param repeatable whether it flew in lockstep, where the wall clock has no say
 * @param scales the size of each kind of value
 * @param scenario the keys that it flew with, to name later edits
 * @param version of the isobench that flew it
 */
record Baseline(
    double tolerance,
    boolean repeatable,
    Map<Scale, Double> scales,
    Map<BaselineFigure, Double> figures,
    List<Checkpoint> path,
    Map<String, String> scenario,
    String version) {

  /** Far above rounding, and below what a 5% change of any gain does in the project's suite. */
  static final double LOCKSTEP_TOLERANCE = 1e-4;

  /** Where latency is measured, no two flights are the same. */
  static final double WALL_CLOCK_TOLERANCE = 0.02;

  /** These say where the controller and the autopilot run, which a baseline is meant to outlast. */
  private static final Set<String> PLACES =
      Set.of(
          "controller.where",
          "controller.jar",
          "link.baud",
          "link.timeout",
          "clock",
          "plant.autopilot.binary",
          "plant.autopilot.gcs",
          "plant.autopilot.timeout");

  /** Scales are at least this share of something natural, so that none is mere rounding. */
  private static final double FLOOR = 1e-3;

  static Baseline of(Result result, List<Checkpoint> path, double tolerance) {
    Map<BaselineFigure, Double> figures = new EnumMap<>(BaselineFigure.class);
    for (BaselineFigure kept : BaselineFigure.values()) {
      if (Double.isFinite(kept.of(result))) {
        figures.put(kept, kept.of(result));
      }
    }
    Scenario flown = result.scenario();
    return new Baseline(
        tolerance,
        isRepeatable(flown),
        scales(result, path),
        figures,
        path,
        keysOf(flown),
        Version.CURRENT);
  }

  static boolean isRepeatable(Scenario scenario) {
    return scenario.pacing().clock() == Pacing.Clock.LOCKSTEP;
  }

  static Map<String, String> keysOf(Scenario scenario) {
    Map<String, String> keys = FlatKeys.of(scenario.document());
    keys.keySet().removeAll(PLACES);
    if (!scenario.site().checksum().isEmpty()) {
      keys.put("map_sha256", scenario.site().checksum());
    }
    scenario.vehicle().arduPlane().ifPresent(model -> keys.putAll(model.setup().fingerprint()));
    return keys;
  }

  private static Map<Scale, Double> scales(Result result, List<Checkpoint> path) {
    double speed = result.scenario().setup().speed();
    double level = Math.abs(result.scenario().setup().level());
    double width = Math.max(range(path, Checkpoint::x), range(path, Checkpoint::y));
    double error = Math.max(FLOOR * level, largest(path, Checkpoint::peakError));
    Map<Scale, Double> scales = new EnumMap<>(Scale.class);
    scales.put(Scale.POSITION, Math.max(FLOOR * speed, width));
    scales.put(Scale.ALTITUDE, Math.max(1, range(path, Checkpoint::altitude)));
    scales.put(Scale.ERROR, error > 0 ? error : 1);
    scales.put(Scale.TURN_RATE, Math.max(FLOOR, largest(path, Checkpoint::rmsTurnRate)));
    scales.put(Scale.ANGLE, Math.max(FLOOR, largest(path, Checkpoint::rmsTilt)));
    scales.put(Scale.SPEED, speed);
    scales.put(Scale.TIME, result.scenario().duration());
    return scales;
  }

  private static double largest(List<Checkpoint> path, ToDoubleFunction<Checkpoint> value) {
    return path.stream().mapToDouble(value).max().orElse(0);
  }

  private static double range(List<Checkpoint> path, ToDoubleFunction<Checkpoint> value) {
    DoubleSummaryStatistics all = path.stream().mapToDouble(value).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  double size(Scale scale) {
    return scales.getOrDefault(scale, 1.0);
  }
}
