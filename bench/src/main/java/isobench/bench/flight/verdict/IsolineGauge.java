package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.plants.Maths;
import isobench.plants.field.Field;
import isobench.plants.field.Isoline;
import java.util.Optional;

/** Finds each row's distance from the isoline, and how far along it the flight has come. */
final class IsolineGauge implements FlightObserver {
  /** The nearest point has jumped to another stretch if it outruns the vehicle by this factor. */
  private static final double JUMP = 4;

  private final Field field;
  private final double level;
  private final double[] foot = new double[4]; // x, y and the gradient there
  private boolean found;
  private double footX;
  private double footY;
  private double x;
  private double y;
  private double seconds;
  private double progress; // m, positive with higher values on the right

  IsolineGauge(Field field, double level) {
    this.field = field;
    this.level = level;
  }

  @Override
  public void sampled(Row row) {
    if (!Isoline.nearest(field, level, row.truth.x, row.truth.y, row.seconds(), foot)) {
      row.distance = Double.NaN;
      return;
    }
    row.distance = Maths.length(foot[0] - row.truth.x, foot[1] - row.truth.y);
    double along =
        ((foot[1] - footY) * foot[2] - (foot[0] - footX) * foot[3])
            / Maths.length(foot[2], foot[3]);
    if (found && Math.abs(along) <= JUMP * Maths.length(row.truth.x - x, row.truth.y - y)) {
      progress += along;
    }
    found = true;
    footX = foot[0];
    footY = foot[1];
    x = row.truth.x;
    y = row.truth.y;
    seconds = row.seconds();
  }

  /** The stretch of isoline that the flight ended nearest to, as it lay then. */
  Optional<Isoline> isoline() {
    return found ? Isoline.trace(field, level, footX, footY, seconds) : Optional.empty();
  }

  double progress() {
    return progress;
  }
}
