package isobench.bench.study.stability;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;

/** A flight's command, attitude and error, each averaged over blocks of samples. */
final class SwingTrace implements FlightObserver {
  /** What is judged, and the channels that make it up. */
  enum Swinging {
    COMMAND(0, 1),
    ATTITUDE(1, 3),
    ERROR(3, 4);

    private final int firstChannel;
    private final int endChannel;

    Swinging(int firstChannel, int endChannel) {
      this.firstChannel = firstChannel;
      this.endChannel = endChannel;
    }
  }

  private final long samplesPerBlock;
  private final double[][] sums;

  SwingTrace(int blocks, long samplesPerBlock) {
    this.samplesPerBlock = samplesPerBlock;
    sums = new double[blocks][Swinging.ERROR.endChannel];
  }

  @Override
  public void sampled(Row row) {
    long block = row.seq / samplesPerBlock;
    if (block < sums.length) {
      double[] sum = sums[(int) block];
      sum[0] += row.turnRate;
      sum[1] += row.truth.roll;
      sum[2] += row.truth.pitch;
      sum[3] += row.error;
    }
  }

  /**
   * How hard this flight swings against its twin, as the rms of half their difference over some
   * blocks. That removes the isoline's own bends, and a second difference removes slow tails.
   */
  double swingAgainst(SwingTrace twin, Swinging signal, int fromBlock, int toBlock) {
    return swing(twin, -1, signal, fromBlock, toBlock);
  }

  /** How hard the two swing together, which takes in the isoline's bends. */
  double swingWith(SwingTrace twin, Swinging signal, int fromBlock, int toBlock) {
    return swing(twin, 1, signal, fromBlock, toBlock);
  }

  private double swing(SwingTrace twin, int sign, Swinging signal, int fromBlock, int toBlock) {
    double squares = 0;
    for (int channel = signal.firstChannel; channel < signal.endChannel; channel++) {
      for (int block = fromBlock + 1; block < toBlock - 1; block++) {
        double bend = (bend(block, channel) + sign * twin.bend(block, channel)) / 2;
        squares += bend * bend;
      }
    }
    return Math.sqrt(squares / (toBlock - fromBlock - 2)) / (double) samplesPerBlock;
  }

  private double bend(int block, int channel) {
    return sums[block - 1][channel] - 2 * sums[block][channel] + sums[block + 1][channel];
  }
}
