package isobench.bench.flight;

import isobench.bench.flight.connect.Tasks;
import isobench.bench.flight.loop.RunBroke;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs independent jobs on several threads, and hands over their results in the jobs' order, so
 * that nothing downstream depends on the number of threads.
 *
 * <p>What a job throws is thrown to the caller when its turn comes. An interrupt of the caller
 * interrupts the running jobs, drops their results and throws {@link RunBroke}; it stays set.
 */
public final class Batch {
  /** The most threads that may be asked for. */
  public static final int MOST_THREADS = 1024;

  /** How far each thread may run ahead of the oldest unfinished job, which bounds the memory. */
  private static final int AHEAD = 32;

  /** A user's controller may ignore an interrupt, and must not hold up the exit for ever. */
  private static final long PATIENCE_SECONDS = 10;

  private Batch() {}

  /** One thread for each processor. */
  public static int defaultThreads() {
    return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** The results of all the jobs. */
  public static <J, R> List<R> map(int threads, List<J> jobs, Function<J, R> work) {
    List<R> results = new ArrayList<>();
    forEach(threads, jobs.iterator(), work, results::add);
    return results;
  }

  /** Both {@code jobs} and {@code sink} are used on the calling thread alone. */
  public static <J, R> void forEach(
      int threads, Iterator<J> jobs, Function<J, R> work, Consumer<R> sink) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Batch::worker);
    Queue<Future<R>> pending = new ArrayDeque<>();
    try {
      while (jobs.hasNext() || !pending.isEmpty()) {
        while (pending.size() < threads * AHEAD && jobs.hasNext()) {
          J job = jobs.next();
          pending.add(pool.submit(() -> work.apply(job)));
        }
        sink.accept(resultOf(pending.remove()));
      }
    } finally {
      stop(pool);
    }
  }

  private static Thread worker(Runnable task) {
    Thread thread = new Thread(task, "isobench-batch");
    thread.setDaemon(true);
    return thread;
  }

  private static <R> R resultOf(Future<R> job) {
    try {
      // A finished job's get() does not look at the flag.
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return job.get();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw RunBroke.interrupted();
    } catch (ExecutionException failure) {
      throw Tasks.unchecked(failure);
    }
  }

  /** Waits for the running jobs, so that their files are closed and their children gone. */
  private static void stop(ExecutorService pool) {
    boolean interrupted = Thread.interrupted();
    pool.shutdownNow();
    try {
      pool.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
