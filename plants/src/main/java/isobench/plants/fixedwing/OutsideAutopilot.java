package isobench.plants.fixedwing;

/**
 * An autopilot that is no part of the plant, such as another program or a recording of one. It
 * drives four servos by pulses of 1000 to 2000 µs.
 *
 * <p>The channels are aileron, elevator, throttle and rudder, and a wider pulse rolls right,
 * pitches up, opens the throttle or yaws right. With elevons the first two are the left and the
 * right one, and a wider pulse on both pitches up.
 */
@FunctionalInterface
public interface OutsideAutopilot {
  int CHANNELS = 4;

  // Pulse widths (µs).
  int NARROWEST = 1000;
  int WIDEST = 2000;

  /**
   * One tick.
   *
   * @param turnRate the command in force (rad/s, to the left)
   * @param sensed the motion, with the flaws of the aircraft's instruments
   * @param widths the pulses of the last tick, or at first of the nominal trim, for it to change
   */
  void control(long timeNs, double turnRate, Motion sensed, int[] widths);
}
