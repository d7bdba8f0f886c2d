package isobench.bench.scenario;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.SPEED;

import isobench.bench.scenario.document.Section;
import isobench.plants.Range;

/** The air's velocity (m/s): {@code east} and {@code north}, plus {@code speed} {@code towards}. */
record SteadyWind(double east, double north) {
  private static final double STRONGEST = 200; // m/s

  static SteadyWind read(Section wind) {
    Range parts = Range.between(-STRONGEST, STRONGEST);
    double east = wind.number("east", SPEED, parts, 0);
    double north = wind.number("north", SPEED, parts, 0);
    double speed = wind.number("speed", SPEED, Range.between(0, STRONGEST), 0);
    double towards = wind.number("towards", ANGLE, Range.between(-1e3, 1e3), 0);
    return speed == 0
        ? new SteadyWind(east, north)
        : new SteadyWind(
            east + speed * StrictMath.cos(towards), north + speed * StrictMath.sin(towards));
  }
}
