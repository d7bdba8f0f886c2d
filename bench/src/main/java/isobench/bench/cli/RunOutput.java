package isobench.bench.cli;

import isobench.bench.flight.Flight;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.run.FlightProgress;
import isobench.bench.study.run.RecordedRun;
import java.util.List;
import java.util.function.Supplier;

/** What the terminal shows of one recorded flight: a progress bar, then a few lines. */
final class RunOutput {
  private RunOutput() {}

  /** Adds a progress bar to {@code flight}, flies it through {@code run}, and gives the status. */
  static int fly(Flight flight, boolean json, Supplier<RecordedRun> run) {
    RecordedRun done;
    try (CtrlC unused = new CtrlC();
        Progress progress = new Progress()) {
      flight.observer(new FlightProgress(flight.scenario(), progress::show));
      flight.warmUpWith(
          () -> List.of(new FlightProgress(flight.scenario(), Progress.discarding()::show)));
      done = run.get();
    }
    if (json) {
      StandardOutput.stream().print(done.summary().pretty());
    } else {
      RunLines.of(done).stream().map(Words::printable).forEach(StandardOutput.stream()::println);
    }
    return Status.of(done.result());
  }
}
