package isobench.plants;

/** A vehicle's true state in the bench's axes. Mutable, so that a loop can reuse one. */
public final class Truth {
  /** Metres east. */
  public double x;

  /** Metres north. */
  public double y;

  /** Metres up. */
  public double altitude;

  /** Over the ground, towards the east (m/s). */
  public double velocityX;

  /** Over the ground, towards the north (m/s). */
  public double velocityY;

  /** Positive with the right wing down (rad). */
  public double roll;

  /** Positive with the nose up (rad). */
  public double pitch;

  /** Between the body's vertical and the world's (rad). */
  public double tilt;

  /** The steepest bank, either way, seen between the last sample and this one (rad). */
  public double crestBank;

  /** The steepest tilt seen between the last sample and this one (rad). */
  public double crestTilt;

  // Only a sample holds the rest. What a vehicle does not have is NaN.

  /** From the height to hold, either way (m). */
  public double altitudeError = Double.NaN;

  /** Through the air (m/s). */
  public double airspeed = Double.NaN;

  /** The angle of attack (rad). */
  public double alpha = Double.NaN;

  /** Where the elevator, aileron and rudder (rad) and the throttle (0 to 1) stand. */
  public final double[] controls = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

  /** Each rotor's share of its full thrust. */
  public final double[] rotors = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

  // The extremes since the last sample, as magnitudes.
  public double crestAltitudeError = Double.NaN;
  public double troughAirspeed = Double.NaN;
  public double crestAirspeed = Double.NaN;
  public double crestAlpha = Double.NaN;

  /** The share of the time since the last sample for which a surface or rotor was on a stop. */
  public double saturation = Double.NaN;

  public void set(Truth other) {
    x = other.x;
    y = other.y;
    altitude = other.altitude;
    velocityX = other.velocityX;
    velocityY = other.velocityY;
    roll = other.roll;
    pitch = other.pitch;
    tilt = other.tilt;
    crestBank = other.crestBank;
    crestTilt = other.crestTilt;
    altitudeError = other.altitudeError;
    airspeed = other.airspeed;
    alpha = other.alpha;
    crestAltitudeError = other.crestAltitudeError;
    troughAirspeed = other.troughAirspeed;
    crestAirspeed = other.crestAirspeed;
    crestAlpha = other.crestAlpha;
    saturation = other.saturation;
    System.arraycopy(other.controls, 0, controls, 0, controls.length);
    System.arraycopy(other.rotors, 0, rotors, 0, rotors.length);
  }
}
