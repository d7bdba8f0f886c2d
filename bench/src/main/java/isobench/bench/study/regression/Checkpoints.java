package isobench.bench.study.regression;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Takes a flight's checkpoints at given times. */
final class Checkpoints implements FlightObserver {
  private static final int STRETCHES = 120;

  /** The first stretch is halved this often, since a change of gain shows most at the start. */
  private static final int HALVINGS = 5;

  private final long[] timesNs;
  private final List<Checkpoint> taken;
  private final Row previous = new Row();
  private double peakError;
  private double turnRateSquares;
  private double tiltSquares;
  private long rows;

  /** The times must rise. */
  Checkpoints(LongStream timesNs) {
    this.timesNs = timesNs.toArray();
    taken = new ArrayList<>(this.timesNs.length);
  }

  /** At sample instants that are spread over a scenario's flight. */
  static Checkpoints spreadOver(Scenario scenario) {
    long last = scenario.durationNs() / scenario.periodNs();
    LongStream early = LongStream.rangeClosed(1, HALVINGS).map(i -> (last / STRETCHES) >> i);
    LongStream even = LongStream.rangeClosed(0, STRETCHES).map(i -> last * i / STRETCHES);
    return new Checkpoints(
        LongStream.concat(early, even).sorted().distinct().map(seq -> seq * scenario.periodNs()));
  }

  @Override
  public void sampled(Row row) {
    add(row);
    while (isDueBy(row.timeNs)) {
      take(row);
      if (isDueBy(row.timeNs)) {
        add(row);
      }
    }
    previous.set(row);
  }

  private boolean isDueBy(long timeNs) {
    return taken.size() < timesNs.length && timesNs[taken.size()] <= timeNs;
  }

  private void add(Row row) {
    peakError = Math.max(peakError, Math.abs(row.error));
    turnRateSquares += row.turnRate * row.turnRate;
    tiltSquares += row.truth.tilt * row.truth.tilt;
    rows++;
  }

  /** A scenario whose rate was edited may have no sample at the very instant. */
  private void take(Row row) {
    long timeNs = timesNs[taken.size()];
    double back =
        (double) (row.timeNs - timeNs) / (double) Math.max(1, row.timeNs - previous.timeNs);
    taken.add(
        new Checkpoint(
            timeNs,
            row.truth.x + back * (previous.truth.x - row.truth.x),
            row.truth.y + back * (previous.truth.y - row.truth.y),
            row.truth.altitude + back * (previous.truth.altitude - row.truth.altitude),
            row.error + back * (previous.error - row.error),
            peakError,
            Math.sqrt(turnRateSquares / (double) rows),
            Math.sqrt(tiltSquares / (double) rows)));
    peakError = 0;
    turnRateSquares = 0;
    tiltSquares = 0;
    rows = 0;
  }

  /** Those that the flight reached. */
  List<Checkpoint> taken() {
    return List.copyOf(taken);
  }
}
