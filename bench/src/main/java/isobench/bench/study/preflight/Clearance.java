package isobench.bench.study.preflight;

import isobench.bench.output.files.JunitXml;
import isobench.bench.output.text.Json;
import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What came of a preflight, finished or not, as lines, JSON and JUnit XML. */
public final class Clearance {
  private static final TextTable CHECKS = new TextTable(2, 9, 14);
  private static final TextTable BULLETS = new TextTable(2, 2);

  final Scenario scenario;
  final List<StageResult> checks;
  final String scatter;
  final List<String> notTested;
  final List<String> notes;

  private final Map<Stage, Double> seconds;
  private final Optional<String> stopped;
  private final Path folder;

  Clearance(
      Scenario scenario,
      List<StageResult> checks,
      Map<Stage, Double> seconds,
      Optional<String> stopped,
      String scatter,
      List<String> notTested,
      List<String> notes,
      Path folder) {
    this.scenario = scenario;
    this.checks = checks;
    this.seconds = seconds;
    this.stopped = stopped;
    this.scatter = scatter;
    this.notTested = notTested;
    this.notes = notes;
    this.folder = folder;
  }

  /** Whether every check was made to its end, and passed. */
  public boolean isGo() {
    return stopped.isEmpty() && checks.stream().allMatch(StageResult::passed);
  }

  /** What ended it early, such as Ctrl-C or a controller that is gone. */
  public Optional<String> stopped() {
    return stopped;
  }

  String word() {
    return isGo() ? "GO" : "NO-GO";
  }

  String reason() {
    if (isGo()) {
      return "all " + checks.size() + " checks pass";
    }
    return Stream.of(
            stopped.map(cause -> "stopped (" + cause + ")"),
            named(StageResult.Ending.FAIL).map(names -> names + " failed"),
            named(StageResult.Ending.NOT_RUN).map(names -> names + " not run"))
        .flatMap(Optional::stream)
        .collect(Collectors.joining("; "));
  }

  private Optional<String> named(StageResult.Ending ending) {
    List<String> names =
        checks.stream().filter(it -> it.ending() == ending).map(it -> it.stage().label).toList();
    if (names.size() < 2) {
      return names.stream().findFirst();
    }
    int last = names.size() - 1;
    return Optional.of(String.join(", ", names.subList(0, last)) + " and " + names.get(last));
  }

  /** Each check is one line, however long, so that it can be searched for. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("%s %s: %s".formatted(word(), scenario.name(), reason()));
    checks.forEach(it -> lines.add(CHECKS.row(it.word(), it.stage().label, it.detail())));
    lines.addAll(List.of("", "Not tested"));
    notTested.forEach(line -> lines.add(BULLETS.row("-", line)));
    lines.add("");
    if (!scatter.isEmpty()) {
      lines.add(TextTable.LABELLED.row("scatter", scatter));
    }
    notes.forEach(note -> lines.add(TextTable.LABELLED.row("note", note)));
    lines.add(TextTable.LABELLED.row("report", folder.resolve(PreflightFolder.PAGE)));
    return lines;
  }

  /** What summary.json holds. Paths start from the preflight's folder. */
  public Json json() {
    return new Json()
        .put("name", scenario.name())
        .put("verdict", isGo() ? "go" : "no-go")
        .put("reason", reason())
        .put("completed", stopped.isEmpty())
        .put("checks", checks.stream().map(Clearance::json).toList())
        .put("not_tested", notTested)
        .put("scatter", scatter)
        .put("notes", notes);
  }

  private static Json json(StageResult check) {
    List<Json> failures =
        check.failures().stream()
            .map(
                it ->
                    new Json()
                        .put("name", it.name())
                        .put("reason", it.reason())
                        .put("report", it.report().orElse(null)))
            .toList();
    return new Json()
        .put("name", check.stage().label)
        .put("passed", check.passed())
        .put("outcome", Words.spelling(check.ending()))
        .put("detail", check.detail())
        .put("report", check.report().orElse(null))
        .put("failed_flights", failures);
  }

  /** A check that was not run is an error, since a server would take a skipped one for green. */
  public JunitXml junit() {
    JunitXml xml = new JunitXml();
    for (StageResult check : checks) {
      JunitXml.Ending ending =
          switch (check.ending()) {
            case PASS -> JunitXml.Ending.PASSED;
            case FAIL -> JunitXml.Ending.FAILURE;
            case NOT_RUN -> JunitXml.Ending.ERROR;
          };
      Stream<String> failures = check.failures().stream().map(it -> it.name() + ": " + it.reason());
      String detail =
          Stream.concat(Stream.of(check.detail()), failures).collect(Collectors.joining("\n"));
      xml.add(
          scenario.name(),
          check.stage().label,
          seconds.getOrDefault(check.stage(), 0.0),
          ending,
          check.detail(),
          detail);
    }
    stopped.ifPresent(
        cause -> xml.add(scenario.name(), "completed", 0, JunitXml.Ending.ERROR, cause, ""));
    return xml;
  }
}
