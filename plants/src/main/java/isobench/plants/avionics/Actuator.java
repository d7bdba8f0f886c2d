package isobench.plants.avionics;

import isobench.plants.Maths;
import java.util.List;

/** A surface, throttle or rotor: it has end stops, and a fault can weaken it or make it stick. */
public final class Actuator {
  /** A servo only creeps up to its stop, so within this share of its range counts as there. */
  private static final double AT_THE_STOP = 0.005;

  private final String name;
  private final double lowest;
  private final double highest;
  private final double lowestFree;
  private final double highestFree;
  private double demand;
  private double strength = 1;
  private boolean stuck;
  private double stuckAt;

  public Actuator(String name, double lowest, double highest, double position) {
    this.name = name;
    this.lowest = lowest;
    this.highest = highest;
    lowestFree = lowest + AT_THE_STOP * (highest - lowest);
    highestFree = highest - AT_THE_STOP * (highest - lowest);
    demand = position;
  }

  /** Damages or mends the one of this name, as {@link Plant#impair} describes. */
  public static void impair(
      List<Actuator> actuators, String part, double strength, boolean stuck, double stuckAt) {
    // By index, since an iterator would be garbage on the loop's thread.
    for (int i = 0; i < actuators.size(); i++) {
      if (actuators.get(i).name.equals(part)) {
        actuators.get(i).impair(strength, stuck, stuckAt);
        return;
      }
    }
    throw new IllegalArgumentException("no part is named " + part);
  }

  private void impair(double newStrength, boolean sticks, double position) {
    if (!Double.isNaN(position)) {
      stuckAt = withinStops(position);
    } else if (!stuck) {
      stuckAt = demand;
    }
    strength = newStrength;
    stuck = sticks;
  }

  /** Asks for a position, and returns the {@link #effect()} that follows. */
  public double follow(double position) {
    demand = withinStops(position);
    return effect();
  }

  /** Where it stands. */
  public double position() {
    return stuck ? stuckAt : demand;
  }

  /** The position that would do the same on a whole actuator. */
  public double effect() {
    return strength * position();
  }

  public boolean isOnAStop() {
    double position = position();
    return position <= lowestFree || position >= highestFree;
  }

  String name() {
    return name;
  }

  boolean isStuck() {
    return stuck;
  }

  double withinStops(double position) {
    return Maths.clamp(position, lowest, highest);
  }
}
