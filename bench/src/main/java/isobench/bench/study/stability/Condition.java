package isobench.bench.study.stability;

import isobench.bench.scenario.text.Words;

/**
 * One of the paper's inequalities, left &gt; right, with its numbers.
 *
 * @param statement in the paper's symbols, spelled in ASCII
 */
public record Condition(String statement, double left, double right) {
  /** NaN meets nothing. */
  public boolean met() {
    return left > right;
  }

  /** Such as "alpha v > c3 (1 against 0.3)". */
  String withNumbers() {
    String needed = Double.isFinite(right) ? Words.number(right) : "no finite value";
    return "%s (%s against %s)".formatted(statement, Words.number(left), needed);
  }
}
