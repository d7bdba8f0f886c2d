package isobench.bench.study.regression;

import isobench.bench.flight.verdict.Check;
import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.regression.CheckFinding.Standing;
import isobench.bench.study.run.RecordedRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A check's details, for a terminal. */
final class CheckLines {
  private static final TextTable ROWS = new TextTable(0, 10);

  private CheckLines() {}

  static List<String> of(RecordedRun run, CheckVerdict verdict, Entry entry, CheckOptions options) {
    List<String> lines = new ArrayList<>();
    for (Check check : run.result().checks()) {
      String margin = Words.quantity(check.margin(), check.requirement().figure().dimension());
      lines.add(
          ROWS.row(
              check.passed() ? "met" : "not met",
              "%s: %s, %s"
                      .formatted(
                          check.requirement().name(), check.measured(), check.requirement().limit())
                  + (Double.isFinite(check.margin()) ? ", margin " + margin : "")));
    }
    baselineLine(verdict, entry, options).ifPresent(line -> lines.add(ROWS.row("baseline", line)));
    if (verdict.comparison != null) {
      verdict.comparison.moved().forEach(shift -> lines.add(ROWS.row("moved", shift.sentence())));
    }
    run.notes().forEach(note -> lines.add(ROWS.row("note", note)));
    if (verdict.standing != Standing.PASS) {
      lines.add(ROWS.row("report", run.folder().resolve(RecordedRun.REPORT)));
    }
    return lines;
  }

  private static Optional<String> baselineLine(
      CheckVerdict verdict, Entry entry, CheckOptions options) {
    String file = entry.baseline().map(Path::toString).orElse("");
    return switch (verdict.state) {
      case MATCHED -> Optional.ofNullable(verdict.comparison).map(Comparison::agreement);
      case MOVED -> Optional.of("differs from " + file + "; if that is meant, add --record");
      case MISSING ->
          Optional.of(
              file.isEmpty() ? "none, for a built-in example" : "missing; --record writes " + file);
      case RECORDED -> Optional.of("recorded in " + file);
      case UNUSED ->
          Optional.of("not recorded, since the flight did not come out as expected")
              .filter(line -> options.record());
    };
  }
}
