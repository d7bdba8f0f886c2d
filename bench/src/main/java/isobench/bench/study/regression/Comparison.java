package isobench.bench.study.regression;

import isobench.bench.flight.loop.Signal;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.Overlay;
import isobench.bench.output.report.Series;
import isobench.bench.output.report.Table;
import isobench.bench.output.report.Tone;
import isobench.bench.scenario.document.FlatKeys;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** A flight held against a baseline. */
final class Comparison {
  private final Baseline baseline;
  private final List<Checkpoint> path;
  private final double tolerance;
  private final List<Shift> shifts = new ArrayList<>();
  private final Map<String, String> keys;

  /** The path's checkpoints were taken at the baseline's times. */
  Comparison(Baseline baseline, Result result, List<Checkpoint> path, double tolerance) {
    this.baseline = baseline;
    this.path = path;
    this.tolerance = tolerance;
    keys = Baseline.keysOf(result.scenario());
    along("position", Scale.POSITION, Checkpoint::distanceTo);
    along("altitude", Scale.ALTITUDE, apart(Checkpoint::altitude));
    along("error", Scale.ERROR, apart(Checkpoint::error));
    along("peak error", Scale.ERROR, apart(Checkpoint::peakError));
    along("turn rate", Scale.TURN_RATE, apart(Checkpoint::rmsTurnRate));
    along("tilt", Scale.ANGLE, apart(Checkpoint::rmsTilt));
    // What moved first is the nearest to the cause.
    shifts.sort(Comparator.comparingLong(shift -> shift.moved() ? shift.fromNs() : Long.MAX_VALUE));
    List<String> edited = FlatKeys.changed(baseline.scenario(), keys);
    boolean sameWindow = !edited.contains("require.after") && !edited.contains("require.until");
    boolean repeatable = baseline.repeatable() && Baseline.isRepeatable(result.scenario());
    baseline
        .figures()
        .forEach(
            (kept, was) -> {
              if ((sameWindow || !kept.isSteady()) && (repeatable || kept.scale != Scale.COUNT)) {
                figure(kept, was, kept.of(result));
              }
            });
  }

  private static ToDoubleBiFunction<Checkpoint, Checkpoint> apart(
      ToDoubleFunction<Checkpoint> value) {
    return (was, now) -> Math.abs(value.applyAsDouble(now) - value.applyAsDouble(was));
  }

  private void along(String name, Scale scale, ToDoubleBiFunction<Checkpoint, Checkpoint> apart) {
    double allowed = tolerance * baseline.size(scale);
    double most = 0;
    long mostNs = 0;
    long fromNs = -1;
    for (int i = 0; i < path.size(); i++) {
      double amount = apart.applyAsDouble(baseline.path().get(i), path.get(i));
      if (fromNs < 0 && !(amount <= allowed)) {
        fromNs = path.get(Math.max(0, i - 1)).timeNs();
      }
      mostNs = amount > most ? path.get(i).timeNs() : mostNs;
      most = Math.max(most, amount);
    }
    String when =
        fromNs < 0 ? "" : "from " + Words.time(fromNs) + " on, most at " + Words.time(mostNs);
    shifts.add(new Shift(name, scale, most, allowed, fromNs, when));
  }

  private void figure(BaselineFigure kept, double was, double now) {
    double allowed = kept.scale == Scale.COUNT ? 0 : tolerance * baseline.size(kept.scale);
    String before = kept.scale.shown(was);
    String after = kept.scale.shown(now);
    String values = before.equals(after) ? "near " + before : "from " + before + " to " + after;
    shifts.add(
        new Shift(kept.figure.label(), kept.scale, Math.abs(now - was), allowed, -1, values));
  }

  /** All that left its tolerance: first the path, earliest first, and then the figures. */
  List<Shift> moved() {
    return shifts.stream().filter(Shift::moved).toList();
  }

  double tolerance() {
    return tolerance;
  }

  /** The largest share of its tolerance that anything but a count used; above 1 it moved. */
  double used() {
    return shifts.stream()
        .filter(shift -> shift.allowed() > 0)
        .mapToDouble(shift -> shift.amount() / shift.allowed())
        .max()
        .orElse(0);
  }

  /** How the scenario differs from the one recorded, such as "seed: 1 -> 2". */
  List<String> edits() {
    return FlatKeys.changed(baseline.scenario(), keys).stream()
        .map(
            key ->
                "%s: %s -> %s"
                    .formatted(
                        key,
                        baseline.scenario().getOrDefault(key, "not given"),
                        keys.getOrDefault(key, "not given")))
        .toList();
  }

  /** Such as "within 0.01% of its baseline". */
  String agreement() {
    return "within " + Words.quantity(tolerance, Dimension.SHARE) + " of its baseline";
  }

  Table table() {
    Table table = new Table("Against the baseline", "Moved by", "Tolerance", "").numeric(1, 2);
    for (Shift shift : shifts.stream().filter(each -> each.amount() != 0).toList()) {
      table.row(
          shift.moved() ? Tone.BAD : Tone.GOOD,
          shift.name(),
          shift.scale().shown(shift.amount()),
          shift.scale().shown(shift.allowed()),
          shift.detail());
    }
    return table;
  }

  Overlay overlay() {
    double[] seconds = column(point -> (double) point.timeNs() / 1e9);
    return new Overlay(
        "baseline",
        new Series(column(Checkpoint::x), column(Checkpoint::y)),
        Map.of(
            Signal.ERROR, new Series(seconds, column(Checkpoint::error)),
            Signal.ALTITUDE, new Series(seconds, column(Checkpoint::altitude))));
  }

  private double[] column(ToDoubleFunction<Checkpoint> value) {
    return baseline.path().stream().mapToDouble(value).toArray();
  }
}
