package isobench.plants;

/** What a number measures, which decides the units that may follow it. Bare numbers are SI. */
public enum Dimension {
  /** No unit may follow. */
  NUMBER,
  /** From 0 to 1, or a percentage. */
  SHARE,
  TIME,
  FREQUENCY,
  LENGTH,
  SPEED,
  ACCELERATION,
  MASS,
  ANGLE,
  TURN_RATE,
  /** A share lost each second. */
  DECAY_RATE
}
