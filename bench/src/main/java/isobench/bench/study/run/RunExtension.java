package isobench.bench.study.run;

import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.text.Json;
import java.util.List;

/** What a replay or a check adds to a recorded run once it has flown. Called in this order. */
public interface RunExtension {
  /** The result to record, which may hold more checks. */
  default Result judge(Result flown) {
    return flown;
  }

  /** More lines for the user. */
  default List<String> notes() {
    return List.of();
  }

  /** Adds to summary.json. */
  default void summarise(Json summary) {}

  /** Adds to report.html. */
  default void illustrate(RunReport report) {}
}
