package isobench.bench.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.bench.flight.loop.RunBroke;
import isobench.plants.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchTest {
  @Test
  void resultsComeInOrderThoughTheFirstJobEndsLast() {
    Semaphore others = new Semaphore(0);
    Function<Integer, Integer> square =
        job -> {
          if (job == 0) {
            others.acquireUninterruptibly(3);
          }
          others.release();
          return job * job;
        };
    assertThat(Batch.map(2, List.of(0, 1, 2, 3), square)).containsExactly(0, 1, 4, 9);
  }

  @Test
  void takesJobsOnlyALittleAheadOfTheResults() {
    AtomicInteger taken = new AtomicInteger();
    List<Integer> leads = new ArrayList<>();
    Batch.forEach(
        2,
        Stream.generate(taken::getAndIncrement).limit(2000).iterator(),
        job -> job,
        job -> leads.add(taken.get() - job));
    assertThat(leads).hasSize(2000).allMatch(lead -> lead < 100);
  }

  @Test
  void aFailureIsThrownAfterTheResultsBeforeIt() {
    List<Integer> results = new ArrayList<>();
    Function<Integer, Integer> work =
        job -> {
          if (job >= 2) {
            throw new BadInput("job " + job);
          }
          return job;
        };
    assertThatThrownBy(() -> Batch.forEach(4, List.of(0, 1, 2, 3).iterator(), work, results::add))
        .isInstanceOf(BadInput.class)
        .hasMessage("job 2");
    assertThat(results).containsExactly(0, 1);
  }

  @Test
  void anInterruptEndsTheRunningJobsAndDropsTheirResults() {
    Thread caller = Thread.currentThread();
    AtomicBoolean ended = new AtomicBoolean();
    List<Integer> results = new ArrayList<>();
    Function<Integer, Integer> endless =
        job -> {
          caller.interrupt();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException interrupt) {
            ended.set(true);
          }
          return job;
        };
    assertThatThrownBy(() -> Batch.forEach(1, List.of(0, 1).iterator(), endless, results::add))
        .isInstanceOf(RunBroke.class)
        .hasMessage("interrupted");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ended).isTrue();
    assertThat(results).isEmpty();
  }
}
