package isobench.bench.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.loop.Signal;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrackTest {
  private static final long PERIOD_NS = 1_000_000;

  private final Row row = new Row();

  private Series errorsKeptOf(double[] errors, int buckets) {
    Track track = new Track(buckets);
    for (int i = 0; i < errors.length; i++) {
      row.timeNs = i * PERIOD_NS;
      row.error = errors[i];
      track.sampled(row);
    }
    return track.series(Signal.ERROR);
  }

  @Test
  void aShortFlightIsKeptWhole() {
    double[] errors = new Random(1).doubles(1000).toArray();
    Series kept = errorsKeptOf(errors, 2000);
    assertThat(kept.y()).isEqualTo(errors);
    assertThat(kept.x()[999]).isEqualTo(0.999);
  }

  @Test
  void spikesOfOneSampleKeepTheirHeightAndInstant() {
    double[] errors = new double[1_000_000];
    errors[123_456] = 7;
    errors[123_457] = -3;
    Series kept = errorsKeptOf(errors, 100);
    int spike = Arrays.binarySearch(kept.x(), 123.456);
    assertThat(kept.x()).hasSizeLessThanOrEqualTo(200).isSorted();
    assertThat(Arrays.copyOfRange(kept.y(), spike, spike + 2)).containsExactly(7, -3);
  }

  @Test
  void everySampleLiesBetweenTrueSamplesKeptNearIt() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      int buckets = 16 + random.nextInt(100);
      double[] errors = random.doubles(2 + random.nextInt(3000)).toArray();
      Series kept = errorsKeptOf(errors, buckets);
      double[] lows = new double[errors.length];
      double[] highs = new double[errors.length];
      Arrays.fill(lows, Double.POSITIVE_INFINITY);
      int reach = 2 * errors.length / buckets; // samples in the widest bucket there can be
      for (int k = 0; k < kept.x().length; k++) {
        int at = (int) Math.round(1000 * kept.x()[k]);
        assertThat(kept.y()[k]).isEqualTo(errors[at]);
        for (int i = Math.max(0, at - reach); i <= at + reach && i < errors.length; i++) {
          lows[i] = Math.min(lows[i], errors[at]);
          highs[i] = Math.max(highs[i], errors[at]);
        }
      }
      assertThat(IntStream.range(0, errors.length))
          .allMatch(i -> lows[i] <= errors[i] && errors[i] <= highs[i]);
    }
  }

  @Test
  void aLongDropoutIsAGapAndABriefOneHidesNothing() {
    double[] errors = new double[10_000];
    Arrays.fill(errors, 4000, 6000, Double.NaN);
    errors[0] = Double.NaN;
    errors[1] = 5;
    Series kept = errorsKeptOf(errors, 50);
    assertThat(kept.y()[0]).isEqualTo(5);
    assertThat(kept.from(4.5).y()[0]).isNaN();
    assertThat(kept.from(6.5).y()).containsOnly(0);
  }

  @Test
  void thousandsOfLapsDrawNoChordAndHideNoExcursion() {
    Track track = new Track(200);
    for (int i = 0; i < 1_000_000; i++) {
      double radius = i == 700_000 ? 13 : 10;
      row.truth.x = radius * StrictMath.cos(i * 0.0201);
      row.truth.y = radius * StrictMath.sin(i * 0.0201);
      track.sampled(row);
    }
    double[] x = track.path().x();
    double[] y = track.path().y();
    double[] middles = // the radius half way along each segment that is drawn
        IntStream.range(1, x.length)
            .mapToDouble(i -> StrictMath.hypot(x[i - 1] + x[i], y[i - 1] + y[i]) / 2)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    assertThat(middles).hasSizeBetween(300, 600);
    assertThat(middles[0]).isGreaterThan(9.9);
    assertThat(IntStream.range(0, x.length)).anyMatch(i -> StrictMath.hypot(x[i], y[i]) > 12.99);
  }

  @Test
  void aLoneLossOutlivesABurstOfThem() {
    Track track = new Track();
    for (long i = 0; i < 100_000; i++) {
      track.marked(Mark.COMMAND_LOST, i == 0 ? 0 : (50_000 + i) * PERIOD_NS, i);
    }
    Series times = track.times(Mark.COMMAND_LOST);
    assertThat(times.x()).containsExactly(0, 50.001);
    assertThat(times.y()).containsExactly(0, 149.999);
  }

  @Test
  void aFailsafeThatNeverEndsLastsUntilTheFlightDoes() {
    Track track = new Track();
    track.marked(Mark.FAILSAFE_BEGAN, 1000 * PERIOD_NS, 0);
    track.marked(Mark.FAILSAFE_ENDED, 2000 * PERIOD_NS, 0);
    track.marked(Mark.FAILSAFE_BEGAN, 5000 * PERIOD_NS, 0);
    track.ended(
        new Outcome(
            Optional.empty(),
            0,
            0,
            9000 * PERIOD_NS,
            0,
            Outcome.neverStarted(RunBroke.interrupted()).traffic(),
            Optional.empty()));
    assertThat(track.times(Mark.FAILSAFE_BEGAN).x()).containsExactly(1, 5);
    assertThat(track.times(Mark.FAILSAFE_BEGAN).y()).containsExactly(2, 9);
  }

  @Test
  void eventsMakeNoGarbage() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Track track = new Track();
    Delivery delivery = new Delivery();
    int events = 200_000;
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < events; i++) {
      row.timeNs = delivery.arrivalNs = i * PERIOD_NS;
      row.truth.x = i;
      track.sampled(row);
      track.delivered(delivery);
      track.marked(Mark.OVERRUN, row.timeNs, i);
    }
    double bytes = (double) (threads.getCurrentThreadAllocatedBytes() - before);
    assertThat(bytes / events).isCloseTo(0, within(0.5));
  }
}
