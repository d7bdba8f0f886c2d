package isobench.spark;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.study.campaign.Plan;
import isobench.bench.study.campaign.RunDispatcher;
import isobench.bench.study.campaign.RunRow;
import isobench.bench.study.campaign.Runs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Flies runs on a Spark cluster, in waves of one task for each core. A row follows from the plan
 * and its number alone, so Spark may fly a lost worker's tasks again anywhere.
 */
public final class SparkDispatcher implements RunDispatcher {
  /** Later waves keep the cores busy while the oldest waits for its slowest task. */
  private static final int WAVES_UNDER_WAY = 8;

  /** Enough waves that rows come steadily, and that a kill loses little. */
  private static final int WAVES_WANTED = 64;

  /** Bounds the rows that the driver holds. */
  private static final int MOST_RUNS_PER_TASK = 250;

  private static final String LOOPBACK = "127.0.0.1";

  @Override
  public void fly(Plan plan, int first, int end, Consumer<RunRow> sink) {
    try (JavaSparkContext spark = connect()) {
      Plan sent = PlanArchive.send(plan, spark);
      Queue<Future<List<RunRow>>> waves = new ArrayDeque<>();
      for (int next = first; next < end || !waves.isEmpty(); ) {
        while (next < end && waves.size() < WAVES_UNDER_WAY) {
          // Asked afresh for each wave, since workers come and go.
          int cores = spark.defaultParallelism();
          int perTask =
              Math.max(1, Math.min(MOST_RUNS_PER_TASK, (end - first) / cores / WAVES_WANTED));
          List<Integer> runs =
              IntStream.range(next, Math.min(end, next + cores * perTask)).boxed().toList();
          waves.add(
              spark
                  .parallelize(runs, Math.min(cores, runs.size()))
                  .mapPartitions(some -> flyOnWorker(sent, some))
                  .collectAsync());
          next += runs.size();
        }
        rowsOf(waves.remove()).forEach(sink);
      }
    }
  }

  private static JavaSparkContext connect() {
    SparkConf conf = new SparkConf().setIfMissing("spark.ui.enabled", "false");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (conf.get("spark.master", "").startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    try {
      return new JavaSparkContext(conf);
    } catch (Exception failure) {
      // Scala throws checked exceptions without declaring them.
      throw broke(failure);
    }
  }

  private static Iterator<RunRow> flyOnWorker(Plan sent, Iterator<Integer> numbers) {
    Runs runs = new Runs(PlanArchive.received(sent));
    List<RunRow> rows = new ArrayList<>();
    while (numbers.hasNext()) {
      rows.add(runs.fly(numbers.next()));
      // A flight that was cut short by its worker's end is no row; the task is flown again.
      if (Thread.currentThread().isInterrupted() || TaskContext.get().isInterrupted()) {
        throw RunBroke.interrupted();
      }
    }
    return rows.iterator();
  }

  private static List<RunRow> rowsOf(Future<List<RunRow>> wave) {
    try {
      return wave.get();
    } catch (InterruptedException interrupt) {
      // The flag stays clear, or Spark could not stop in good order.
      throw RunBroke.interrupted();
    } catch (ExecutionException failure) {
      throw broke(failure);
    }
  }

  private static RunBroke broke(Exception failure) {
    Throwable cause = failure;
    while (!(cause instanceof RunBroke) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String line = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new RunBroke("Spark gave up: " + line, failure);
  }
}
