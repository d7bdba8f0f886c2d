package isobench.bench.study.preflight;

import isobench.bench.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** The checks of a preflight, in the order in which they are made. */
enum Stage {
  FLIGHT("flight", 1),
  ANALYSIS("analysis", 1),
  CONFORMANCE("conformance", 1),
  TIMED_FLIGHT("timed flight", 2),
  DELAY_MARGIN("delay margin", 4),
  BLACKOUT("blackout", 1),
  DROPOUT("dropout", 1),
  RESTART("restart", 1),
  CAMPAIGN("campaign", 16);

  /** Its name for the user, and in JSON. */
  final String label;

  /** Its rough share of the time, for the progress bar. */
  final int weight;

  Stage(String label, int weight) {
    this.label = label;
    this.weight = weight;
  }

  /**
   * Those that apply to a scenario. A controller in the bench's own process has no link to check.
   */
  static List<Stage> of(Scenario scenario) {
    boolean linked = !scenario.connection().where().isInProcess();
    return Stream.of(values())
        .filter(stage -> linked || (stage != CONFORMANCE && stage != TIMED_FLIGHT))
        .toList();
  }
}
