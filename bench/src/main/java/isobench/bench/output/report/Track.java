package isobench.bench.output.report;

import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.Signal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a flight for drawing. Its memory is fixed when it is made, it makes no garbage, and however
 * long the flight is, each signal keeps its extremes in every stretch of time.
 */
public final class Track implements FlightObserver {
  private static final int DEFAULT_BUCKETS = 3600;
  private static final int FEWEST_BUCKETS = 16;
  private static final long NOT_IN_FAILSAFE = -1;

  private final Signal[] signals;
  private final Map<Signal, MinMaxSeries> kept = new EnumMap<>(Signal.class);
  private final MinMaxSeries roundTrips;
  private final Spans[] marks = new Spans[Mark.values().length];
  private final ThinnedPath trail;
  private long failsafeFromNs = NOT_IN_FAILSAFE;
  private boolean sensorErrs;
  private @Nullable Series path;

  /** A track that is fine enough to zoom into. */
  public Track() {
    this(DEFAULT_BUCKETS);
  }

  /** A track whose signals keep at most two samples in each of so many stretches of time. */
  public Track(int buckets) {
    this(buckets, Signal.values());
  }

  /** The same for only some signals, which is much cheaper. */
  public Track(int buckets, Signal... signals) {
    this.signals = signals.clone();
    int size = Math.max(FEWEST_BUCKETS, buckets);
    for (Signal signal : signals) {
      kept.put(signal, new MinMaxSeries(size));
    }
    roundTrips = new MinMaxSeries(size);
    Arrays.setAll(marks, index -> new Spans());
    trail = new ThinnedPath(3 * size);
  }

  @Override
  public void sampled(Row row) {

    trail.add(row.truth.x, row.truth.y);
    path = null;
    for (Signal signal : signals) {
      kept(signal).add(row.timeNs, signal.of(row));
    }
    sensorErrs |= row.reading != row.value;
  }

  @Override
  public void delivered(Delivery delivery) {
    roundTrips.add(delivery.arrivalNs, (double) delivery.roundTripNs / 1e9);
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    if (mark == Mark.FAILSAFE_BEGAN) {
      failsafeFromNs = timeNs;
    } else if (mark == Mark.FAILSAFE_ENDED) {
      endFailsafe(timeNs);
    } else {
      spans(mark).add(timeNs, timeNs);
    }
    if (mark == Mark.SAMPLE_LOST || mark == Mark.COMMAND_LOST) {
      roundTrips.add(timeNs, Double.NaN);
    }
  }

  @Override
  public void ended(Outcome outcome) {
    endFailsafe(Math.max(failsafeFromNs, outcome.flownNs()));
  }

  private void endFailsafe(long timeNs) {
    if (failsafeFromNs != NOT_IN_FAILSAFE) {
      spans(Mark.FAILSAFE_BEGAN).add(failsafeFromNs, timeNs);
      failsafeFromNs = NOT_IN_FAILSAFE;
    }
  }

  /** One signal over plant time in seconds; empty or all gaps if it was not measured. */
  public Series series(Signal signal) {
    return kept(signal).series();
  }

  Map<Signal, Series> signals() {
    Map<Signal, Series> all = new EnumMap<>(Signal.class);
    kept.forEach((signal, samples) -> all.put(signal, samples.series()));
    return all;
  }

  /** Each round trip (s), at the instant of its command's arrival. */
  Series roundTrips() {
    return roundTrips.series();
  }

  /** The ground that was covered, in metres east and north. */
  public Series path() {
    if (path == null) {
      path = trail.series();
    }
    return path;
  }

  /** When a mark was made, from each x to its y; for the start of a failsafe, all of its time. */
  Series times(Mark mark) {
    return spans(mark).series();
  }

  /** Whether any reading differed from the true value. */
  boolean sensorErrs() {
    return sensorErrs;
  }

  private MinMaxSeries kept(Signal signal) {
    return Objects.requireNonNull(kept.get(signal));
  }

  @SuppressWarnings("EnumOrdinal") // An index that never leaves this class.
  private Spans spans(Mark mark) {
    return marks[mark.ordinal()];
  }
}
