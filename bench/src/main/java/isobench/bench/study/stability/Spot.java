package isobench.bench.study.stability;

/**
 * A point of the isoline, as the vehicle passes it.
 *
 * @param x metres east
 * @param y metres north
 * @param along metres from the route's beginning, in the direction of travel
 * @param course of the line (rad)
 * @param speed over the ground (m/s)
 * @param progress the speed along the line (m/s), which differs where the field moves
 * @param gradient in the field's units per metre
 * @param curvature 1/m, positive for a left turn
 */
public record Spot(
    double x,
    double y,
    double along,
    double course,
    double speed,
    double progress,
    double gradient,
    double curvature) {
  /** How fast the reading would change if the vehicle flew straight up the slope (u/s). */
  public double climbRate() {
    return gradient * speed;
  }

  /** The turn that following the line takes here (rad/s). */
  public double turnRate() {
    return progress == speed ? curvature * speed : sideways() / speed;
  }

  /** The acceleration that following the line takes here (m/s²), positive to the left. */
  public double sideways() {
    return curvature * progress * progress;
  }
}
