package isobench.bench.flight;

import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.plants.fixedwing.OutsideAutopilot;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hands the loop's events to a writer thread, through a ring of slots made in advance. The loop
 * takes no lock, makes no garbage and wakes nobody: the writer looks for work by itself.
 *
 * <p>If the ring fills, the loop waits, since a record with holes could not be replayed. In real
 * time that takes a writer stalled for seconds, and shows as the bench's own lateness.
 *
 * <p>The writing can be left to a {@link SpareTimeThread}. A busy machine has no spare time, so an
 * ordinary thread looks on, and takes over for good once the record falls behind.
 */
public final class Relay implements FlightObserver, AutoCloseable {
  /** How long the writer sleeps for want of work, where no clock is kept. */
  public static final long FREE_IDLE_NS = 2_000_000;

  private static final int SLOTS = 1 << 13;
  private static final long FLUSH_EVERY_NS = 200_000_000;

  /** The ordinary thread takes over if events wait from one of its looks until the next. */
  private static final long LOOK_NS = 250_000_000;

  private static final long FULL_PAUSE_NS = 100_000;

  private enum Kind {
    ROW,
    DELIVERY,
    MARK,
    SERVOS,
    NOTICE
  }

  private static final class Slot {
    final Row row = new Row();
    final Delivery delivery = new Delivery();
    Kind kind = Kind.ROW;
    Mark mark = Mark.RESTART;
    final int[] widths = new int[OutsideAutopilot.CHANNELS];
    @Nullable AutopilotNotice notice;
  }

  private final Slot[] ring = new Slot[SLOTS];
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong read = new AtomicLong();
  private final FlightObserver target;
  private final long idleNs;
  private final Thread writer = new Thread(this::write, "isobench-recorder");
  private final Object turn = new Object(); // between the two writers, and never the loop's
  private Optional<SpareTimeThread> spare = Optional.empty();
  private volatile boolean spareTimeOver;
  private volatile boolean keptToSpareTime;
  private long flushedNs = System.nanoTime();
  private long writableUpTo = SLOTS; // the loop's own view, so it seldom reads the writer's count
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  private Relay(FlightObserver target, long idleNs) {
    this.target = target;
    this.idleNs = idleNs;
    Arrays.setAll(ring, index -> new Slot());
  }

  /** Starts a writer thread for {@code target}, which sleeps {@code idleNs} when it has no work. */
  public static Relay to(FlightObserver target, long idleNs) {
    return new Relay(target, idleNs).start();
  }

  /** The same, in time that no other thread wants, where the system allows. */
  static Relay inSpareTimeTo(FlightObserver target, long idleNs) {
    Relay relay = new Relay(target, idleNs);
    relay.spare = SpareTimeThread.start("isobench-spare", relay::writeInSpareTime);
    return relay.start();
  }

  private Relay start() {
    writer.setDaemon(true);
    writer.start();
    return this;
  }

  /** Flies with the observers on the writer thread, whose failure at the very end counts too. */
  public Outcome fly(Function<FlightObserver, Outcome> fly) {
    Outcome outcome = null;
    try (Relay relay = this) {
      outcome = fly.apply(relay);
      return outcome;
    } catch (RunBroke failure) {
      if (outcome == null) {
        throw failure;
      }
      return outcome.brokenBy(failure);
    }
  }

  /** Once closed, whether all that was written during the flight was written in spare time. */
  boolean keptToSpareTime() {
    return keptToSpareTime;
  }

  @Override
  public void sampled(Row row) {
    claim(Kind.ROW).row.set(row);
    publish();
  }

  @Override
  public void delivered(Delivery delivery) {
    claim(Kind.DELIVERY).delivery.set(delivery);
    publish();
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    Slot slot = claim(Kind.MARK);
    slot.mark = mark;
    slot.row.timeNs = timeNs;
    slot.row.seq = seq;
    publish();
  }

  @Override
  public void servosMoved(long timeNs, int[] widths) {
    Slot slot = claim(Kind.SERVOS);
    slot.row.timeNs = timeNs;
    System.arraycopy(widths, 0, slot.widths, 0, widths.length);
    publish();
  }

  @Override
  public void noticed(AutopilotNotice notice) {
    claim(Kind.NOTICE).notice = notice;
    publish();
  }

  private Slot claim(Kind kind) {
    long next = written.getPlain();
    rethrow();
    while (next == writableUpTo) {
      writableUpTo = read.getAcquire() + SLOTS;
      if (next == writableUpTo) {
        LockSupport.unpark(writer);
        LockSupport.parkNanos(FULL_PAUSE_NS);
        rethrow();
      }
    }
    Slot slot = ring[(int) next & (SLOTS - 1)];
    slot.kind = kind;
    return slot;
  }

  private void publish() {
    written.setRelease(written.getPlain() + 1);
  }

  private void writeInSpareTime() {
    while (!spareTimeOver) {
      synchronized (turn) {
        drain(true);
      }
      rest();
    }
  }

  private void write() {
    spare.ifPresent(this::lookOn);
    for (boolean last = false; !last && failure == null; ) {
      last = closed;
      synchronized (turn) {
        drain(false);
      }
      if (!last) {
        rest();
      }
    }
  }

  private void lookOn(SpareTimeThread thread) {
    long due = 0;
    while (!closed && failure == null && read.getAcquire() >= due) {
      due = written.getAcquire();
      // A full ring wakes this thread, but that alone does not show that the other is starved.
      for (long untilNs = System.nanoTime() + LOOK_NS;
          !closed && untilNs - System.nanoTime() > 0; ) {
        LockSupport.parkNanos(untilNs - System.nanoTime());
      }
    }
    keptToSpareTime = closed;
    thread.tryToRaise();
    spareTimeOver = true;
  }

  private void drain(boolean inSpareTime) {
    try {
      long end = written.getAcquire();
      for (long next = read.getPlain(); next < end && mayWrite(inSpareTime); next++) {
        dispatch(ring[(int) next & (SLOTS - 1)]);
        read.setRelease(next + 1);
      }
      if (mayWrite(inSpareTime) && System.nanoTime() - flushedNs > FLUSH_EVERY_NS) {
        target.flush();
        flushedNs = System.nanoTime();
      }
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }

  private boolean mayWrite(boolean inSpareTime) {
    return failure == null && !(inSpareTime && spareTimeOver);
  }

  private void rest() {
    if (written.getAcquire() - read.getAcquire() < SLOTS / 4 || failure != null) {
      LockSupport.parkNanos(idleNs);
    }
  }

  private void dispatch(Slot slot) {
    switch (slot.kind) {
      case ROW -> target.sampled(slot.row);
      case DELIVERY -> target.delivered(slot.delivery);
      case MARK -> target.marked(slot.mark, slot.row.timeNs, slot.row.seq);
      case SERVOS -> target.servosMoved(slot.row.timeNs, slot.widths);
      case NOTICE -> target.noticed(Objects.requireNonNull(slot.notice));
    }
  }

  /** What the writer threw ends the flight, as it would have on the loop's own thread. */
  private void rethrow() {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  /** Waits until every event has been handed on, whatever interrupts come. */
  @Override
  public void close() {
    closed = true;
    boolean interrupted = false;
    while (writer.isAlive()) {
      try {
        LockSupport.unpark(writer);
        writer.join();
      } catch (InterruptedException again) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    rethrow();
  }
}
