package isobench.plants.avionics;

import isobench.plants.dynamics.StateLayout;
import org.jspecify.annotations.Nullable;

/**
 * Delays a few signals together, by any number of ticks, whole or not.
 *
 * <p>In flight it keeps every tick, and draws a straight line between two. That would swamp a
 * linear model with states, so there a longer delay is Thiran's all-pass filter of the third order,
 * whose phase is right to a degree until the delay costs half a turn.
 */
public final class DelayLine {
  private static final int ORDER = 3;
  private static final double ROUNDING = 1e-9;

  private final int channels;
  private final int depth; // the rows of memory, each with an entry for each channel
  private final int slot;
  private final double older; // the weight of the oldest row
  private final double @Nullable [] allPass; // its denominator
  private final double[] arriving;

  /** A delay of so many seconds, which may be 0. */
  public DelayLine(StateLayout layout, String name, int channels, double seconds, Ticking ticking) {
    double ticks = seconds / ticking.period();
    int whole = (int) Math.ceil(ticks - ROUNDING);
    this.channels = channels;
    arriving = new double[channels];
    allPass = ticking.linear() && whole > ORDER ? thiran(ticks) : null;
    depth = allPass == null ? whole : ORDER;
    older = Math.min(1, ticks - (whole - 1));
    slot = layout.reserve(name, depth * channels);
  }

  private static double[] thiran(double ticks) {
    double[] a = new double[ORDER + 1];
    a[0] = 1;
    for (int k = 0; k < ORDER; k++) {
      a[k + 1] = a[k] * (ORDER - k) * (ORDER - k - ticks) / ((k + 1) * (k + 1 + ticks));
    }
    return a;
  }

  /** Takes the signals to have stood at these values for ever. */
  public void settle(double[] memory, double[] signals) {
    double share = allPass == null ? 1 : 0;
    for (int row = depth - 1; row >= 0; row--) {
      share += allPass == null ? 0 : allPass[ORDER - row - 1] - allPass[row + 1];
      for (int channel = 0; channel < channels; channel++) {
        memory[slot + row * channels + channel] = share * signals[channel];
      }
    }
  }

  /** Takes this tick's signals, and writes the delayed ones over them. */
  public void pass(double[] memory, double[] signals) {
    if (allPass != null) {
      filter(allPass, memory, signals);
    } else if (depth > 0) {
      shift(memory, signals);
    }
  }

  /** The oldest row comes first. */
  private void shift(double[] memory, double[] signals) {
    System.arraycopy(signals, 0, arriving, 0, channels);
    for (int channel = 0; channel < channels; channel++) {
      double next = depth == 1 ? arriving[channel] : memory[slot + channels + channel];
      signals[channel] = next + older * (memory[slot + channel] - next);
    }
    int kept = (depth - 1) * channels;
    System.arraycopy(memory, slot + channels, memory, slot, kept);
    System.arraycopy(arriving, 0, memory, slot + kept, channels);
  }

  /** The transposed direct form. The numerator is the denominator backwards. */
  private void filter(double[] a, double[] memory, double[] signals) {
    for (int channel = 0; channel < channels; channel++) {
      double in = signals[channel];
      double out = a[ORDER] * in + memory[slot + channel];
      for (int row = 0; row < ORDER; row++) {
        int at = slot + row * channels + channel;
        double carried = row + 1 < ORDER ? memory[at + channels] : 0;
        memory[at] = a[ORDER - row - 1] * in - a[row + 1] * out + carried;
      }
      signals[channel] = out;
    }
  }
}
