package isobench.bench.study.regression;

import isobench.bench.flight.Flight;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.regression.CheckFinding.BaselineState;
import isobench.bench.study.run.RecordedRun;
import isobench.bench.study.run.RunRecorder;
import isobench.plants.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** One scenario of a suite: reads its baseline, flies it, and records a new one if asked to. */
final class ScenarioCheck {
  private final Entry entry;
  private final Scenario scenario;
  private final CheckOptions options;
  private final Optional<Baseline> old;

  ScenarioCheck(Entry entry, Scenario scenario, CheckOptions options) {
    this.entry = entry;
    this.scenario = scenario;
    this.options = options;
    if (options.record() && entry.baseline().isEmpty()) {
      throw new BadInput(
          "a built-in example has no folder for a baseline; save it with 'isobench examples %s > %s.yaml'"
              .formatted(entry.source(), entry.source()));
    }
    old = entry.baseline().filter(Files::exists).flatMap(this::read);
  }

  /** One that cannot be read, as after a merge conflict, can still be recorded afresh. */
  private Optional<Baseline> read(Path file) {
    try {
      return Optional.of(BaselineFile.read(file));
    } catch (BadInput unreadable) {
      if (options.record()) {
        return Optional.empty();
      }
      throw unreadable;
    }
  }

  CheckFinding fly(Path folder, String command) {
    long startNs = System.nanoTime();
    Checkpoints atOldTimes =
        new Checkpoints(
            old.stream().flatMap(it -> it.path().stream()).mapToLong(Checkpoint::timeNs));
    Checkpoints atOwnTimes = Checkpoints.spreadOver(scenario);
    CheckVerdict verdict = new CheckVerdict(scenario, options, old, atOldTimes);
    Flight flight = new Flight(scenario).observer(atOldTimes).observer(atOwnTimes);
    RecordedRun run = RunRecorder.fly(flight, folder, command, verdict);
    if (verdict.state == BaselineState.RECORDED) {
      Baseline baseline = Baseline.of(run.result(), atOwnTimes.taken(), toleranceToRecord());
      BaselineFile.write(baseline, entry.baseline().orElseThrow());
    }
    double seconds = (double) (System.nanoTime() - startNs) / 1e9;
    Json json = new Json().put("folder", folder).put("summary", run.summary());
    return new CheckFinding(
        entry.source(),
        verdict.standing,
        verdict.reason,
        CheckLines.of(run, verdict, entry, options),
        verdict.state,
        seconds,
        json);
  }

  private double toleranceToRecord() {
    boolean repeatable = Baseline.isRepeatable(scenario);
    double usual = repeatable ? Baseline.LOCKSTEP_TOLERANCE : Baseline.WALL_CLOCK_TOLERANCE;
    Optional<Baseline> alike = old.filter(baseline -> baseline.repeatable() == repeatable);
    return options.tolerance().orElse(alike.map(Baseline::tolerance).orElse(usual));
  }
}
