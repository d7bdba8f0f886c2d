package isobench.bench.cli;

import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.text.Words;

/** The exit statuses. */
final class Status {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int BROKE = 3;

  private Status() {}

  /** The status of one flight. The cause of a break goes to standard error. */
  static int of(Result result) {
    return result
        .outcome()
        .broke()
        .map(
            cause ->
                complain(BROKE, cause + result.benchAtFault().map(why -> "; " + why).orElse("")))
        .orElse(result.passed() ? PASSED : FAILED);
  }

  /** Tells the user why, and gives the status back. */
  static int complain(int status, String cause) {
    ("isobench: " + cause).lines().map(Words::printable).forEach(System.err::println);
    return status;
  }
}
