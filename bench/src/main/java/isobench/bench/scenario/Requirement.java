package isobench.bench.scenario;

import isobench.bench.scenario.text.Words;
import isobench.plants.Window;

/**
 * A bound on one figure.
 *
 * @param bound the ceiling or floor, which itself passes
 * @param settledError for a recovery, the error to get back within
 * @param when the window in words, such as "after 200 s"; empty for the whole flight
 */
public record Requirement(
    Figure figure, double bound, Window window, double settledError, String when) {

  /** Such as "largest error after 200 s". */
  public String name() {
    return when.isEmpty() ? figure.label() : figure.label() + " " + when;
  }

  /** Such as "at most 15 deg". */
  public String limit() {
    return (figure.isFloor() ? "at least " : "at most ")
        + Words.quantity(bound, figure.dimension());
  }
}
