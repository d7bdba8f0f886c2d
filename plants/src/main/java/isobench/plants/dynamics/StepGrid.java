package isobench.plants.dynamics;

import isobench.plants.Dimension;
import isobench.plants.Range;
import isobench.plants.Settings;
import java.util.Locale;

/**
 * When the physics steps and the inner loops tick.
 *
 * @param stepsPerTick the steps in one period of the inner loops
 */
public record StepGrid(long stepNs, int stepsPerTick) {
  private static final Range STEPS = Range.between(1e-6, 1);
  private static final Range RATES = Range.between(1, 1e5);
  private static final double ROUNDING = 1e-4;

  /** The grid of a plant whose inner loops, if it has any, keep no period of their own. */
  public static StepGrid of(Settings plant, double usualStep) {
    return new StepGrid(
        Math.round(1e9 * plant.number("step", Dimension.TIME, STEPS, usualStep)), 1);
  }

  /** The grid of a plant whose inner loops tick at a rate (Hz), which the step must divide. */
  public static StepGrid of(
      Settings plant, double usualStep, Settings parameters, double usualRate) {
    double period = 1 / parameters.number("inner_loop_rate", Dimension.FREQUENCY, RATES, usualRate);
    double dividingStep = period / Math.ceil(period / usualStep - ROUNDING);
    StepGrid physics = of(plant, dividingStep);
    double steps = period / physics.step();
    if (Math.abs(steps - Math.rint(steps)) > ROUNDING * steps) {
      throw plant.error(
          "step",
          String.format(
              Locale.ROOT,
              "the step must divide the inner loop's period of %.4g ms a whole number of times",
              1e3 * period));
    }
    return new StepGrid(physics.stepNs, (int) Math.round(steps));
  }

  /** The physics step (s). */
  public double step() {
    return (double) stepNs / 1e9;
  }

  /** The inner loops' period (s). */
  public double period() {
    return (double) periodNs() / 1e9;
  }

  public long periodNs() {
    return stepNs * stepsPerTick;
  }
}
