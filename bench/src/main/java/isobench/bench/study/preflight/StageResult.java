package isobench.bench.study.preflight;

import java.util.List;
import java.util.Optional;

/**
 * How one check came out.
 *
 * @param detail its room to spare, or why it did not pass, in one line
 * @param report the path of its own page from the preflight's folder, if it has one
 * @param failures each of its flights that failed, even where so few did that it passes
 * @param account all that the command behind it would print, for the page
 */
record StageResult(
    Stage stage,
    Ending ending,
    String detail,
    Optional<String> report,
    List<FailedFlight> failures,
    List<String> account) {

  enum Ending {
    PASS,
    FAIL,
    /** It could not be made, or not to its end. That clears nothing. */
    NOT_RUN
  }

  /**
   * A flight that failed.
   *
   * @param report the path of its page; empty if its scenario was refused, and so never flew
   */
  record FailedFlight(String name, String reason, Optional<String> report) {}

  static StageResult of(Stage stage, boolean passed, String detail) {
    return new StageResult(
        stage, passed ? Ending.PASS : Ending.FAIL, detail, Optional.empty(), List.of(), List.of());
  }

  static StageResult notRun(Stage stage, String why) {
    return new StageResult(stage, Ending.NOT_RUN, why, Optional.empty(), List.of(), List.of());
  }

  StageResult withReport(String path) {
    return new StageResult(stage, ending, detail, Optional.of(path), failures, account);
  }

  StageResult withFailures(List<FailedFlight> flights) {
    return new StageResult(stage, ending, detail, report, List.copyOf(flights), account);
  }

  StageResult withAccount(List<String> lines) {
    return new StageResult(stage, ending, detail, report, failures, List.copyOf(lines));
  }

  boolean passed() {
    return ending == Ending.PASS;
  }

  /** What is wrong stands out in capitals. */
  String word() {
    return switch (ending) {
      case PASS -> "pass";
      case FAIL -> "FAIL";
      case NOT_RUN -> "NOT RUN";
    };
  }
}
