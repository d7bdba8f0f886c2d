package isobench.bench.study.paper;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.document.Document;
import java.util.stream.DoubleStream;

/** A reference's seeds are of another generator, so its figures are set beside a median. */
final class Seeds {
  private Seeds() {}

  /** The median of seeds 1 to 3. Where the first two are both in range, so is the median. */
  static void assertMedianErrorBetween(Document scenario, double least, double greatest) {
    double first = steadyError(scenario, 1);
    double second = steadyError(scenario, 2);
    if (!DoubleStream.of(first, second).allMatch(error -> error >= least && error <= greatest)) {
      double[] all = DoubleStream.of(first, second, steadyError(scenario, 3)).sorted().toArray();
      assertThat(all[1]).isBetween(least, greatest);
    }
  }

  private static double steadyError(Document scenario, int seed) {
    return new PaperFlight(scenario.set("seed=" + seed)).steady(Figure.MAX_ABS_ERROR);
  }
}
