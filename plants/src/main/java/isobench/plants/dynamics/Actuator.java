package isobench.plants.dynamics;

import isobench.plants.Maths;

/** A surface, throttle or rotor: it has end stops, and a fault can weaken it or make it stick. */
public final class Actuator {
  private final String name;
  private final double lowest;
  private final double highest;
  private double demand;
  private double strength = 1;
  private boolean stuck;
  private double stuckAt;

  public Actuator(String name, double lowest, double highest, double position) {
    this.name = name;
    this.lowest = lowest;
    this.highest = highest;
    demand = position;
  }

  /** Asks for a position, and returns the {@link #effect()} that follows. */
  public double follow(double position) {
    demand = Maths.clamp(position, lowest, highest);
    return effect();
  }

  /** The position that would do the same on a whole actuator. */
  public double effect() {
    return strength * (stuck ? stuckAt : demand);
  }

  String name() {
    return name;
  }

  void impair(double newStrength, boolean sticks, double position) {
    if (!Double.isNaN(position)) {
      stuckAt = Maths.clamp(position, lowest, highest);
    } else if (!stuck) {
      stuckAt = demand;
    }
    strength = newStrength;
    stuck = sticks;
  }
}
