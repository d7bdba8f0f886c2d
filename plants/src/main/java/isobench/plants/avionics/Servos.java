package isobench.plants.avionics;

import isobench.plants.Dimension;
import isobench.plants.Range;
import isobench.plants.Settings;

/**
 * How a fixed-wing's surfaces and throttle follow their demands.
 *
 * @param lag a surface's time constant (s)
 * @param delay before a surface starts to move (s)
 * @param rateLimit the fastest that a surface moves (rad/s); 0 for no limit
 * @param throttleLag the throttle's time constant (s)
 */
public record Servos(double lag, double delay, double rateLimit, double throttleLag) {
  public static final Servos IDEAL = new Servos(0, 0, 0, 0);

  private static final Range LAGS = Range.between(0, 10);
  private static final double USUAL_MOVE = 5 * Math.PI / 180; // rad

  /** These servos with a user's overrides. */
  public Servos with(Settings servos) {
    return new Servos(
        servos.number("lag", Dimension.TIME, LAGS, lag),
        servos.number("delay", Dimension.TIME, InstrumentFlaws.DELAYS, delay),
        servos.number("rate_limit", Dimension.TURN_RATE, Range.NOT_NEGATIVE, rateLimit),
        servos.number("throttle_lag", Dimension.TIME, LAGS, throttleLag));
  }

  /** As a linear design must take them: a rate limit is a lag too, for all but the least moves. */
  public Servos forDesign() {
    double slewing = rateLimit > 0 ? USUAL_MOVE / rateLimit : 0;
    return new Servos(Math.max(lag, slewing), delay, 0, throttleLag);
  }

  /** Refuses {@code plant.servos} for a vehicle that has none. */
  public static void refuse(Settings plant, String vehicle, String remedy) {
    plant.refuse("servos"::equals, vehicle + " has no servos; " + remedy);
  }
}
