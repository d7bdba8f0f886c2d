package isobench.bench.output.log;

import isobench.bench.scenario.text.Words;

/** The log's channels. Each has a schema of its own, under the same number. */
enum Topic {
  STATE(1, "LoggedState"),
  SAMPLE(2, "LoggedSample"),
  COMMAND(3, "LoggedCommand"),
  EVENT(4, "LoggedEvent");

  final short id;
  final String schemaName;

  Topic(int id, String message) {
    this.id = (short) id;
    schemaName = "isobench.v1." + message;
  }

  String path() {
    return "/" + Words.spelling(this);
  }
}
