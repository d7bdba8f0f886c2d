package isobench.plants.crazyflie;

import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.NOT_NEGATIVE;

import isobench.plants.Maths;
import isobench.plants.Settings;
import isobench.plants.dynamics.StateLayout;

/** The firmware's PID: a bounded integral, and the derivative of the measurement alone. */
final class Pid {
  private final Gains gains;
  private final double period;
  private final double kdPerPeriod;
  private final double fullTurn;
  private final int slot; // of its integral, and then its last measurement

  /** In the firmware's units: degrees, seconds and motor counts. */
  record Gains(double kp, double ki, double kd, double integralLimit) {
    Gains with(Settings parameters, String loop) {
      return new Gains(
          parameters.number(loop + "_kp", NUMBER, NOT_NEGATIVE, kp),
          parameters.number(loop + "_ki", NUMBER, NOT_NEGATIVE, ki),
          parameters.number(loop + "_kd", NUMBER, NOT_NEGATIVE, kd),
          parameters.number(loop + "_integral_limit", NUMBER, NOT_NEGATIVE, integralLimit));
    }
  }

  /** A loop that {@code wraps} does so at 180°. */
  Pid(Gains gains, double period, boolean wraps, StateLayout layout, String name) {
    this.gains = gains;
    this.period = period;
    kdPerPeriod = gains.kd / period;
    fullTurn = wraps ? 360 : Double.POSITIVE_INFINITY;
    slot = layout.reserve(name, 2);
  }

  /** Takes the measurement to have stood at this value until now. */
  void settle(double[] memory, double measured) {
    memory[slot + 1] = measured;
  }

  double step(double[] memory, double setPoint, double measured) {
    double error = Maths.wrap(setPoint - measured, fullTurn);
    double fall = Maths.wrap(memory[slot + 1] - measured, fullTurn);
    double integral = Maths.clamp(memory[slot] + error * period, gains.integralLimit);
    memory[slot] = integral;
    memory[slot + 1] = measured;
    return gains.kp * error + kdPerPeriod * fall + gains.ki * integral;
  }
}
