package isobench.bench.study.campaign;

import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of runs.csv. It holds nothing but its cells, so a row that is read back counts exactly as
 * it did when it was flown.
 */
public final class RunRow implements Serializable {
  /** How a run ended. All but the first have the verdict "fail". */
  enum Ending {
    PASSED,
    FAILED,
    BROKE,
    REFUSED
  }

  static final String CAUSE = "cause";

  private static final long serialVersionUID = 1;
  private static final int DIGITS = 6;
  private static final int LONGEST_REASON = 500;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private static final Pattern AMOUNT = Pattern.compile("[-+]?\\d[\\d.e+-]*( ([mu]?s|k?m)\\b)?");

  /** The columns that follow the varied keys. */
  private static final List<String> RESULTS =
      List.of(
          "verdict",
          "ending",
          "run_seed",
          "plant_time",
          "headroom",
          "tightest",
          "max_abs_error",
          "rms_error",
          "max_distance",
          "max_bank",
          "max_tilt",
          "min_speed",
          "max_speed",
          "max_command_swing",
          "laps",
          "lost",
          "reason",
          CAUSE);

  private static final List<Figure> FIGURES =
      List.of(
          Figure.MAX_ABS_ERROR,
          Figure.RMS_ERROR,
          Figure.MAX_DISTANCE,
          Figure.MAX_BANK,
          Figure.MAX_TILT,
          Figure.MIN_SPEED,
          Figure.MAX_SPEED,
          Figure.COMMAND_SWING,
          Figure.LAPS,
          Figure.LOST);

  private final List<String> cells;

  RunRow(List<String> cells) {
    this.cells = cells;
  }

  static List<String> header(List<Variation> variations) {
    List<String> names = new ArrayList<>(List.of("run"));
    variations.forEach(variation -> names.add(text(variation.key())));
    names.addAll(RESULTS);
    return names;
  }

  /** The cells that say which run it is. */
  static List<String> start(int run, List<Value> values) {
    List<String> cells = new ArrayList<>(List.of(Integer.toString(run)));
    values.forEach(value -> cells.add(value.isNumber() ? value.text() : text(value.text())));
    return cells;
  }

  static RunRow of(int run, List<Value> values, Result result) {
    boolean broke = result.outcome().broke().isPresent();
    Ending ending = broke ? Ending.BROKE : result.passed() ? Ending.PASSED : Ending.FAILED;
    List<Check> checks =
        result.checks().stream().sorted(Comparator.comparingDouble(Check::headroom)).toList();
    Optional<Check> tightest = broke ? Optional.empty() : checks.stream().findFirst();
    List<String> cells = start(run, values, ending, result.scenario().seed());
    cells.add(number((double) result.outcome().flownNs() / 1e9));
    cells.add(tightest.map(check -> number(check.headroom())).orElse(""));
    cells.add(tightest.map(check -> text(check.requirement().name())).orElse(""));
    FIGURES.forEach(figure -> cells.add(number(result.figure(figure))));
    cells.add(ending == Ending.PASSED ? "" : reason(broke ? result.reason() : missed(checks)));
    Optional<String> missed =
        tightest.filter(check -> !check.passed()).map(check -> check.requirement().figure().key());
    cells.add(
        result
            .outcome()
            .failure()
            .map(it -> Words.spelling(it.kind()))
            .or(() -> missed)
            .orElse(""));
    return new RunRow(cells);
  }

  /** Names the worst miss, which is the one that ranks the run. */
  private static String missed(List<Check> worstFirst) {
    long others = worstFirst.stream().filter(check -> !check.passed()).count() - 1;
    return worstFirst.get(0).sentence() + (others > 0 ? " (and " + others + " more failed)" : "");
  }

  static RunRow unflown(
      int run, List<Value> values, long seed, Ending ending, String cause, String reason) {
    List<String> cells = start(run, values, ending, seed);
    cells.addAll(Collections.nCopies(values.size() + RESULTS.size() - 1 - cells.size(), ""));
    cells.addAll(List.of(reason(reason), text(cause)));
    return new RunRow(cells);
  }

  private static List<String> start(int run, List<Value> values, Ending ending, long seed) {
    List<String> cells = start(run, values);
    cells.addAll(List.of(verdict(ending), Words.spelling(ending), Long.toString(seed)));
    return cells;
  }

  private static String verdict(Ending ending) {
    return ending == Ending.PASSED ? "pass" : "fail";
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Words.number(value, DIGITS) : "";
  }

  private static String reason(String reason) {
    return text(reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
  }

  /** One line, which a spreadsheet will not take for a formula. */
  private static String text(String text) {
    String line = Words.printable(text).strip();
    return !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
  }

  /** Whether cells that were read back hold what the methods below expect. */
  boolean isWellFormed() {
    try {
      List.of("plant_time", "headroom", "max_abs_error").forEach(this::figure);
      return cell("verdict").equals(verdict(ending()));
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  /** The first thing in which another row's flight differs from this one's, however judged. */
  Optional<String> flightDifference(RunRow other) {
    Stream<String> figures =
        RESULTS.subList(RESULTS.indexOf("max_abs_error"), RESULTS.indexOf("reason")).stream();
    return Stream.concat(Stream.of("plant_time"), figures)
        .filter(column -> !cell(column).equals(other.cell(column)))
        .findFirst()
        .map(
            column ->
                "%s was %s, and is now %s".formatted(column, shown(column), other.shown(column)));
  }

  private String shown(String column) {
    return cell(column).isEmpty() ? "empty" : cell(column);
  }

  /** The wording of a reason is no part of this. */
  boolean isJudgedAs(RunRow other) {
    return ending() == other.ending() && cell("headroom").equals(other.cell("headroom"));
  }

  List<String> cells() {
    return cells;
  }

  public int run() {
    return Integer.parseInt(cells.get(0));
  }

  /** The value of a varied key, by its place among them. */
  Value value(int key) {
    String cell = cells.get(1 + key);
    return NUMBER.matcher(cell).matches()
        ? Value.of(cell)
        : new Value(cell, cell, Double.NaN, Map.of());
  }

  Ending ending() {
    return Ending.valueOf(cell("ending").toUpperCase(Locale.ROOT));
  }

  public boolean passed() {
    return ending() == Ending.PASSED;
  }

  String tightest() {
    return cell("tightest");
  }

  public String reason() {
    return cell("reason");
  }

  /** The same for failures of one kind: the bound missed, the key refused, or what gave way. */
  String cause() {
    // The first release's rows name no cause, and have only their words.
    boolean named = !cell(CAUSE).isEmpty() || !tightest().isEmpty();
    return cell("ending")
        + (named ? cell(CAUSE) + tightest() : AMOUNT.matcher(reason()).replaceAll(""));
  }

  /** The number in a column; NaN if it is empty. */
  double figure(String column) {
    return cell(column).isEmpty() ? Double.NaN : Double.parseDouble(cell(column));
  }

  /** From 0 for all the headroom there is, through 1/2 at the bound, to 1 for a run that broke. */
  double severity() {
    double headroom = figure("headroom");
    if (Double.isNaN(headroom) && !passed()) {
      return 1;
    }
    // With nothing required, the error is all there is to go by.
    double load = Double.isNaN(headroom) ? figure("max_abs_error") : 1 - headroom;
    return load > 0 ? load / (1 + load) : 0;
  }

  private String cell(String column) {
    return cells.get(cells.size() - RESULTS.size() + RESULTS.indexOf(column));
  }
}
