package isobench.plants;

/** A value in SI units, with what it measures. */
public record Quantity(double value, Dimension dimension) {}
