package isobench.bench.cli;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.run.RecordedRun;
import java.util.function.Supplier;

/** What the terminal shows of one recorded flight: a progress bar, then a few lines. */
final class RunOutput {
  private RunOutput() {}

  /** Adds a progress bar to {@code flight}, flies it through {@code run}, and gives the status. */
  static int fly(Flight flight, boolean json, Supplier<RecordedRun> run) {
    RecordedRun done;
    try (CtrlC unused = new CtrlC();
        Progress progress = new Progress()) {
      flight.observer(new Bar(progress, flight.scenario().durationNs()));
      done = run.get();
    }
    if (json) {
      StandardOutput.stream().print(done.summary().pretty());
    } else {
      RunLines.of(done).stream().map(Words::printable).forEach(StandardOutput.stream()::println);
    }
    return Status.of(done.result());
  }

  /** Draws on the recorder's thread, never on the loop's. */
  private static final class Bar implements FlightObserver {
    private final Progress progress;
    private final long durationNs;
    private long timeNs;
    private double error;

    Bar(Progress progress, long durationNs) {
      this.progress = progress;
      this.durationNs = durationNs;
    }

    @Override
    public void sampled(Row row) {
      timeNs = row.timeNs;
      error = row.error;
    }

    @Override
    public void flush() {
      progress.show(
          (double) timeNs / (double) durationNs,
          () ->
              Words.time(timeNs)
                  + " of "
                  + Words.time(durationNs)
                  + ", error "
                  + Words.number(error));
    }
  }
}
