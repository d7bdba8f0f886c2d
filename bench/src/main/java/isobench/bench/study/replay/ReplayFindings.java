package isobench.bench.study.replay;

import isobench.bench.flight.loop.Observers;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.FlightMeter;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.log.LogEnding;
import isobench.bench.output.log.LogReader;
import isobench.bench.output.report.Overlay;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.report.Table;
import isobench.bench.output.report.Track;
import isobench.bench.output.text.Json;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.run.RunExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a replay beside its log, in the verdict, the notes, the summary and the report. */
final class ReplayFindings implements RunExtension {
  /** Both flights, where they are worth showing together. */
  private record Pair(Result recorded, Track track, Result replayed) {
    List<Figure> figures() {
      return Figure.WINDOWED.stream().filter(replayed.figures()::containsKey).toList();
    }
  }

  private final LogScan scan;
  private final LoggedScenario logged;
  private final RowDifferences differences;
  private final boolean newController;
  private @Nullable Pair pair;

  ReplayFindings(
      LogScan scan, LoggedScenario logged, RowDifferences differences, boolean newController) {
    this.scan = scan;
    this.logged = logged;
    this.differences = differences;
    this.newController = newController;
  }

  Optional<String> warning() {
    String extent =
        "it holds %s of %s"
            .formatted(Words.time(scan.flownNs()), Words.time(logged.scenario().durationNs()));
    boolean unexplained = endsEarly() && scan.ending().flatMap(LogEnding::broke).isEmpty();
    return scan.flaw()
        .or(() -> unexplained ? Optional.of("ends early") : Optional.empty())
        .map(flaw -> scan.file() + ": the log " + flaw + "; " + extent);
  }

  private boolean endsEarly() {
    return scan.flownNs() + scan.header().periodNs() <= logged.scenario().durationNs();
  }

  /** A replay that nobody changed, and that differs all the same, fails. */
  @Override
  public Result judge(Result flown) {
    if (newController || differences.rows() > 0) {
      pair = besideLog(flown);
    }
    if (differences.rows() == 0 || newController || !logged.edited().isEmpty()) {
      return flown;
    }
    String label = "number of rows that differ from the log";
    return flown.checkedFirst(Check.ofCount("max_rows_differing", label, differences.rows()));
  }

  private Pair besideLog(Result flown) {
    FlightMeter meter = new FlightMeter(logged.scenario(), true);
    Track track = new Track();
    try (LogReader log = new LogReader(scan.file())) {
      log.playAll(new Observers(List.of(meter, track)));
    }
    // Only its tracking figures are used, and they do not depend on how it ended.
    return new Pair(
        meter.result(Outcome.neverStarted(RunBroke.interrupted()), Map.of()), track, flown);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(logged.notes());
    warning().ifPresent(notes::add);
    String how = newController ? "the delays and losses of " : "the commands of ";
    if (logged.scenario().vehicle().arduPlane().filter(it -> it.setup().isRecorded()).isPresent()) {
      how = "the commands and servo outputs of ";
    }
    notes.add("flown with " + how + scan.file() + ": " + differences.sentence());
    if (differences.rows() > 0 && !scan.header().version().equals(Version.CURRENT)) {
      notes.add(
          "isobench %s wrote the log, and this is %s"
              .formatted(scan.header().version(), Version.CURRENT));
    }
    String misreading = logged.scenario().site().misreading();
    if (differences.rows() > 0
        && scan.header().version().equals(Version.FIRST)
        && !misreading.isEmpty()) {
      notes.add("the cause: " + misreading);
    }
    if (newController || differences.rows() > 0) {
      scan.ending()
          .flatMap(LogEnding::broke)
          .ifPresent(cause -> notes.add("the log ends where its run broke: " + cause));
    }
    if (pair != null) {
      notes.add("recorded -> replayed: " + tracking(pair));
    }
    return notes;
  }

  private static String tracking(Pair both) {
    return Stream.of(Figure.MAX_ABS_ERROR, Figure.RMS_ERROR, Figure.COMMAND_SWING)
        .map(
            figure ->
                "%s %s -> %s"
                    .formatted(
                        figure.label(), both.recorded.shown(figure), both.replayed.shown(figure)))
        .collect(Collectors.joining(", "));
  }

  @Override
  public void summarise(Json summary) {
    summary
        .put("replay.log", scan.file())
        .put("replay.commands", newController ? "new" : "recorded")
        .put("replay.cut_short", scan.flaw().isPresent())
        .put("replay.identical", differences.rows() == 0);
    if (endsEarly()) {
      summary.put("completed", false);
    }
    if (differences.rows() > 0) {
      summary
          .put("replay.differs_from", (double) differences.firstNs() / 1e9)
          .put("replay.max_separation", differences.farthest());
    }
    if (pair != null) {
      for (Figure figure : pair.figures()) {
        summary.put("replay.recorded." + figure.key(), pair.recorded.figure(figure));
      }
    }
  }

  @Override
  public void illustrate(RunReport report) {
    if (pair != null) {
      Table table = new Table("Figure", "Recorded", "Replayed").titled("Beside the log");
      for (Figure figure : pair.figures()) {
        table.row(figure.label(), pair.recorded.shown(figure), pair.replayed.shown(figure));
      }
      report.overlay(Overlay.of("recorded", pair.track)).table(table.numeric(1, 2));
    }
  }
}
