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
  }
}
