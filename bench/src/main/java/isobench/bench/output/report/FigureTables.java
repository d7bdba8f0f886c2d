package isobench.bench.output.report;

import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A run's requirements with their margins, and the figures on which it has none. */
final class FigureTables {
  private static final List<Figure> SHOWN =
      List.of(
          Figure.MAX_ABS_ERROR,
          Figure.RMS_ERROR,
          Figure.MAX_DISTANCE,
          Figure.RMS_DISTANCE,
          Figure.MAX_BANK,
          Figure.MAX_TILT,
          Figure.MIN_SPEED,
          Figure.MAX_SPEED,
          Figure.COMMAND_SWING,
          Figure.ALTITUDE_ERROR,
          Figure.MIN_AIRSPEED,
          Figure.MAX_AIRSPEED,
          Figure.MAX_ALPHA,
          Figure.SATURATION);

  private final Result result;

  FigureTables(Result result) {
    this.result = result;
  }

  List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    if (!result.checks().isEmpty()) {
      tables.add(requirements());
    }
    if (!Double.isNaN(result.figure(Figure.MAX_ABS_ERROR))) {
      tables.add(tracking());
    }
    return tables;
  }

  /** Failures come first. */
  private Table requirements() {
    Table table = new Table("Requirement", "value", "limit", "margin", "used").numeric(1, 2, 3);
    for (Check check :
        result.checks().stream().sorted(Comparator.comparing(Check::passed)).toList()) {
      Requirement required = check.requirement();
      Figure figure = required.figure();
      table.meteredRow(
          check.passed() ? Tone.GOOD : Tone.BAD,
          used(check),
          required.name(),
          Double.isFinite(check.value()) ? shown(check.value(), figure) : check.measured(),
          (figure.isFloor() ? "≥ " : "≤ ") + shown(required.bound(), figure),
          Double.isFinite(check.margin()) ? shown(check.margin(), figure) : "–");
    }
    return table.titled("Requirements");
  }

  /** The share of its allowance that a value takes; NaN where that has no meaning. */
  private static double used(Check check) {
    double bound = check.requirement().bound();
    if (!check.passed()) {
      return Double.isNaN(check.value()) ? Double.NaN : 1;
    } else if (bound <= 0) {
      return Double.NaN;
    }
    return check.requirement().figure().isFloor() ? bound / check.value() : check.value() / bound;
  }

  private Table tracking() {
    String window = Requirements.inWords(result.scenario().requirements().steady());
    Table table = new Table("Figure", "value").titled(("Tracking " + window).strip()).numeric(1);
    Predicate<Figure> attitude = f -> f.equals(Figure.MAX_BANK) || f.equals(Figure.MAX_TILT);
    for (Figure figure : SHOWN) {
      double value = result.figure(figure);
      if (!Double.isNaN(value) && !(value == 0 && attitude.test(figure))) {
        table.row(figure.label(), shown(value, figure));
      }
    }
    return table;
  }

  private String shown(double value, Figure figure) {
    boolean error = figure.equals(Figure.MAX_ABS_ERROR) || figure.equals(Figure.RMS_ERROR);
    String unit = error ? result.scenario().site().units() : "";
    return (Words.quantity(value, figure.dimension()) + " " + unit).strip();
  }
}
