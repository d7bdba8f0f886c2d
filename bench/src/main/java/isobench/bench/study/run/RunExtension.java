package isobench.bench.study.run;

import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.text.Json;
import java.util.List;

/** What a replay or a check adds to a recorded run. Called in this order. */
public interface RunExtension {
  /** Hears a warning before a real-time flight begins. */
  default void forewarn(String warning) {}

  /** The result to record, which may hold more checks. */
  default Result judge(Result flown) {
    return flown;
  }

  /** More lines for the user. */
  default List<String> notes() {
    return List.of();
  }

  /** Adds to report.html. */
  default void illustrate(RunReport report) {}

  /** Adds to summary.json. */
  default void summarise(Json summary) {}
}
