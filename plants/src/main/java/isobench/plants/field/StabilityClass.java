package isobench.plants.field;

/** Pasquill's classes, from very unstable to stable, with Briggs's (1973) open-country spreads. */
public enum StabilityClass {
  A(0.22, 0.20, 0, 0),
  B(0.16, 0.12, 0, 0),
  C(0.11, 0.08, 0.0002, 0.5),
  D(0.08, 0.06, 0.0015, 0.5),
  E(0.06, 0.03, 0.0003, 1),
  F(0.04, 0.016, 0.0003, 1);

  private static final double ACROSS_SLOWING = 0.0001; // 1/m

  private final double acrossSlope;
  private final double upSlope;
  private final double upSlowing; // 1/m
  private final double upPower;

  StabilityClass(double acrossSlope, double upSlope, double upSlowing, double upPower) {
    this.acrossSlope = acrossSlope;
    this.upSlope = upSlope;
    this.upSlowing = upSlowing;
    this.upPower = upPower;
  }

  /** σy (m), at x metres downwind. */
  double across(double x) {
    return acrossSlope * x / Math.sqrt(1 + ACROSS_SLOWING * x);
  }

  /** σz (m). */
  double up(double x) {
    double slowed = 1 + upSlowing * x;
    return upSlope * x / (upPower == 1 ? slowed : Math.sqrt(slowed));
  }

  /** d ln σy / dx (1/m). */
  double acrossGrowth(double x) {
    return 1 / x - 0.5 * ACROSS_SLOWING / (1 + ACROSS_SLOWING * x);
  }

  /** d ln σz / dx (1/m). */
  double upGrowth(double x) {
    return 1 / x - upPower * upSlowing / (1 + upSlowing * x);
  }
}
