package isobench.bench.study.replay;

import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.Signal;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import isobench.plants.Maths;

/** Where a replay's rows differ from the log's, in any bit. */
final class RowDifferences {
  private final Signal[] signals = Signal.logged();
  private long rows;
  private long firstNs;
  private double farthest; // m

  void compare(Row logged, Row flown) {
    boolean same = true;
    for (Signal signal : signals) {
      // The distance is no part of the flight, and depends on how finely a release searches.
      boolean absent = signal.isOptional() && Double.isNaN(signal.of(logged));
      same &=
          signal == Signal.DISTANCE
              || absent
              || Double.compare(signal.of(logged), signal.of(flown)) == 0;
    }
    if (!same) {
      firstNs = rows++ == 0 ? flown.timeNs : firstNs;
      double east = flown.truth.x - logged.truth.x;
      double north = flown.truth.y - logged.truth.y;
      farthest = Math.max(farthest, Maths.length(east, north));
    }
  }

  /** How many rows differ. */
  long rows() {
    return rows;
  }

  long firstNs() {
    return firstNs;
  }

  /** The largest distance between the two paths at one instant (m). */
  double farthest() {
    return farthest;
  }

  String sentence() {
    return rows == 0
        ? "every row is the same as in the log, bit for bit"
        : "it differs from the log from %s on, and the paths are up to %s apart"
            .formatted(Words.time(firstNs), Words.quantity(farthest, Dimension.LENGTH));
  }
}
