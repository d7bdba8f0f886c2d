package isobench.bench.study.paper;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.Signal;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.Series;
import isobench.bench.output.report.Track;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.control.Gains;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One flight through the ordinary loop, with its rows kept in memory at 20 Hz or less. Every figure
 * of a flight that broke is NaN, which no claim accepts.
 */
final class PaperFlight {
  private static final long SPACING_NS = 50_000_000;
  private static final long MOST_ROWS = 20_000; // give or take the rounding of the stride
  private static final int DRAWN_POINTS = 600;

  /** What is kept of a row, in SI units. */
  enum Column {
    TIME,
    X,
    Y,
    HEADING,
    SPEED,
    BANK,
    TILT,
    ERROR,
    /** The difference of the true error over one sample period. */
    ERROR_RATE,
    TURN_RATE
  }

  private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
  private final int capacity; // rows
  private final Track drawing = new Track(DRAWN_POINTS, Signal.ERROR, Signal.SPEED, Signal.ROLL);
  private final Result result;
  private int size;
  private double peakTurnRate;

  PaperFlight(Document document) {
    Scenario scenario = Scenario.of(document);
    long spacingNs = Math.max(SPACING_NS, scenario.durationNs() / MOST_ROWS);
    long stride = Math.max(1, spacingNs / scenario.periodNs());
    capacity = (int) (scenario.durationNs() / scenario.periodNs() / stride) + 1;
    FlightObserver keeper =
        new FlightObserver() {
          private double lastError;

          @Override
          public void sampled(Row row) {
            double change = row.seq == 0 ? 0 : row.error - lastError;
            lastError = row.error;
            peakTurnRate = Math.max(peakTurnRate, Math.abs(row.turnRate));
            if (row.seq % stride == 0) {
              keep(row, change * 1e9 / (double) scenario.periodNs());
            }
          }
        };
    result = new Flight(scenario).observer(keeper).observer(drawing).fly();
  }

  private void keep(Row row, double errorRate) {
    for (Column column : Column.values()) {
      values(column)[size] =
          switch (column) {
            case TIME -> row.seconds();
            case X -> row.truth.x;
            case Y -> row.truth.y;
            case HEADING -> row.heading();
            case SPEED -> row.speed();
            case BANK -> row.truth.roll;
            case TILT -> row.truth.tilt;
            case ERROR -> row.error;
            case ERROR_RATE -> errorRate;
            case TURN_RATE -> row.turnRate;
          };
    }
    size++;
  }

  private double[] values(Column column) {
    return columns.computeIfAbsent(column, unused -> new double[capacity]);
  }

  Result result() {
    return result;
  }

  Scenario scenario() {
    return result.scenario();
  }

  Gains gains() {
    return scenario().setup().gains();
  }

  private boolean broke() {
    return result.outcome().broke().isPresent();
  }

  /** The error, the speed or the roll for a plot, with its extremes kept. */
  Series series(Signal signal) {
    return drawing.series(signal);
  }

  /** A smooth signal for a plot, worked out from some of the rows. */
  Series series(IntToDoubleFunction ofRow) {
    int[] rows =
        IntStream.iterate(0, row -> row < size, row -> row + 1 + size / (2 * DRAWN_POINTS))
            .toArray();
    return new Series(
        Arrays.stream(rows).mapToDouble(row -> get(Column.TIME, row)).toArray(),
        Arrays.stream(rows).mapToDouble(ofRow).toArray());
  }

  Series path() {
    return drawing.path();
  }

  /** A figure of the scenario's steady window, taken from every sample. */
  double steady(Figure figure) {
    return ifWhole(result.figure(figure));
  }

  /** The largest turn rate of any sample, either way (rad/s). */
  double peakTurnRate() {
    return ifWhole(peakTurnRate);
  }

  double get(Column column, int row) {
    return values(column)[row];
  }

  double[] column(Column column) {
    return Arrays.copyOf(values(column), size);
  }

  /** The rows of a column from a time on. */
  double[] after(Column column, double seconds) {
    return broke()
        ? new double[] {Double.NaN}
        : Arrays.copyOfRange(values(column), rowAt(seconds), size);
  }

  /** The value in the first row at or after a time. */
  double at(Column column, double seconds) {
    return broke() ? Double.NaN : get(column, rowAt(seconds));
  }

  double last(Column column) {
    return last(row -> get(column, row));
  }

  double last(IntToDoubleFunction ofRow) {
    return broke() ? Double.NaN : ofRow.applyAsDouble(size - 1);
  }

  private int rowAt(double seconds) {
    int found = Arrays.binarySearch(values(Column.TIME), 0, size, seconds);
    return Math.min(size - 1, found >= 0 ? found : -found - 1);
  }

  /** The time from which |error| stays within a bound; infinite if it is outside at the end. */
  double settlingTime(double bound) {
    return timeFromWhich(row -> Math.abs(get(Column.ERROR, row)) <= bound);
  }

  /** The time from which every row passes a test; infinite if the last one does not. */
  double timeFromWhich(IntPredicate passes) {
    int row = size;
    while (row > 0 && passes.test(row - 1)) {
      row--;
    }
    return ifWhole(row == size ? Double.POSITIVE_INFINITY : get(Column.TIME, row));
  }

  /** How far the error went past zero, to the other side from its start. */
  double overshoot() {
    double side = Math.signum(get(Column.ERROR, 0));
    return ifWhole(Arrays.stream(column(Column.ERROR)).map(e -> -side * e).reduce(0, Math::max));
  }

  /** The net turns of the heading from a time on, counter-clockwise positive. */
  double turnsAfter(double seconds) {
    double[] headings = after(Column.HEADING, seconds);
    double turned = 0;
    for (int i = 1; i < headings.length; i++) {
      turned += Math.IEEEremainder(headings[i] - headings[i - 1], 2 * Math.PI);
    }
    return ifWhole(turned / (2 * Math.PI));
  }

  /** The greatest distance (m) at any instant from another flight with the same rows. */
  double greatestDistanceFrom(PaperFlight other) {
    if (broke() || other.broke()) {
      return Double.NaN;
    }
    return IntStream.range(0, size)
        .mapToDouble(
            row ->
                StrictMath.hypot(
                    get(Column.X, row) - other.get(Column.X, row),
                    get(Column.Y, row) - other.get(Column.Y, row)))
        .reduce(0, Math::max);
  }

  private double ifWhole(double value) {
    return broke() ? Double.NaN : value;
  }
}
