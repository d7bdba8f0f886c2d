package isobench.plants.fixedwing;

/** Which surfaces carry the elevator and the aileron. */
enum Mixing {
  /** Each has its own. */
  NONE,
  /** The left one moves by their sum and the right one by their difference, within one travel. */
  ELEVONS;

  /** The most that any one surface is deflected (rad) by these demands. */
  double largest(double elevator, double aileron, double rudder) {
    double pitchOrRoll =
        this == ELEVONS
            ? Math.abs(elevator) + Math.abs(aileron)
            : Math.max(Math.abs(elevator), Math.abs(aileron));
    return Math.max(pitchOrRoll, Math.abs(rudder));
  }
}
