package isobench.bench.study.campaign;

import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import isobench.plants.Range;

/**
 * What a campaign must meet.
 *
 * @param passRate the least share of runs that must pass; NaN if nothing is required
 * @param needsProof whether the whole interval must reach the rate, and not just the runs flown
 */
record Goal(double passRate, double confidence, boolean needsProof) {
  private static final double USUAL_CONFIDENCE = 0.95;

  static Goal read(Section require) {
    boolean needsProof = require.has("confidence");
    Range rates = Range.between(0, 1);
    return new Goal(
        needsProof
            ? require.number("pass_rate", Dimension.SHARE, rates)
            : require.number("pass_rate", Dimension.SHARE, rates, Double.NaN),
        require.number(
            "confidence", Dimension.SHARE, Range.between(0.5, 0.999999), USUAL_CONFIDENCE),
        needsProof);
  }

  boolean isMetBy(PassRate rate) {
    return Double.isNaN(passRate)
        || (needsProof ? rate.lowest(confidence) : rate.share()) >= passRate;
  }

  /** Such as "at least 95% must pass". */
  String inWords() {
    if (Double.isNaN(passRate)) {
      return "no pass rate is required";
    }
    String rate = Words.number(100 * passRate, 6) + "%";
    return needsProof ? "the whole interval must reach " + rate : "at least " + rate + " must pass";
  }
}
