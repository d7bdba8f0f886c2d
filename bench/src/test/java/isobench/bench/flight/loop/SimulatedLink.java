package isobench.bench.flight.loop;

import isobench.control.Command;
import isobench.control.Controller;
import isobench.control.Laws;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.wire.Answer;
import isobench.wire.Link;
import isobench.wire.LinkCounts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongUnaryOperator;

/** A link and a wall clock in one, whose time passes only when the loop waits on it. */
final class SimulatedLink implements Link, NanoClock {
  static final long COMPUTE_NS = 7_000;
  static final long POLL_NS = 1_000;
  static final long NEVER = -1;

  private record Pending(long seq, long dueNs, Command command) {}

  private final Deque<Pending> pending = new ArrayDeque<>();
  private final long originNs = Long.MAX_VALUE - 1_000_000_000; // so that the clock wraps in flight
  private Controller controller;
  private long elapsedNs;

  /** How long the answer to each sample takes, or NEVER. */
  LongUnaryOperator roundTripNs = seq -> 100_000;

  /** How much later than asked each sleep ends. */
  long oversleepNs;

  /** The bench's thread is off the CPU for {@code stallNs}, from {@code stallAtNs}. */
  long stallAtNs = Long.MAX_VALUE;

  long stallNs;
  long sent;
  long polls;

  SimulatedLink(Setup setup) {
    controller = Laws.create(setup);
  }

  long elapsedNs() {
    return elapsedNs;
  }

  @Override
  public long nowNs() {
    return originNs + elapsedNs;
  }

  @Override
  public void begin(Setup setup) {
    controller = Laws.create(setup);
  }

  @Override
  public void send(Sample sample) {
    sent++;
    Command command = new Command();
    controller.step(sample, command);
    long takesNs = roundTripNs.applyAsLong(sample.seq());
    if (takesNs != NEVER) {
      pending.add(new Pending(sample.seq(), elapsedNs + takesNs, command));
    }
  }

  @Override
  public boolean receive(Answer answer, long timeoutNs) {
    long wakeNs = elapsedNs + (timeoutNs == 0 ? POLL_NS : timeoutNs + oversleepNs);
    polls += timeoutNs == 0 ? 1 : 0;
    boolean comes = !pending.isEmpty() && pending.peek().dueNs() <= wakeNs;
    elapsedNs = comes ? Math.max(elapsedNs, pending.peek().dueNs()) : wakeNs;
    if (elapsedNs >= stallAtNs) {
      elapsedNs = Math.max(elapsedNs, stallAtNs + stallNs);
      stallAtNs = Long.MAX_VALUE;
    }
    if (comes) {
      Pending next = pending.remove();
      answer.set(next.seq(), COMPUTE_NS).command().set(next.command());
    }
    return comes;
  }

  @Override
  public boolean exchange(Sample sample, Answer answer) {
    send(sample);
    return receive(answer, Long.MAX_VALUE / 2);
  }

  @Override
  public void restart() {
    throw new UnsupportedOperationException("no test of a clock restarts its controller");
  }

  @Override
  public LinkCounts counts() {
    return new LinkCounts(0, 0, 0, 0);
  }

  @Override
  public void close() {}
}
