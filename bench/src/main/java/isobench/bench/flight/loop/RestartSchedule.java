package isobench.bench.flight.loop;

import isobench.bench.scenario.Faults;

/** The restarts of the controller that a scenario's faults ask for, in the order of their times. */
public final class RestartSchedule {
  private final long[] timesNs;
  private int next;

  public RestartSchedule(Faults faults) {
    timesNs =
        faults.schedule().stream()
            .filter(Faults.Scheduled::restartsController)
            .mapToLong(fault -> fault.window().fromNs())
            .sorted()
            .toArray();
  }

  /** Whether one has come due since the last call, for a sample that arrives at this plant time. */
  public boolean takeDue(long plantNs) {
    int before = next;
    while (next < timesNs.length && timesNs[next] <= plantNs) {
      next++;
    }
    return next > before;
  }
}
