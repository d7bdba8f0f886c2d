package isobench.bench.flight.loop;

import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.text.Words;
import isobench.control.Sample;
import isobench.wire.Answer;
import isobench.wire.Link;
import isobench.wire.LinkCounts;
import java.util.Optional;

/**
 * Follows the wall clock, and never waits for the controller. Each deadline is counted from the
 * start, so lateness never adds up to drift. Waiting is done on the link itself, so an answer is
 * stamped as it comes.
 */
public final class RealTime implements Pace {
  /** Sending times are kept for this many samples; a power of two. */
  private static final int REMEMBERED = 1 << 12;

  /** A flood of answers must not keep the loop from its next sample. */
  private static final int LONGEST_BATCH = 256;

  /** How long the last sample is given for its answer. */
  private static final long LAST_WAIT_NS = 1_000_000_000;

  /** It is spent in steps, so that a stall of the bench uses up only one of them. */
  private static final long LAST_WAIT_STEP_NS = 10_000_000;

  /** Fewer samples than this, unanswered at the end, may just have been lost. */
  private static final int DEAD_AFTER_SAMPLES = 10;

  private final Link link;
  private final NanoClock clock;
  private final double speed;
  private final long spinNs;
  private final OverdueNap nap = new OverdueNap();
  private final Answer answer = new Answer();
  private final long[] dueToLeaveNs = new long[REMEMBERED];
  private long startNs;
  private long wokeNs;
  private long reachedPlantNs = -1;
  private long newestSent = -1;
  private long newestAnswered = -1;
  private long sentSinceAnswer;

  /** A real-time clock, at {@code speed} plant seconds to a wall second. */
  public RealTime(Link link, NanoClock clock, Pacing pacing, double speed) {
    this.link = link;
    this.clock = clock;
    this.speed = speed;
    spinNs =
        switch (pacing.waiting()) {
          case SLEEP -> 0;
          case HYBRID -> pacing.spinNs();
          case SPIN -> Long.MAX_VALUE;
        };
  }

  @Override
  public boolean keepsTime() {
    return true;
  }

  @Override
  public void start() {
    startNs = clock.nowNs();
  }

  @Override
  public long waitUntil(long plantNs, Inbox inbox) {
    long deadlineNs = wallTime(plantNs);
    wokeNs = clock.nowNs();
    do {
      long leftNs = deadlineNs - wokeNs;
      receive(leftNs > spinNs ? leftNs - spinNs : napNs(leftNs), inbox);
      wokeNs = clock.nowNs();
      RunBroke.ifInterrupted();
    } while (deadlineNs - wokeNs > 0);
    reachedPlantNs = plantNs;
    return wokeNs - deadlineNs;
  }

  private long napNs(long leftNs) {
    return newestAnswered < newestSent
        ? nap.lengthNs(newestSent, wokeNs - dueToLeaveNs[slot(newestSent)], leftNs)
        : 0;
  }

  /** Answers that have queued up share one arrival time, at which only the newest takes force. */
  private void receive(long timeoutNs, Inbox inbox) {
    if (!link.receive(answer, timeoutNs)) {
      return;
    }
    long nowNs = clock.nowNs();
    // Strictly after the instant that the plant has reached, or a replay could not order the two.
    long plantNs = Math.max(reachedPlantNs + 1, (long) ((double) (nowNs - startNs) * speed));
    int taken = 0;
    do {
      long seq = answer.seq();
      if (seq > newestAnswered) {
        newestAnswered = seq;
        nap.answered(nowNs - dueToLeaveNs[slot(seq)]);
        sentSinceAnswer = 0;
      }
      inbox.answered(answer, plantNs, Math.max(0, nowNs - dueToLeaveNs[slot(seq)]));
    } while (++taken < LONGEST_BATCH && link.receive(answer, 0));
  }

  @Override
  public long sinceWakingNs() {
    return clock.nowNs() - wokeNs;
  }

  @Override
  public void transmit(Sample sample, long plantNs, Inbox inbox) {
    link.send(sample);
    dueToLeaveNs[slot(sample.seq())] = wallTime(plantNs);
    newestSent = Math.max(newestSent, sample.seq());
    sentSinceAnswer++;
  }

  @Override
  public void finish(Inbox inbox) {
    for (long leftNs = LAST_WAIT_NS; newestAnswered < newestSent && leftNs > 0; ) {
      long fromNs = clock.nowNs();
      receive(LAST_WAIT_STEP_NS, inbox);
      leftNs -= Math.min(clock.nowNs() - fromNs, LAST_WAIT_STEP_NS);
    }
    if (sentSinceAnswer >= DEAD_AFTER_SAMPLES || (newestSent >= 0 && newestAnswered < 0)) {
      throw new RunBroke(
          RunBroke.Kind.CONTROLLER,
          "the controller did not answer the last %s samples with a usable command, even after %s%s"
              .formatted(sentSinceAnswer, Words.time(LAST_WAIT_NS), link.heardInstead()));
    }
  }

  @Override
  public void restartController() {
    link.restart();
  }

  @Override
  public LinkCounts counts() {
    return link.counts();
  }

  @Override
  public Optional<String> firstRejected() {
    return link.firstRejected();
  }

  private long wallTime(long plantNs) {
    return startNs + (long) Math.ceil((double) plantNs / speed);
  }

  private static int slot(long seq) {
    return (int) seq & (REMEMBERED - 1);
  }
}
