package isobench.plants;

/**
 * The values that a setting may take. NaN and the infinities are in no range.
 *
 * @param highest the upper bound, which is included
 */
public record Range(double lowest, double highest, boolean lowestIncluded) {
  public static final Range ANY = between(-Double.MAX_VALUE, Double.MAX_VALUE);
  public static final Range NOT_NEGATIVE = between(0, Double.MAX_VALUE);
  public static final Range POSITIVE = positiveUpTo(Double.MAX_VALUE);

  /** Both ends included. */
  public static Range between(double lowest, double highest) {
    return new Range(lowest, highest, true);
  }

  /** Above 0, and at most {@code highest}. */
  public static Range positiveUpTo(double highest) {
    return new Range(0, highest, false);
  }

  public boolean contains(double value) {
    return (lowestIncluded ? value >= lowest : value > lowest) && value <= highest;
  }
}
