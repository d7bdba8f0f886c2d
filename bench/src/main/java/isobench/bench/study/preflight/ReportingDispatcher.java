package isobench.bench.study.preflight;

import isobench.bench.flight.Batch;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.campaign.Plan;
import isobench.bench.study.campaign.RunDispatcher;
import isobench.bench.study.campaign.RunRow;
import isobench.bench.study.campaign.Runs;
import isobench.bench.study.preflight.CheckFlights.Flown;
import isobench.bench.study.preflight.StageResult.FailedFlight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Flies a campaign's runs as {@link CheckFlights}: a lost one fails, and a failed one has a report.
 */
final class ReportingDispatcher implements RunDispatcher {
  private final Trials trials;
  private final Map<Integer, FailedFlight> reported = new ConcurrentHashMap<>();
  private final List<FailedFlight> failures = new ArrayList<>();
  private Optional<RunBroke> stop = Optional.empty();

  ReportingDispatcher(Trials trials) {
    this.trials = trials;
  }

  @Override
  public void fly(Plan plan, int first, int end, Consumer<RunRow> sink) {
    try {
      Batch.forEach(
          trials.threads(),
          IntStream.range(first, end).iterator(),
          new Runs(plan, this::flyOne)::fly,
          sink.andThen(this::note));
    } catch (RunBroke broke) {
      stop = Optional.of(broke);
      throw broke;
    }
  }

  private Result flyOne(int run, Scenario scenario) {
    Flown flown = trials.flights().fly(nameOf(run), scenario);
    flown.failure().ifPresent(failure -> reported.put(run, failure));
    return flown
        .judged()
        .lost()
        .map(why -> flown.result().brokenBy(new RunBroke(RunBroke.Kind.LOST, why)))
        .orElse(flown.result());
  }

  private void note(RunRow row) {
    if (!row.passed()) {
      Optional<String> report =
          Optional.ofNullable(reported.get(row.run())).flatMap(FailedFlight::report);
      failures.add(new FailedFlight(nameOf(row.run()), row.reason(), report));
    }
  }

  private static String nameOf(int run) {
    return "run " + run;
  }

  /** In the order of the runs. */
  List<FailedFlight> failures() {
    return failures;
  }

  /** What kept it from flying them all, if anything did. */
  Optional<RunBroke> stop() {
    return stop;
  }
}
