package isobench.plants.dynamics;

import isobench.plants.Truth;

/** Keeps the extremes of a flight's envelope from one sample to the next. */
public final class EnvelopeWatch {
  private double altitudeError;
  private double lowestAirspeed = Double.POSITIVE_INFINITY;
  private double highestAirspeed;
  private double alpha;
  private long ticks;
  private long ticksOnAStop;

  /** One tick of the inner loops, so many metres off the height to hold. */
  public void tick(double metresOff, boolean onAStop) {
    altitudeError = larger(altitudeError, Math.abs(metresOff));
    ticks++;
    ticksOnAStop += onAStop ? 1 : 0;
  }

  /** How the air meets a wing at this instant (m/s, rad). */
  public void air(double airspeed, double angleOfAttack) {
    lowestAirspeed = airspeed < lowestAirspeed ? airspeed : lowestAirspeed;
    highestAirspeed = larger(highestAirspeed, airspeed);
    alpha = larger(alpha, Math.abs(angleOfAttack));
  }

  /** Writes the extremes up to and at this instant, and starts afresh. */
  public void report(double metresOff, Truth truth) {
    truth.altitudeError = Math.abs(metresOff);
    truth.crestAltitudeError = larger(altitudeError, truth.altitudeError);
    truth.saturation = ticks == 0 ? 0 : (double) ticksOnAStop / (double) ticks;
    if (!Double.isNaN(truth.airspeed)) {
      air(truth.airspeed, truth.alpha);
      truth.troughAirspeed = lowestAirspeed;
      truth.crestAirspeed = highestAirspeed;
      truth.crestAlpha = alpha;
    }
    altitudeError = 0;
    lowestAirspeed = Double.POSITIVE_INFINITY;
    highestAirspeed = 0;
    alpha = 0;
    ticks = 0;
    ticksOnAStop = 0;
  }

  /** Quicker than {@link Math#max}, which looks for NaN; a state is never that. */
  private static double larger(double kept, double next) {
    return next > kept ? next : kept;
  }
}
