package isobench.bench.study.paper;

import isobench.bench.output.report.Tone;

/**
 * A statement of the paper, put to the test.
 *
 * @param source where the paper makes it, such as "Lemma 1"
 * @param statement what must be true for it to hold, with the tolerance
 * @param measured what the flights showed
 * @param expected false for a statement that is known not to hold on this bench
 */
public record Claim(
    String source, String statement, String measured, boolean holds, boolean expected) {

  static Claim of(String source, String statement, String measured, boolean holds) {
    return new Claim(source, statement, measured, holds, true);
  }

  /** This claim, as one that is known not to hold. */
  Claim doubted() {
    return new Claim(source, statement, measured, holds, false);
  }

  /** Whether it should hold and does not. */
  boolean failed() {
    return expected && !holds;
  }

  /** The outcome in a word or two. */
  public String outcome() {
    return holds ? "holds" : expected ? "FAILS" : "no";
  }

  Tone tone() {
    return holds ? Tone.GOOD : expected ? Tone.BAD : Tone.WARN;
  }
}
