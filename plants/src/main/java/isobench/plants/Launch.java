package isobench.plants;

/**
 * Where and how a flight starts, and the air that it flies in.
 *
 * @param x metres east
 * @param y metres north
 * @param heading rad, counter-clockwise from east
 * @param speed the speed to hold (m/s); airspeed for the fixed-wing
 * @param startSpeed the speed at the start (m/s), for plants that take accelerations
 * @param altitude m; NaN for the plant's own default
 * @param windEast the air's velocity (m/s)
 * @param windNorth the air's velocity (m/s)
 * @param seed decides the gusts
 */
public record Launch(
    double x,
    double y,
    double heading,
    double speed,
    double startSpeed,
    double altitude,
    double windEast,
    double windNorth,
    Gusts gusts,
    long seed) {
  /** A start at speed in still air. */
  public Launch(double x, double y, double heading, double speed) {
    this(x, y, heading, speed, speed, Double.NaN, 0, 0, Gusts.NONE, 0);
  }

  /** From another place, at the speed to hold. */
  public Launch from(double newX, double newY, double newHeading) {
    return new Launch(
        newX, newY, newHeading, speed, speed, altitude, windEast, windNorth, gusts, seed);
  }

  /** At this altitude (m), unless it has one of its own. */
  public Launch usuallyAt(double usual) {
    double chosen = Double.isNaN(altitude) ? usual : altitude;
    return new Launch(x, y, heading, speed, startSpeed, chosen, windEast, windNorth, gusts, seed);
  }

  public Launch in(Gusts newGusts, long newSeed) {
    return new Launch(
        x, y, heading, speed, startSpeed, altitude, windEast, windNorth, newGusts, newSeed);
  }
}
