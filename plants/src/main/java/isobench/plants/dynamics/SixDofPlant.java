package isobench.plants.dynamics;

import isobench.plants.Plant;
import org.jspecify.annotations.Nullable;

/** A rigid body under inner loops. Once it has failed, it stays where that happened. */
public abstract class SixDofPlant extends Plant {
  /** All that one tick hands to the next, as a {@link StateLayout} shares it out. */
  protected final double[] state;

  /** Is told of each tick, so that nothing between two samples goes unseen. */
  protected final EnvelopeWatch watch = new EnvelopeWatch();

  private final StepGrid grid;
  private final RungeKutta integrator;
  private int stepsToTick;
  private @Nullable String failure;

  /** A plant all of whose parts have their slices of the layout. */
  protected SixDofPlant(StepGrid grid, Dynamics dynamics, StateLayout layout) {
    super(grid.stepNs());
    this.grid = grid;
    state = new double[layout.size()];
    integrator = new RungeKutta(dynamics, layout.integrated());
  }

  /** Runs the instruments, the inner loops and the actuators, for one of their periods. */
  protected abstract void control();

  /** Tidies the state after a step, and says how the vehicle has crashed, or null. */
  protected abstract @Nullable String afterStep();

  /** Where its inner loops can be cut. */
  protected abstract LoopBreaks loopBreaks();

  @Override
  public final @Nullable String failure() {
    return failure;
  }

  @Override
  protected final void tick(long step) {
    if (stepsToTick == 0 && failure == null) {
      stepsToTick = grid.stepsPerTick();
      control();
    }
    stepsToTick--;
  }

  @Override
  protected final void integrate(double seconds) {
    if (failure == null) {
      failure =
          integrator.step(state, seconds)
              ? afterStep()
              : "the plant diverged: check its parameters, or try a shorter plant.step";
    }
  }

  final StepGrid grid() {
    return grid;
  }
}
