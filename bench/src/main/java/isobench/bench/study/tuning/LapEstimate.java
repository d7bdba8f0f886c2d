package isobench.bench.study.tuning;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.plants.field.Isoline;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * Counts a trial's laps of a closed isoline that stands still, by the vertex that it is nearest to.
 * Noise makes a flight weave, and the gains decide how much headway that costs.
 */
final class LapEstimate implements FlightObserver {
  private final Isoline line;
  private final long untilNs;
  private final int vertices; // without the last, which repeats the first
  private int vertex = -1;
  private int rounds; // past the first vertex, forwards
  private double first; // m along the line
  private double x;
  private double y;

  /** Counts up to a plant time. */
  LapEstimate(Isoline line, long untilNs) {
    this.line = line;
    this.untilNs = untilNs;
    vertices = line.size() - 1;
  }

  @Override
  public void sampled(Row row) {
    if (row.timeNs > untilNs) {
      return;
    }
    x = row.truth.x;
    y = row.truth.y;
    if (vertex < 0) {
      vertex =
          IntStream.range(0, vertices)
              .boxed()
              .min(Comparator.comparing(this::remoteness))
              .orElseThrow();
      first = along();
    }
    walk(1);
    walk(-1);
  }

  private void walk(int step) {
    while (remoteness(Math.floorMod(vertex + step, vertices)) < remoteness(vertex)) {
      rounds += Math.floorDiv(vertex + step, vertices);
      vertex = Math.floorMod(vertex + step, vertices);
    }
  }

  private double remoteness(int of) {
    double east = x - line.x(of);
    double north = y - line.y(of);
    return east * east + north * north;
  }

  private double along() {
    double heading = line.heading(vertex);
    double past =
        (x - line.x(vertex)) * FastMath.cos(heading) + (y - line.y(vertex)) * FastMath.sin(heading);
    return rounds * line.length() + line.distance(vertex) + past;
  }

  /** Either way round; 0 if the flight never started. */
  double laps() {
    return vertex < 0 ? 0 : Math.abs(along() - first) / line.length();
  }
}
