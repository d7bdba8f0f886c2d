package isobench.bench.flight.connect;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.text.Words;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Keeps a user's in-process code from taking the run with it. Java cannot stop a call that never
 * returns, so the work goes on a thread of its own, which the caller can give up for lost.
 */
final class ControllerWatch {
  private static final long LOOK_NS = 50_000_000;

  /** How long a call may still take after an interrupt. */
  private static final long LAST_CALL_NS = 300_000_000;

  private static final long GIVEN_UP = -1;

  private final long timeoutNs;
  private final String limit;

  /** Counts entries and exits, so it is odd while the user's code runs. */
  private final AtomicLong crossings = new AtomicLong();

  private volatile boolean interrupted;
  private boolean lost;

  /** The name of the limit is for the message. */
  ControllerWatch(long timeoutNs, String limit) {
    this.timeoutNs = timeoutNs;
    this.limit = limit;
  }

  /** The work is about to call the user's code, and will hand this to {@link #leave}. */
  long enter() {
    return crossings.incrementAndGet();
  }

  void leave(long entry) {
    if (!crossings.compareAndSet(entry, entry + 1)) {
      while (true) { // its flight has been wound up, and it must touch nothing more
        LockSupport.park();
        Thread.interrupted();
      }
    }
    // The user's code may have set the flag, or swallowed ours.
    Thread.interrupted();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Whether a thread was given up. */
  boolean hasLost() {
    return lost;
  }

  /**
   * Does the work, or throws {@link RunBroke} if one call to the user's code outlasts the limit.
   */
  <T> T over(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Thread(task, "isobench-flight");
    worker.setDaemon(true);
    worker.start();
    try {
      return await(task, worker);
    } catch (ExecutionException failure) {
      throw Tasks.unchecked(failure);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * Counts its looks and reads no clock, so that a stop of the whole process is not held against
   * the call.
   */
  private <T> T await(FutureTask<T> task, Thread worker) throws ExecutionException {
    long seen = 0;
    long stuckNs = 0;
    while (true) {
      try {
        return task.get(LOOK_NS, TimeUnit.NANOSECONDS);
      } catch (InterruptedException interrupt) {
        interrupted = true;
        worker.interrupt();
      } catch (TimeoutException stillAtWork) {
        long now = crossings.get();
        stuckNs = now == seen && now % 2 == 1 ? stuckNs + LOOK_NS : 0;
        seen = now;
        if (stuckNs >= (interrupted ? LAST_CALL_NS : timeoutNs)
            && crossings.compareAndSet(now, GIVEN_UP)) {
          lost = true;
          throw interrupted ? RunBroke.interrupted() : stuck(worker);
        }
      }
    }
  }

  private RunBroke stuck(Thread worker) {
    String place =
        UserFrames.place(List.of(worker.getStackTrace()))
            .map(frame -> ", and is at " + frame)
            .orElse("");
    worker.interrupt();
    return new RunBroke(
        RunBroke.Kind.CONTROLLER,
        "the controller did not return within %s (%s)%s"
            .formatted(Words.time(timeoutNs), limit, place));
  }
}
