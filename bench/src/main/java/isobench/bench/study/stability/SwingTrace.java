package isobench.bench.study.stability;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Scenario;
import java.util.stream.Stream;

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

  private static final int CHANNELS = Swinging.ERROR.endChannel;

  private final long samplesPerBlock;
  private final double period; // s
  private final Current drift;
  private final Block[] blocks;
  private final double[] now = new double[CHANNELS];

  private static final class Block {
    final double[] sums = new double[CHANNELS];

    /** From the last sample before the block to its own last. */
    final double[] rises = new double[CHANNELS];

    // At its last sample: metres, and metres a second over the field.
    double x;
    double y;
    double east;
    double north;
  }

  SwingTrace(Scenario scenario, int blocks, long samplesPerBlock) {
    this.samplesPerBlock = samplesPerBlock;
    this.blocks = Stream.generate(Block::new).limit(blocks).toArray(Block[]::new);
    period = scenario.period();
    drift = Current.ofField(scenario);
  }

  @Override
  public void sampled(Row row) {
    if (row.seq / samplesPerBlock < blocks.length) {
      Block block = blocks[(int) (row.seq / samplesPerBlock)];
      add(block, 0, row.turnRate);
      add(block, 1, row.truth.roll);
      add(block, 2, row.truth.pitch);
      add(block, 3, row.error);
      block.x = row.truth.x;
      block.y = row.truth.y;
      block.east = row.truth.velocityX - drift.east();
      block.north = row.truth.velocityY - drift.north();
    }
  }

  private void add(Block block, int channel, double value) {
    block.sums[channel] += value;
    block.rises[channel] += value - now[channel];
    now[channel] = value;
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
        double bend = (bend(twin, block, channel) + sign * twin.bend(this, block, channel)) / 2;
        squares += bend * bend;
      }
    }
    return Math.sqrt(squares / (toBlock - fromBlock - 2)) / (double) samplesPerBlock;
  }

  private double bend(SwingTrace twin, int block, int channel) {
    return abreast(twin, block - 1, channel)
        - 2 * abreast(twin, block, channel)
        + abreast(twin, block + 1, channel);
  }

  /**
   * A block's sum, shifted in time to half way between the twins. The nudge leaves one ahead for
   * good, and its meeting each bend first is no swing.
   */
  private double abreast(SwingTrace twin, int index, int channel) {
    Block own = blocks[index];
    Block other = twin.blocks[index];
    double ahead = (own.x - other.x) * own.east + (own.y - other.y) * own.north;
    double lead = ahead / (own.east * own.east + own.north * own.north) / period; // samples
    // Twins that are a block apart have not been nudged but parted, and are compared as they are.
    return Math.abs(lead) < (double) samplesPerBlock
        ? own.sums[channel] - lead / 2 * own.rises[channel]
        : own.sums[channel];
  }
}
