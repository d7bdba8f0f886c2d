package isobench.plants.fixedwing;

/**
 * The gains and limits of successive loop closure, placed for one airframe at one trim.
 *
 * @param course all 0 unless a user closes the course loop
 * @param washout the corner of the yaw damper's high-pass filter (rad/s)
 * @param altitudeZone the largest error that the altitude loop acts on (m)
 * @param gravity that the bank for a turn is worked out with (m/s²)
 */
record AutopilotGains(
    Pd roll,
    Pd pitch,
    Pi altitude,
    Pi airspeed,
    Pi course,
    double yawDamper,
    double washout,
    double bankLimit,
    double pitchLimit,
    double altitudeZone,
    double gravity) {

  record Pd(double kp, double kd) {}

  record Pi(double kp, double ki) {}
}
