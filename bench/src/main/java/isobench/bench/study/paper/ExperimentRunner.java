package isobench.bench.study.paper;

import isobench.bench.flight.Batch;
import isobench.bench.scenario.document.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Flies the experiments' scenarios side by side, with the user's changes, and keeps count. */
final class ExperimentRunner {
  private final int threads;
  private final UnaryOperator<Document> changes;
  private final List<String> breaks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int flown;

  ExperimentRunner(int threads, UnaryOperator<Document> changes) {
    this.threads = threads;
    this.changes = changes;
  }

  /** One flight for each case, in their order. */
  <T> List<PaperFlight> fly(List<T> cases, Function<T, Document> scenarioOf) {
    List<PaperFlight> flights =
        Batch.map(threads, cases, each -> new PaperFlight(changed(scenarioOf.apply(each))));
    flown += flights.size();
    for (PaperFlight flight : flights) {
      flight.result().outcome().broke().ifPresent(breaks::add);
    }
    return flights;
  }

  List<PaperFlight> fly(Document... scenarios) {
    return fly(List.of(scenarios), scenario -> scenario);
  }

  /** One flight for each c1 that the paper compares. */
  List<PaperFlight> flyByGain(Document scenario) {
    return fly(PaperScenarios.C1_VALUES, c1 -> scenario.set("controller.gains.c1=" + c1));
  }

  /** The scenario as it will be flown. */
  Document changed(Document scenario) {
    return changes.apply(scenario);
  }

  int threads() {
    return threads;
  }

  int flights() {
    return flown;
  }

  int brokenFlights() {
    return breaks.size();
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (!breaks.isEmpty()) {
      all.add(breaks.size() + " of the flights broke; the first: " + breaks.get(0));
    }
    return all;
  }
}
