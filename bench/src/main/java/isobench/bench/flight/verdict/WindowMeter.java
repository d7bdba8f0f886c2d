package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Figure;
import isobench.plants.Window;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Gathers the tracking figures of one window. One NaN makes its figure NaN, which passes nothing.
 */
final class WindowMeter {
  private final Window window;
  private final Spread error = new Spread();
  private final Spread distance = new Spread();
  private final Spread roll = new Spread();
  private final Spread tilt = new Spread();
  private final Spread speed = new Spread();
  private final Spread turnRate = new Spread();
  private final Spread alignment = new Spread();
  private final EnvelopeMeter envelope = new EnvelopeMeter();

  WindowMeter(Window window) {
    this.window = window;
  }

  Window window() {
    return window;
  }

  void add(Row row, double clockwise) {
    // Before the window's first row, the crests lie outside it.
    if (error.count > 0) {
      roll.add(row.truth.crestBank);
      tilt.add(row.truth.crestTilt);
    }
    error.add(row.error);
    distance.add(row.distance);
    roll.add(row.truth.roll);
    tilt.add(row.truth.tilt);
    speed.add(row.speed());
    turnRate.add(row.turnRate);
    alignment.add(clockwise);
    envelope.add(row.truth);
  }

  Map<Figure, Double> figures() {
    Map<Figure, Double> figures = new LinkedHashMap<>();
    figures.put(Figure.MAX_ABS_ERROR, error.largest());
    figures.put(Figure.RMS_ERROR, error.rms());
    figures.put(Figure.MAX_DISTANCE, distance.largest());
    figures.put(Figure.RMS_DISTANCE, distance.rms());
    figures.put(Figure.MAX_BANK, roll.largest());
    figures.put(Figure.MAX_TILT, tilt.largest());
    figures.put(Figure.MIN_SPEED, speed.lowest);
    figures.put(Figure.MAX_SPEED, speed.highest);
    figures.put(Figure.COMMAND_SWING, turnRate.highest - turnRate.lowest);
    figures.put(Figure.CLOCKWISE, alignment.lowest);
    figures.put(Figure.COUNTER_CLOCKWISE, -alignment.highest);
    figures.putAll(envelope.figures());
    return figures;
  }

  private static final class Spread {
    double lowest = Double.NaN;
    double highest = Double.NaN;
    private double sumOfSquares;
    private long count;

    void add(double value) {
      lowest = count == 0 ? value : Math.min(lowest, value);
      highest = count == 0 ? value : Math.max(highest, value);
      sumOfSquares += value * value;
      count++;
    }

    double largest() {
      return Math.max(Math.abs(lowest), Math.abs(highest));
    }

    double rms() {
      return Math.sqrt(sumOfSquares / (double) count);
    }
  }
}
