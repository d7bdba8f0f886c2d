package isobench.plants.sensor;

import isobench.plants.Window;

/**
 * What spoils a reading during a window, in the order that it acts; u is the unit of the field.
 *
 * @param name names the random streams
 * @param delayNs a pure delay, rounded to whole samples
 * @param lag the time constant of a first-order response (s)
 * @param bias u
 * @param drift u/s, from the window's start
 * @param noise the standard deviation of white Gaussian noise (u)
 * @param spikeShare the share of readings that carry a spike
 * @param spikeSize a spike's size, of either sign (u)
 * @param quantum the step that readings are rounded to (u); 0 for none
 * @param stuck whether the window's first reading repeats
 * @param dropout the share of readings that are missing
 */
public record SensorFlaws(
    String name,
    Window window,
    long delayNs,
    double lag,
    double bias,
    double drift,
    double noise,
    double spikeShare,
    double spikeSize,
    double quantum,
    boolean stuck,
    double dropout) {
  /** With the same lags and dropouts, but no false reading. */
  public SensorFlaws truthful() {
    return new SensorFlaws(name, window, delayNs, lag, 0, 0, 0, 0, 0, 0, false, dropout);
  }
}
