package isobench.plants;

import isobench.control.Command;
import isobench.control.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle in flight, with its inner loops. Physics steps on a fixed grid, and a step is split
 * wherever the caller stops, so a command acts from the very instant that it arrives.
 */
public abstract class Plant {
  /** Between samples the attitude is looked at this often, so that a slow sensor hides no crest. */
  private static final long GLANCE_NS = 20_000_000;

  private final long stepNs;
  private final Truth glance = new Truth();
  private long nextGlanceNs = GLANCE_NS;
  private double crestBank;
  private double crestTilt;
  private long nowNs;
  private long nextTickNs;
  private long steps;

  /** A plant at time 0 whose grid has this step. */
  protected Plant(long stepNs) {
    this.stepNs = stepNs;
  }

  /** Holds a command of this plant's kind from now on. Before the first, it flies straight. */
  public abstract void command(Command command);

  /** Writes the true position, velocity and attitude. */
  public abstract void observe(Truth truth);

  /** Why the flight cannot go on, such as a crash or divergence, or null if it can. */
  public @Nullable String failure() {
    return null;
  }

  /**
   * Damages or mends one of {@link PlantModel#parts()}.
   *
   * @param strength the share of its effect that is left; 1 when whole
   * @param stuck whether it no longer follows its command
   * @param stuckAt where it sticks, in the part's own unit; NaN for wherever it is now
   */
  public void impair(String part, double strength, boolean stuck, double stuckAt) {
    throw new IllegalArgumentException("no part is named " + part);
  }

  /**
   * Gives a sample the velocity as the vehicle's instruments have it, at the instant of a truth.
   */
  public void reportVelocity(Truth truth, Sample sample) {
    sample.setVelocity(truth.velocityX, truth.velocityY);
  }

  /** Writes the air data, the actuators and the envelope's extremes, where it has them. */
  protected void inspect(Truth truth) {}

  /** Runs the inner loops. Called at each grid instant, after the commands due at it. */
  protected void tick(long step) {}

  /** Moves the state on by a whole step or a part of one. */
  protected abstract void integrate(double seconds);

  /** Flies on to a plant time. An earlier time changes nothing. */
  public final void advanceTo(long timeNs) {
    while (nowNs < timeNs) {
      tickIfDue();
      long endNs = Math.min(timeNs, nextTickNs);
      integrate((double) (endNs - nowNs) / 1e9);
      nowNs = endNs;
    }
  }

  /** At a grid instant, runs the inner loops now, where flying on would have done so first. */
  public final void tickIfDue() {
    if (nowNs == nextTickNs) {
      if (nowNs >= nextGlanceNs) {
        glance();
      }
      tick(steps++);
      nextTickNs += stepNs;
    }
  }

  private void glance() {
    observe(glance);
    crestBank = Math.max(crestBank, Math.abs(glance.roll));
    crestTilt = Math.max(crestTilt, glance.tilt);
    nextGlanceNs = nowNs + GLANCE_NS;
  }

  /** Writes the whole true state, with its extremes since this was last called. */
  public final void sample(Truth truth) {
    observe(truth);
    inspect(truth);
    truth.crestBank = crestBank;
    truth.crestTilt = crestTilt;
    crestBank = 0;
    crestTilt = 0;
    nextGlanceNs = nowNs + GLANCE_NS;
  }

  /** The grid steps begun so far. */
  public final long steps() {
    return steps;
  }
}
