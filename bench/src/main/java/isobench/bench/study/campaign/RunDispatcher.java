package isobench.bench.study.campaign;

import isobench.bench.flight.Batch;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Whoever flies a campaign's runs: threads here, or a cluster that is declared as a service. */
public interface RunDispatcher {
  /**
   * Flies the runs from {@code first} up to but not including {@code end}, and hands each row to
   * {@code sink} in order, on the calling thread. An interrupt ends it with a RunBroke.
   */
  void fly(Plan plan, int first, int end, Consumer<RunRow> sink);

  /** The cluster that is on the class path, or else so many threads, if the campaign allows. */
  static RunDispatcher find(Campaign campaign, int threads) {
    return campaign.fliesAlone()
        ? local(1)
        : ServiceLoader.load(RunDispatcher.class, RunDispatcher.class.getClassLoader())
            .findFirst()
            .orElseGet(() -> local(threads));
  }

  private static RunDispatcher local(int threads) {
    return (plan, first, end, sink) ->
        Batch.forEach(
            threads,
            Stream.iterate(first, run -> run < end, run -> run + 1).iterator(),
            new Runs(plan)::fly,
            sink);
  }
}
