package isobench.plants.fixedwing;

import isobench.plants.Maths;
import isobench.plants.dynamics.StateLayout;

/** A trapezoidal PI loop whose integral bleeds off while the output is at a limit. */
final class PiLoop {
  private final double kp;
  private final double halfStepGain;
  private final double period;
  private final double lowest;
  private final double highest;
  private final int slot; // of its integral term, and then its last error

  PiLoop(
      AutopilotGains.Pi gains,
      double period,
      double lowest,
      double highest,
      StateLayout layout,
      String name) {
    kp = gains.kp();
    halfStepGain = gains.ki() * period / 2;
    this.period = period;
    this.lowest = lowest;
    this.highest = highest;
    slot = layout.reserve(name, 2);
  }

  double step(double[] memory, double feedForward, double error) {
    double integral = memory[slot] + halfStepGain * (error + memory[slot + 1]);
    double wanted = feedForward + kp * error + integral;
    double output = Maths.clamp(wanted, lowest, highest);
    memory[slot] = integral + period * (output - wanted);
    memory[slot + 1] = error;
    return output;
  }
}
