package isobench.plants.sensor;

/**
 * How the sensor's element follows the true value, in the order that it acts.
 *
 * @param delayNs a pure delay, rounded to whole samples
 * @param rise the time constant (s) of a first-order response to a value above the reading
 * @param fall the same, for a value below it
 * @param scale multiplies the true value
 */
public record Response(long delayNs, double rise, double fall, double scale) {}
