package isobench.bench.scenario;

import isobench.bench.scenario.text.FileErrors;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.HdrHistogram.AbstractHistogram;
import org.HdrHistogram.EncodableHistogram;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramIterationValue;
import org.HdrHistogram.HistogramLogReader;

/** The round trips of an earlier run, to draw delays from. */
public final class MeasuredDelays {
  /** The tag of the round trips in a histogram log, whose values are nanoseconds. */
  private static final String TAG = Figure.Measure.ROUND_TRIP.key();

  static final MeasuredDelays NONE = new MeasuredDelays(new Histogram(0));

  private static final long MOST_BYTES = 64 << 20;
  private static final long LONGEST_NS = 3_600_000_000_000L;

  private final long[] delaysNs;
  private final long[] countsUpTo;
  private final double meanSeconds;

  private MeasuredDelays(Histogram histogram) {
    var delays = LongStream.builder();
    var counts = LongStream.builder();
    for (HistogramIterationValue step : histogram.recordedValues()) {
      delays.add(histogram.medianEquivalentValue(step.getValueIteratedTo()));
      counts.add(step.getTotalCountToThisValue());
    }
    delaysNs = delays.build().toArray();
    countsUpTo = counts.build().toArray();
    meanSeconds = histogram.getMean() / 1e9;
  }

  /** Adds up a log's intervals that are tagged as round trips, or not tagged at all. */
  static MeasuredDelays read(Path file) {
    Histogram sum = new Histogram(3);
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw new IOException("too large; the limit is 64 MiB");
      }
      HistogramLogReader log = new HistogramLogReader(in);
      for (EncodableHistogram next; (next = log.nextIntervalHistogram()) != null; ) {
        if (next instanceof AbstractHistogram interval
            && (interval.getTag() == null || interval.getTag().equals(TAG))) {
          sum.add(interval);
        }
      }
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    } catch (RuntimeException broken) {
      throw new BadInput(file + ": not an HdrHistogram log, or a damaged one", broken);
    }
    if (sum.getTotalCount() == 0 || sum.getMaxValue() > LONGEST_NS) {
      throw new BadInput(
          file + ": holds no round trips of under an hour; give a run's timing.hlog");
    }
    return new MeasuredDelays(sum);
  }

  public boolean isEmpty() {
    return delaysNs.length == 0;
  }

  /** The delay below which this share of them lie, for a share from 0 up to but not 1. */
  public long quantileNs(double share) {
    long rank = 1 + (long) (share * (double) countsUpTo[countsUpTo.length - 1]);
    int found = Arrays.binarySearch(countsUpTo, rank);
    return delaysNs[found >= 0 ? found : -found - 1];
  }

  double meanSeconds() {
    return meanSeconds;
  }
}
