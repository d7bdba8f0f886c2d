package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.Scenario;
import isobench.plants.Window;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** The distributions of a flight's times, in nanoseconds, to three significant digits. */
public final class Timings implements FlightObserver {
  private static final int SIGNIFICANT_DIGITS = 3;

  private final Map<Measure, Histogram> histograms = new EnumMap<>(Measure.class);
  private final Scenario scenario;
  private final long periodNs;
  private final long wallPeriodNs;
  private @Nullable SkippedSamples skipped; // only real time skips any
  private @Nullable Absences absences; // and only it has a schedule to miss
  private long previousLatenessNs = Row.UNMEASURED;
  private Optional<Histogram> floor = Optional.empty();
  private long previousSeq = -1;

  Timings(Scenario scenario) {
    this.scenario = scenario;
    periodNs = scenario.periodNs();
    wallPeriodNs = (long) ((double) periodNs / scenario.pacing().speed());
  }

  @Override
  public void sampled(Row row) {
    if (row.latenessNs != Row.UNMEASURED) {
      if (skipped == null || absences == null) {
        absences = new Absences(scenario);
        skipped =
            new SkippedSamples(wallPeriodNs, waitedNs -> record(Measure.ROUND_TRIP, waitedNs));
      }
      absences.sampled(row);
      if (row.sampleArrivalNs == Window.NEVER) {
        skipped.exclude(row.seq);
      }
      record(Measure.LATENESS, row.latenessNs);
      record(Measure.STEP_TIME, row.stepNs);
      if (previousLatenessNs != Row.UNMEASURED) {
        record(Measure.PERIOD_JITTER, Math.abs(row.latenessNs - previousLatenessNs));
      }
      previousLatenessNs = row.latenessNs;
    }
  }

  @Override
  public void delivered(Delivery delivery) {
    // A duplicate follows its twin, and is not a second round trip.
    if (delivery.seq != previousSeq) {

      record(Measure.ROUND_TRIP, delivery.roundTripNs);
      record(Measure.TRANSPORT, delivery.roundTripNs - delivery.computeNs);
      if (delivery.computeNs > 0) {
        record(Measure.COMPUTE, delivery.computeNs);
      }
      if (absences != null) {
        absences.delivered(delivery);
      }
    }
    if (skipped != null) {
      skipped.answered(delivery.seq, delivery.roundTripNs);
    }
    previousSeq = delivery.seq;
    if (delivery.applied) {
      record(Measure.COMMAND_AGE, delivery.arrivalNs - delivery.seq * periodNs);
    }
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    if (skipped != null && mark == Mark.COMMAND_LOST) {
      skipped.exclude(seq);
    }
    if (absences != null) {
      absences.marked(mark, timeNs, seq);
    }
  }

  @Override
  public void ended(Outcome outcome) {
    if (skipped != null) {
      skipped.end();
    }
    if (absences != null) {
      absences.ended(outcome);
    }
  }

  @Nullable Absences absences() {
    return absences;
  }

  static Histogram newHistogram() {
    return new Histogram(SIGNIFICANT_DIGITS);
  }

  /** Notes that a measure was watched, so that having no values counts as 0 and not as unknown. */
  public Histogram watch(Measure measure) {
    return histograms.computeIfAbsent(measure, unused -> newHistogram());
  }

  private void record(Measure measure, long valueNs) {
    watch(measure).recordValue(Math.max(0, valueNs));
  }

  public void setFloor(Histogram roundTripsNs) {
    floor = Optional.of(roundTripsNs);
  }

  /** What the bench itself takes over a round trip on this machine, if that was measured. */
  public Optional<Histogram> floor() {
    return floor;
  }

  /** The measures that this flight's clock and link allowed. */
  public Map<Measure, Histogram> histograms() {
    return Collections.unmodifiableMap(histograms);
  }

  /** Those and the floor, by their names in files. */
  public Map<String, Histogram> byKey() {
    Map<String, Histogram> all = new LinkedHashMap<>();
    histograms.forEach((measure, histogram) -> all.put(measure.key(), histogram));
    floor.ifPresent(histogram -> all.put("floor", histogram));
    return all;
  }

  /** A percentile in seconds, or NaN if the measure was not taken. */
  public double seconds(Measure measure, Percentile percentile) {
    Histogram histogram = histograms.get(measure);
    return histogram == null ? Double.NaN : seconds(histogram, percentile);
  }

  /** A percentile, in seconds, of a histogram of nanoseconds. */
  public static double seconds(Histogram histogram, Percentile percentile) {
    // A search flies many short flights at fixed delays, and a walk of the buckets would outlast
    // them.
    boolean constant =
        histogram.valuesAreEquivalent(histogram.getMinValue(), histogram.getMaxValue());
    return (double)
            (constant
                ? histogram.getMaxValue()
                : histogram.getValueAtPercentile(percentile.percent()))
        / 1e9;
  }
}
