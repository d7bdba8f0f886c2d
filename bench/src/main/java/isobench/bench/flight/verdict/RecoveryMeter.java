package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Requirement;

/** Times how long after a fault the error is back within its bound for good. */
final class RecoveryMeter {
  private final Requirement requirement;
  private boolean watched;
  private boolean settled = true;
  private long settledNs;

  RecoveryMeter(Requirement requirement) {
    this.requirement = requirement;
    settledNs = requirement.window().fromNs();
  }

  Requirement requirement() {
    return requirement;
  }

  void add(Row row) {
    if (requirement.window().contains(row.timeNs)) {
      boolean within = Math.abs(row.error) <= requirement.settledError();
      settledNs = within && !settled ? row.timeNs : settledNs;
      settled = within;
      watched = true;
    }
  }

  /** Infinite if the error never came back, and NaN if the flight never got this far. */
  double seconds() {
    if (!watched) {
      return Double.NaN;
    }
    return settled
        ? (double) (settledNs - requirement.window().fromNs()) / 1e9
        : Double.POSITIVE_INFINITY;
  }
}
