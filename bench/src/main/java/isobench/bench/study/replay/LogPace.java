package isobench.bench.study.replay;

import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Pace;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.log.LogReader;
import isobench.control.Sample;
import isobench.plants.Window;
import isobench.wire.Answer;
import isobench.wire.LinkCounts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A log in the place of a clock and its link. It drives a loop whose own link has no faults: every
 * command arrives when it did, and every wake-up is as late as it was.
 */
final class LogPace implements Pace {
  private final LogReader log;
  private final FlightObserver observer;
  private final @Nullable SubstituteController substitute;
  private final long[] sampleArrivalsNs;
  private final Period period = new Period();
  private final Answer recorded = new Answer();
  private LinkCounts counts = new LinkCounts(0, 0, 0, 0);
  private long injectedLosses;
  private long newestAnswered = -1;

  /**
   * A pace at the log's start.
   *
   * @param remembered more samples than any command was ever behind
   * @param substitute gives the commands; without one they are the log's
   */
  LogPace(
      LogReader log,
      int remembered,
      @Nullable SubstituteController substitute,
      FlightObserver observer) {
    this.log = log;
    this.observer = observer;
    this.substitute = substitute;
    sampleArrivalsNs = new long[remembered];
  }

  @Override
  public long waitUntil(long plantNs, Inbox inbox) {
    period.clear();
    if (!log.playPeriod(period)) {
      throw new RunBroke(RunBroke.Kind.BENCH, "the log was changed while it was being replayed");
    }
    sampleArrivalsNs[slot(period.row.seq)] = period.row.sampleArrivalNs;
    period.events.forEach(this::repeat);
    if (substitute != null) {
      substitute.catchUp(plantNs - 1);
    }
    deliver(plantNs, false, inbox);
    return period.row.latenessNs;
  }

  /** The loop makes the other marks again by itself. */
  private void repeat(Period.Event event) {
    if (event.mark() == Mark.SAMPLE_LOST || event.mark() == Mark.COMMAND_LOST) {
      injectedLosses++;
      observer.marked(event.mark(), event.timeNs(), event.seq());
    } else if (event.mark() == Mark.RESTART) {
      counts = new LinkCounts(0, 0, counts.restarts() + 1, 0);
    }
  }

  @Override
  public void transmit(Sample sample, long plantNs, Inbox inbox) {
    if (substitute != null) {
      if (period.row.sampleArrivalNs != Window.NEVER) {
        substitute.post(sample, period.row.sampleArrivalNs);
      }
      substitute.catchUp(plantNs);
    }
    deliver(plantNs, true, inbox);
  }

  /**
   * A command that took no time, for a sample that reached the controller at this very instant,
   * came after the measurement. All others came before it, and the order decides which is stale.
   */
  private void deliver(long plantNs, boolean afterMeasuring, Inbox inbox) {
    for (Delivery delivery : period.deliveries) {
      if (afterMeasuring == (sampleArrivalsNs[slot(delivery.seq)] == plantNs)) {
        newestAnswered = Math.max(newestAnswered, delivery.seq);
        recorded.set(delivery.seq, delivery.computeNs).command().set(delivery.command);
        Answer answer = substitute == null ? recorded : substitute.answerTo(delivery.seq);
        if (answer != null) {
          inbox.answered(answer, delivery.arrivalNs, delivery.roundTripNs);
        }
      }
    }
  }

  @Override
  public long sinceWakingNs() {
    return period.row.stepNs;
  }

  @Override
  public LinkCounts counts() {
    return substitute == null ? counts : substitute.counts();
  }

  @Override
  public Optional<String> firstRejected() {
    return substitute == null ? Optional.empty() : substitute.firstRejected();
  }

  /** What the log holds of the period that the loop is flying. */
  Period period() {
    return period;
  }

  /** The log's row for the instant that the loop has reached. */
  Row row() {
    return period.row;
  }

  /** Of the samples left unanswered, the last few were only under way, unless a fault took them. */
  long lost(long unanswered) {
    return Math.min(
        unanswered, Math.max(injectedLosses, unanswered - (period.row.seq - newestAnswered)));
  }

  private int slot(long seq) {
    return (int) (seq % sampleArrivalsNs.length);
  }
}
