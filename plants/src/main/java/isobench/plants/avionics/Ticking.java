package isobench.plants.avionics;

/**
 * How a flight's avionics keep time.
 *
 * @param period of the inner loops (s)
 * @param linear whether the flight serves a linear model. It then has no noise and no rounding, and
 *     a long delay takes few states
 */
public record Ticking(double period, boolean linear) {}
