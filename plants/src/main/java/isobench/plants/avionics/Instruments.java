package isobench.plants.avionics;

import isobench.plants.RandomStreams;
import isobench.plants.dynamics.StateLayout;
import java.util.List;
import java.util.stream.IntStream;

/** Turns true values into readings: late, biased and noisy. Perfect ones leave every bit alone. */
public final class Instruments {
  private final DelayLine delay;
  private final int[] spoilt; // the channels that have noise or a bias
  private final double[] noise;
  private final double[] bias;
  private final TabulatedNormal draws;

  /** Instruments with one channel for each misreading, all delayed by the same time (s). */
  public Instruments(
      StateLayout layout,
      String name,
      double seconds,
      List<InstrumentFlaws.Misreading> channels,
      Ticking ticking,
      long seed) {
    delay = new DelayLine(layout, name, channels.size(), seconds, ticking);
    noise = channels.stream().mapToDouble(each -> ticking.linear() ? 0 : each.noise()).toArray();
    bias = channels.stream().mapToDouble(InstrumentFlaws.Misreading::bias).toArray();
    spoilt = IntStream.range(0, bias.length).filter(i -> noise[i] != 0 || bias[i] != 0).toArray();
    draws = new TabulatedNormal(RandomStreams.key(seed, name));
  }

  /** Takes the truth to have stood at these values for ever. */
  public void settle(double[] memory, double[] truth) {
    delay.settle(memory, truth);
  }

  /** One tick: writes the readings over the true values. */
  public void read(double[] memory, double[] values) {
    delay.pass(memory, values);
    for (int channel : spoilt) {
      values[channel] += bias[channel] + (noise[channel] == 0 ? 0 : noise[channel] * draws.next());
    }
  }
}
