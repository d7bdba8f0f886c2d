package isobench.bench.study.run;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;

/** Tells how far a recorded flight has got, on the recorder's thread and never on the loop's. */
public final class FlightProgress implements FlightObserver {
  private final ProgressListener listener;
  private final long durationNs;
  private long timeNs;
  private double error;

  public FlightProgress(Scenario scenario, ProgressListener listener) {
    this.listener = listener;
    durationNs = scenario.durationNs();
  }

  @Override
  public void sampled(Row row) {
    timeNs = row.timeNs;
    error = row.error;
  }

  @Override
  public void flush() {
    listener.advanced(
        (double) timeNs / (double) durationNs,
        () ->
            Words.time(timeNs)
                + " of "
                + Words.time(durationNs)
                + ", error "
                + Words.number(error));
  }
}
