package isobench.plants.sensor;

import isobench.plants.Range;
import isobench.plants.Window;

/**
 * What spoils a reading during a window, in the order that it acts; u is the unit of the field.
 *
 * @param name names the random streams
 * @param bias u
 * @param drift u/s, from the window's start
 * @param quantum the step that readings are rounded to (u); 0 for none
 * @param range the readings that it can give; it saturates at either end
 * @param stuck whether the window's first reading repeats
 * @param dropout the share of readings that are missing
 */
public record SensorFlaws(
    String name,
    Window window,
    Response response,
    double bias,
    double drift,
    Noise added,
    double quantum,
    Range range,
    boolean stuck,
    double dropout) {

  public long delayNs() {
    return response.delayNs();
  }

  /** The one time constant (s) that stands for rise and fall in a swing, which meets both. */
  public double lag() {
    return (response.rise() + response.fall()) / 2;
  }

  public double noise() {
    return added.deviation();
  }

  public double spikeShare() {
    return added.spikeShare();
  }

  public double spikeSize() {
    return added.spikeSize();
  }

  /** Whether the seed makes any difference to it. */
  public boolean isRandom() {
    return added.variance(1) > 0 || (dropout > 0 && dropout < 1);
  }

  /** With the same lags and dropouts, but no false reading. */
  public SensorFlaws truthful() {
    Response unscaled = new Response(response.delayNs(), response.rise(), response.fall(), 1);
    return new SensorFlaws(name, window, unscaled, 0, 0, Noise.NONE, 0, Range.ANY, false, dropout);
  }
}
