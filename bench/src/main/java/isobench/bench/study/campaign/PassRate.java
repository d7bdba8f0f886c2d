package isobench.bench.study.campaign;

import isobench.bench.scenario.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.hipparchus.distribution.continuous.BetaDistribution;

/**
 * The share of runs that passed. Its interval is Clopper and Pearson's, which keeps its confidence
 * even when few runs fail or none does.
 */
record PassRate(int passed, int runs) {
  /** NaN if there are no runs. */
  double share() {
    return (double) passed / runs;
  }

  double lowest(double confidence) {
    return passed == 0 ? 0 : quantile(passed, runs - passed + 1, (1 - confidence) / 2);
  }

  double highest(double confidence) {
    return passed == runs ? 1 : quantile(passed + 1, runs - passed, (1 + confidence) / 2);
  }

  private static double quantile(int alpha, int beta, double share) {
    return new BetaDistribution(alpha, beta, 1e-12).inverseCumulativeProbability(share);
  }

  /** Such as "95% interval 88.3% to 96.1%". */
  String interval(double confidence) {
    return "%s%% interval %s to %s"
        .formatted(
            Words.number(100 * confidence, 6),
            percent(lowest(confidence), RoundingMode.FLOOR),
            percent(highest(confidence), RoundingMode.CEILING));
  }

  /** Such as "93.5%". */
  String percent() {
    return runs == 0 ? "none" : percent(share(), RoundingMode.HALF_EVEN);
  }

  /** With decimals enough that a single failure never shows as 100%. */
  private String percent(double share, RoundingMode rounding) {
    int decimals = Math.max(1, Integer.toString(runs - 1).length() - 2);
    BigDecimal percent = new BigDecimal(100 * share).setScale(decimals, rounding);
    return percent.stripTrailingZeros().toPlainString() + "%";
  }
}
