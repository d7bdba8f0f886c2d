package isobench.bench.flight.verdict;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import isobench.plants.Window;

/**
 * A requirement with what was measured.
 *
 * @param value in SI units; NaN if it could not be measured, which fails
 */
public record Check(Requirement requirement, double value) {
  /** The check of a count that must be 0, which no scenario asks for. */
  public static Check ofCount(String key, String label, long count) {
    var figure = new Figure(key, label, Dimension.NUMBER);
    return new Check(new Requirement(figure, 0, Window.ALWAYS, 0, ""), (double) count);
  }

  /** How much room is left, in the figure's unit; negative if the bound is broken. */
  public double margin() {
    return requirement.figure().isFloor()
        ? value - requirement.bound()
        : requirement.bound() - value;
  }

  /** The margin as a share of the bound, or the margin itself where the bound is 0. */
  public double headroom() {
    double bound = Math.abs(requirement.bound());
    double headroom = margin() / (bound == 0 ? 1 : bound);
    return Double.isNaN(headroom) ? Double.NEGATIVE_INFINITY : headroom;
  }

  public boolean passed() {
    return margin() >= 0;
  }

  /** The value with its unit. */
  public String measured() {

    return Double.isInfinite(value)
        ? "unbounded"
        : Words.measured(value, requirement.figure().dimension());
  }

  /** Such as "largest bank after 600 s is 2.1 deg, and must be at most 15 deg". */
  public String sentence() {
    return requirement.name() + " is " + measured() + ", and must be " + requirement.limit();
  }
}
