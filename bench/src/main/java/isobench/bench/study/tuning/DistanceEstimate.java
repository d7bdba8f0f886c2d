package isobench.bench.study.tuning;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.plants.Maths;
import isobench.plants.field.Field;
import java.util.List;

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

  private DistanceEstimate(Field field, Requirement required) {
    this.field = field;
    this.required = required;
  }

  /** Flies a trial, which must not require laps. */
  static Result fly(Scenario trial) {
    Requirements required = trial.requirements();
    List<Requirement> others =
        required.all().stream().filter(it -> !it.figure().needsIsoline()).toList();
    List<DistanceEstimate> estimates =
        required.all().stream()
            .filter(it -> it.figure().needsIsoline())
            .map(it -> new DistanceEstimate(trial.site().field(), it))
            .toList();
    Flight flight = new Flight(new Variant(trial).requiring(required.steady(), others).scenario());
    estimates.forEach(flight::observer);
    Result result = flight.fly();
    for (DistanceEstimate estimate : estimates) {
      result = result.checkedFirst(estimate.check());
    }
    return result;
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

  private Check check() {
    boolean rms = required.figure().equals(Figure.RMS_DISTANCE);
    return new Check(required, rms ? Math.sqrt(sumOfSquares / (double) count) : largest);
  }
}
