package isobench.plants.sensor;

/**
 * What is added to each reading on its own; u is the unit of the field.
 *
 * @param deviation of white Gaussian noise (u)
 * @param share the deviation of further white Gaussian noise, as a share of the reading
 * @param spikeShare the share of readings that carry a spike
 * @param spikeSize a spike's size, of either sign (u)
 */
public record Noise(double deviation, double share, double spikeShare, double spikeSize) {
  public static final Noise NONE = new Noise(0, 0, 0, 0);

  /** Of all of it together, at a reading (u²). */
  public double variance(double reading) {
    double proportional = share * reading;
    return deviation * deviation + proportional * proportional + spikeShare * spikeSize * spikeSize;
  }
}
