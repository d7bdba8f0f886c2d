package isobench.bench.study.conform;

import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.text.Words;
import java.util.function.Supplier;

/** One row of the conformance table. */
public record ConformanceFinding(String check, Outcome outcome, String detail) {
  /** How a check went. */
  public enum Outcome {
    PASS,
    FAIL,
    /** The controller refused the set-up in Ready, as it should where it lacks a feature. */
    DECLINED,
    /** A figure that is reported and not judged. */
    MEASURED
  }

  /** Ends a check that cannot pass. */
  static final class Unmet extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Outcome outcome;

    Unmet(Outcome outcome, String detail) {
      super(detail);
      this.outcome = outcome;
    }
  }

  /** Its row for a terminal. */
  public String line() {
    String word = outcome == Outcome.FAIL ? "FAIL" : Words.spelling(outcome);
    return new TextTable(0, 24, 10).row(check, word, detail);
  }

  static Unmet failure(String detail) {
    return new Unmet(Outcome.FAIL, detail);
  }

  /** Runs a check, which gives its detail if it passes. */
  static ConformanceFinding of(String check, Supplier<String> attempt) {
    try {
      return new ConformanceFinding(check, Outcome.PASS, attempt.get());
    } catch (Unmet unmet) {
      return new ConformanceFinding(check, unmet.outcome, String.valueOf(unmet.getMessage()));
    }
  }
}
