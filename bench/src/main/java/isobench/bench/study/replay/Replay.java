package isobench.bench.study.replay;

import isobench.bench.flight.Flight;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.FileErrors;
import isobench.bench.study.run.RecordedRun;
import isobench.bench.study.run.RunRecorder;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A recorded run, ready to fly again once: with its own commands, or with another controller's. */
public final class Replay {
  private final LogScan scan;

  private final Flight flight;
  private final ReplayFindings findings;

  /**
   * Reads a log through.
   *
   * @param log a run.mcap, or the folder that holds it
   * @param changes the user's changes to its scenario
   * @param newController whether the scenario's controller, as changed, gives the commands
   */
  public Replay(Path log, UnaryOperator<Document> changes, boolean newController) {
    scan = LogScan.of(Files.isDirectory(log) ? log.resolve(RecordedRun.LOG) : log);
    LoggedScenario logged = LoggedScenario.of(scan.file(), scan.header(), changes, newController);
    Scenario scenario = logged.scenario();
    Playback playback = new Playback(scan, scenario, newController);
    flight = new Flight(scenario).driver(playback);
    findings = new ReplayFindings(scan, logged, playback.differences(), newController);
  }

  /** The flight, for more observers. */
  public Flight flight() {
    return flight;
  }

  /** A line on a log that is cut short or damaged. */
  public Optional<String> warning() {
    return findings.warning();
  }

  /** Flies it into a folder, which must not be the log's own. */
  public RecordedRun fly(Path out, String command) {
    Path replaced = out.resolve(RecordedRun.LOG);
    try {
      if (Files.exists(replaced) && Files.isSameFile(replaced, scan.file())) {
        throw new BadInput(
            "%s: holds the log itself, which the replay would replace; choose another --out, such as %s"
                .formatted(out, out.resolve("replay")));
      }
    } catch (IOException failure) {
      throw FileErrors.unreadable(replaced, failure);
    }
    return RunRecorder.fly(flight, out, command, findings);
  }
}
