package isobench.bench.study.tuning;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.verdict.Check;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.plants.Maths;
import isobench.plants.field.Field;

/**
 * Judges a trial's requirements on distance by the error over the slope. The true nearest point
 * costs many look-ups, and hundreds once a design has lost the line.
 */
final class DistanceEstimate implements FlightObserver {
  private final Field field;
  private final Requirement required;
  private final double[] gradient = new double[2];
  private double largest;
  private double sumOfSquares;
  private long count;

  DistanceEstimate(Field field, Requirement required) {
    this.field = field;
    this.required = required;
  }

  @Override
  public void sampled(Row row) {
    if (required.window().contains(row.timeNs)) {
      field.gradient(row.truth.x, row.truth.y, row.seconds(), gradient);
      double distance = Math.abs(row.error) / Maths.length(gradient[0], gradient[1]);
      largest = Math.max(largest, distance);
      sumOfSquares += distance * distance;
      count++;
    }
  }

  Check check() {
    boolean rms = required.figure().equals(Figure.RMS_DISTANCE);
    return new Check(required, rms ? Math.sqrt(sumOfSquares / (double) count) : largest);
  }
}
