package isobench.plants.avionics;

import isobench.plants.Maths;
import isobench.plants.dynamics.StateLayout;

/** Moves an actuator towards a demand, with a first-order lag and a limit on its rate. */
public final class Servo {
  private final Actuator actuator;
  private final boolean ideal;
  private final double share; // of the way to the demand that one tick covers
  private final double longestMove;
  private final double meanShare; // of a tick's move that has been made, on average over the tick
  private final int slot;

  /** A servo with a time constant (s) and a rate limit (each second), either of which may be 0. */
  public Servo(Actuator actuator, double lag, double rateLimit, double period, StateLayout layout) {
    this.actuator = actuator;
    ideal = lag == 0 && rateLimit == 0;
    share = lag > 0 ? -StrictMath.expm1(-period / lag) : 1;
    longestMove = rateLimit > 0 ? rateLimit * period : Double.POSITIVE_INFINITY;
    meanShare = 1 / share - lag / period;
    slot = layout.reserve(actuator.name() + " servo", ideal ? 0 : 1);
  }

  /** Comes to rest where its actuator stands. */
  public void settle(double[] memory) {
    if (!ideal) {
      memory[slot] = actuator.position();
    }
  }

  /** One tick. Physics holds a position over the tick, so it is given the mean of the move. */
  public void follow(double[] memory, double demand) {
    if (ideal) {
      actuator.follow(demand);
      return;
    }
    double from = actuator.isStuck() ? actuator.position() : memory[slot];
    double move = Maths.clamp(share * (actuator.withinStops(demand) - from), longestMove);
    memory[slot] = from + move;
    actuator.follow(from + meanShare * move);
  }
}
