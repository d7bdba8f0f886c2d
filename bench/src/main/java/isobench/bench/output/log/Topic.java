package isobench.bench.output.log;

import isobench.bench.scenario.text.Words;
import java.util.List;

/** The log's channels. Each has a schema of its own, under the same number. */
enum Topic {
  STATE(1, "LoggedState"),
  SAMPLE(2, "LoggedSample"),
  COMMAND(3, "LoggedCommand"),
  EVENT(4, "LoggedEvent"),
  SERVOS(5, "LoggedServos"),
  AUTOPILOT(6, "LoggedNotice");

  final short id;
  final String schemaName;

  Topic(int id, String message) {
    this.id = (short) id;
    schemaName = "isobench.v1." + message;
  }

  String path() {
    return "/" + Words.spelling(this);
  }

  /** Those of a log. The last two are there only if an outside autopilot flew. */
  static List<Topic> of(boolean outsideAutopilot) {
    return outsideAutopilot ? List.of(values()) : List.of(STATE, SAMPLE, COMMAND, EVENT);
  }
}
