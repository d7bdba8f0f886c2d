package isobench.plants.fixedwing;

import isobench.plants.Launch;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.StateLayout;

/** What stands between a commanded turn rate and an aircraft's actuators. */
interface Autopilot {
  /** Makes one for a flight. */
  @FunctionalInterface
  interface Maker {
    /** An autopilot that keeps whatever memory it has in its slices of the layout. */
    Autopilot make(StateLayout layout, Launch launch);
  }

  /**
   * One tick.
   *
   * @param turnRate rad/s, to the left
   * @param readings what the instruments say, in the places of {@link Readings}
   * @param memory the plant's state, of which it may touch its own slices
   * @param demand where it writes what it asks of the actuators
   */
  void control(double turnRate, double[] readings, double[] memory, Controls demand);

  /** Where its loops can be cut. */
  LoopBreaks loopBreaks();
}
