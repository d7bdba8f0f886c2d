package isobench.bench.study.tuning;

import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.Stability;
import isobench.plants.Dimension;

/**
 * What a tuned loop must keep in hand.
 *
 * @param reserve more round trip that it still bears (s)
 * @param phase its least phase margin (rad)
 */
record Margins(double reserve, double phase) {
  /**
   * The linear loop must bear this many reserves, since flights bear a little less than it does.
   */
  private static final double RESERVE_HEADROOM = 1.15;

  /** A design within this factor of a margin is held back by it. */
  private static final double NEAR = 1.2;

  boolean keptBy(Stability loop) {
    return loop.margin() >= RESERVE_HEADROOM * reserve && loop.phaseMargin() >= phase;
  }

  String reserveInWords() {
    return "the reserve of " + Words.quantity(reserve, Dimension.TIME);
  }

  static String phaseInWords(double phase) {
    return "the phase margin of " + Words.quantity(phase, Dimension.ANGLE);
  }

  boolean reserveBinds(Stability loop) {
    return loop.margin() < NEAR * RESERVE_HEADROOM * reserve;
  }

  boolean phaseBinds(Stability loop) {
    return loop.phaseMargin() < NEAR * phase;
  }
}
