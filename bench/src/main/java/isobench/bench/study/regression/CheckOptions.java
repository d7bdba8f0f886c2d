package isobench.bench.study.regression;

import isobench.bench.scenario.document.Quantities;
import isobench.plants.Dimension;
import java.util.OptionalDouble;

/**
 * How a check treats baselines.
 *
 * @param record whether to write them, for the flights that come out as expected
 * @param strict whether a missing one fails
 * @param tolerance in place of each baseline's own
 */
public record CheckOptions(boolean record, boolean strict, OptionalDouble tolerance) {
  /** Reads a tolerance such as 0.5%. */
  public static double parseTolerance(String text) {
    return Quantities.ofOption("--tolerance", text, Dimension.SHARE, BaselineFile.TOLERANCES);
  }
}
