package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.Scenario;
import isobench.plants.Window;
import java.util.Map;
import org.HdrHistogram.Histogram;

/**
 * When a real-time bench was away from its loop, and what that cost, sample by sample. What is left
 * of a figure without that cost is the controller's own.
 */
final class Absences implements FlightObserver {
  /** Samples are remembered for this many periods; a power of two. */
  private static final int SLOTS = 1 << 13;

  /** A wake-up later than this share of a period may end an absence that began a period before. */
  private static final double NOTABLY_LATE = 0.1;

  private final long periodNs;
  private final long failsafeAfterNs;
  private final double speed;
  private final long[] awayBeforeNs = new long[SLOTS];
  private final boolean[] excused = new boolean[SLOTS];
  private final Histogram roundTrips = Timings.newHistogram();
  private final Histogram transports = Timings.newHistogram();
  private final Histogram ages = Timings.newHistogram();
  private final SkippedSamples skipped;

  // These are plant times.
  private long awayNs;
  private long leftAtNs;
  private long backAtNs = -1;
  private long notablyLateAtNs = -1;

  private long newestAnswered = -1;
  private long lost;
  private long missed;
  private long stale;
  private long failsafes;

  Absences(Scenario scenario) {
    periodNs = scenario.periodNs();
    failsafeAfterNs = scenario.failsafe().afterNs();
    speed = scenario.pacing().speed();
    skipped = new SkippedSamples((long) ((double) periodNs / speed), roundTrips::recordValue);
  }

  @Override
  public void sampled(Row row) {
    long lateNs = (long) ((double) row.latenessNs * speed);
    boolean caughtUp = row.timeNs > backAtNs;
    awayBeforeNs[slot(row.seq)] = awayUpTo(row.timeNs);
    excused[slot(row.seq)] = false;
    if (caughtUp) {
      leftAtNs = row.timeNs;
    }
    awayNs += Math.max(0, row.timeNs + lateNs - Math.max(backAtNs, row.timeNs));
    backAtNs = Math.max(backAtNs, row.timeNs + lateNs);
    if ((double) lateNs > NOTABLY_LATE * (double) periodNs) {
      notablyLateAtNs = row.timeNs;
    }
    if (row.sampleArrivalNs == Window.NEVER) {
      skipped.exclude(row.seq);
    }
    if (lateNs >= periodNs) {
      excuse(row.seq);
      if (caughtUp && row.seq > 0) {
        excuse(row.seq - 1); // its answer may have been waiting
      }
    }
  }

  private long awayUpTo(long timeNs) {
    return awayNs - Math.max(0, backAtNs - timeNs);
  }

  private void excuse(long seq) {
    if (seq > newestAnswered && !excused[slot(seq)]) {
      excused[slot(seq)] = true;
      skipped.exclude(seq);
      lost++;
      missed++;
    }
  }

  @Override
  public void delivered(Delivery delivery) {
    int slot = slot(delivery.seq);
    long sampledNs = delivery.seq * periodNs;
    long benchNs =
        Math.max(0, awayUpTo(delivery.arrivalNs) - awayBeforeNs[slot])
            + (notablyLateAtNs > sampledNs ? periodNs : 0);
    long ageNs = delivery.arrivalNs - sampledNs;
    long ownNs =
        Math.max(delivery.computeNs, delivery.roundTripNs - (long) ((double) benchNs / speed));
    roundTrips.recordValue(ownNs);
    transports.recordValue(ownNs - delivery.computeNs);
    skipped.answered(delivery.seq, ownNs);
    if (delivery.applied) {
      ages.recordValue(Math.max(0, ageNs - benchNs));
    } else if (benchNs >= periodNs) {
      stale++;
    }
    if (excused[slot]) {
      excused[slot] = false;
      lost--;
    } else if (ageNs > periodNs && (double) ownNs * speed <= (double) periodNs) {
      missed++;
    }
    newestAnswered = Math.max(newestAnswered, delivery.seq);
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    if (mark == Mark.COMMAND_LOST) {
      skipped.exclude(seq);
    } else if (mark == Mark.FAILSAFE_BEGAN) {
      long awayInGapNs =
          Math.min(backAtNs, timeNs) - Math.max(leftAtNs - periodNs, timeNs - failsafeAfterNs);
      failsafes += 2 * awayInGapNs > failsafeAfterNs ? 1 : 0;
    }
  }

  @Override
  public void ended(Outcome outcome) {
    skipped.end();
  }

  /** What a figure would have been on a bench that was never late; NaN where nobody can tell. */
  double without(Figure figure, double measured) {
    Map<Figure, Long> counts =
        Map.of(
            Figure.LOST,
            lost,
            Figure.MISSED,
            missed,
            Figure.STALE,
            stale,
            Figure.FAILSAFES,
            failsafes);
    if (counts.containsKey(figure)) {
      return measured - (double) counts.get(figure);
    } else if (figure.equals(Figure.OVERRUNS)) {
      return 0;
    } else if (figure.equals(Figure.REJECTED)) {
      return measured;
    }
    for (Measure measure : Measure.values()) {
      for (Percentile percentile : Percentile.values()) {
        if (measure.at(percentile).equals(figure)) {
          return switch (measure) {
            case ROUND_TRIP -> Timings.seconds(roundTrips, percentile);
            case TRANSPORT -> Timings.seconds(transports, percentile);
            case COMMAND_AGE -> Timings.seconds(ages, percentile);
            case COMPUTE -> measured;
            case LATENESS, STEP_TIME, PERIOD_JITTER, GC_PAUSE -> 0;
          };
        }
      }
    }
    return Double.NaN;
  }

  private static int slot(long seq) {
    return (int) seq & (SLOTS - 1);
  }
}
