package isobench.plants.dynamics;

import isobench.plants.Plant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rigid body under inner loops. Once it has failed, it stays where that happened. */
public abstract class SixDofPlant extends Plant {
  /**
   * All that one tick hands to the next: the rigid body's state, any further states that are
   * integrated, and then the inner loops' memory.
   */
  protected final double[] state;

  private final StepGrid grid;
  private final RungeKutta integrator;
  private int stepsToTick;
  private @Nullable String failure;

  /** A plant of which {@code integrated} states follow the dynamics, and the rest are memory. */
  protected SixDofPlant(StepGrid grid, Dynamics dynamics, int integrated, int remembered) {
    super(grid.stepNs());
    this.grid = grid;
    state = new double[integrated + remembered];
    integrator = new RungeKutta(dynamics, integrated);
  }

  /** Runs the inner loops that tick, for one of their periods. */
  protected void control() {}

  /** Tidies the state after a step, and says how the vehicle has crashed, or null. */
  protected abstract @Nullable String afterStep();

  /** The parts that a fault can strike. */
  protected abstract List<Actuator> actuators();

  /** Hands the actuators' effects to dynamics that hold them between ticks. */
  protected void actuate() {}

  @Override
  public final @Nullable String failure() {
    return failure;
  }

  @Override
  public final void impair(String part, double strength, boolean stuck, double stuckAt) {
    List<Actuator> actuators = actuators();
    // By index, since an iterator would be garbage on the loop's thread.
    for (int i = 0; i < actuators.size(); i++) {
      if (actuators.get(i).name().equals(part)) {
        actuators.get(i).impair(strength, stuck, stuckAt);
        actuate();
        return;
      }
    }
    super.impair(part, strength, stuck, stuckAt);
  }

  @Override
  protected final void tick(long step) {
    if (stepsToTick == 0) {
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
