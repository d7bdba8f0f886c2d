package isobench.plants.avionics;

import isobench.plants.Dimension;
import isobench.plants.Range;
import isobench.plants.Settings;
import java.util.Map;

/**
 * How a vehicle's instruments misread the truth.
 *
 * @param delay of every reading (s)
 * @param attitude of each Euler angle (rad)
 * @param rate of each gyro (rad/s)
 * @param height m
 * @param airspeed m/s
 * @param velocity towards the east and towards the north (m/s)
 */
public record InstrumentFlaws(
    double delay,
    Misreading attitude,
    Misreading rate,
    Misreading height,
    Misreading airspeed,
    Misreading velocity) {
  /** A delay is held in memory tick by tick, which this bounds (s). */
  public static final Range DELAYS = Range.between(0, 0.5);

  public static final InstrumentFlaws NONE = of(Settings.of(Map.of()));

  /** White noise, as the standard deviation of each reading, and a constant error. */
  public record Misreading(double noise, double bias) {
    static Misreading of(Settings instruments, String name, Dimension dimension, double largest) {
      return new Misreading(
          instruments.number(name + "_noise", dimension, Range.between(0, largest), 0),
          instruments.number(name + "_bias", dimension, Range.between(-largest, largest), 0));
    }

    Misreading quiet() {
      return new Misreading(0, bias);
    }
  }

  /** Reads {@code plant.instruments}. */
  public static InstrumentFlaws of(Settings instruments) {
    return new InstrumentFlaws(
        instruments.number("delay", Dimension.TIME, DELAYS, 0),
        Misreading.of(instruments, "attitude", Dimension.ANGLE, Math.PI / 4),
        Misreading.of(instruments, "rate", Dimension.TURN_RATE, 10),
        Misreading.of(instruments, "height", Dimension.LENGTH, 1000),
        Misreading.of(instruments, "airspeed", Dimension.SPEED, 100),
        Misreading.of(instruments, "velocity", Dimension.SPEED, 100));
  }

  /** The same with no noise. */
  public InstrumentFlaws quiet() {
    return new InstrumentFlaws(
        delay, attitude.quiet(), rate.quiet(), height.quiet(), airspeed.quiet(), velocity.quiet());
  }

  /** The same with so much more delay (s). */
  public InstrumentFlaws later(double seconds) {
    return new InstrumentFlaws(delay + seconds, attitude, rate, height, airspeed, velocity);
  }

  /** What a designer would know of them: the delay alone. */
  public InstrumentFlaws known() {
    return new InstrumentFlaws(
        delay, NONE.attitude, NONE.rate, NONE.height, NONE.airspeed, NONE.velocity);
  }

  public boolean isRandom() {
    return !equals(quiet());
  }
}
