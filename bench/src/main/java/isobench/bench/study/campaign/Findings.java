package isobench.bench.study.campaign;

import static isobench.bench.output.text.TextTable.LABELLED;

import isobench.bench.output.files.JunitXml;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.PlantNumbers;
import isobench.bench.scenario.Vehicle;
import isobench.bench.scenario.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What came of a campaign, finished or not, as lines, JSON and JUnit XML. */
public final class Findings {
  /** Less of the variance than this is not worth naming in a line. */
  private static final double NOTABLE = 0.02;

  final Campaign campaign;
  final RowStatistics statistics;
  final String command;

  private final Path folder;
  private final int resumed;
  private final double seconds;
  private final Optional<String> stopped;
  private final RowReview.Standing standing;

  Findings(
      Campaign campaign,
      RowStatistics statistics,
      Path folder,
      String command,
      int resumed,
      double seconds,
      Optional<String> stopped,
      RowReview.Standing standing) {
    this.campaign = campaign;
    this.statistics = statistics;
    this.folder = folder;
    this.command = command;
    this.resumed = resumed;
    this.seconds = seconds;
    this.stopped = stopped;
    this.standing = standing;
  }

  /** Why it did not fly all of its runs, if it did not. */
  public Optional<String> stopped() {
    String rest =
        standing.outdated()
            ? "the same command goes on checking the %s rows of another release"
                .formatted(statistics.rows())
            : "%s of %s runs are done, and the same command flies the rest"
                .formatted(statistics.rows(), campaign.size());
    return stopped.map(cause -> cause + "; " + rest);
  }

  /** Whether this release stands by all of its runs, and they meet any pass rate required. */
  public boolean passed() {
    return stopped.isEmpty() && !standing.outdated() && campaign.goal.isMetBy(statistics.rate());
  }

  /** With no pass rate required, "PASS" would claim too much. */
  String word() {
    if (stopped.isPresent() || standing.outdated()) {
      return stopped.isPresent() ? "STOPPED" : "OUTDATED";
    }
    boolean judged = !Double.isNaN(campaign.goal.passRate());
    return !judged ? "DONE" : passed() ? "PASS" : "FAIL";
  }

  String reason() {
    PassRate rate = statistics.rate();
    if (rate.runs() == 0) {
      return "no run was finished";
    }
    return "%s of %s runs passed%s, %s (%s); %s"
        .formatted(
            rate.passed(),
            rate.runs(),
            standing.outdated() ? " under another release" : "",
            rate.percent(),
            rate.interval(campaign.goal.confidence()),
            campaign.goal.inWords());
  }

  /** The pass rate, and then the commonest failure, or else what the worst run had to spare. */
  public String inBrief() {
    return statistics.causes().stream()
        .findFirst()
        .map(cause -> inWords(cause, cause.worst()))
        .or(() -> statistics.worst().stream().map(row -> "the worst " + inWords(row)).findFirst())
        .map(more -> reason() + "; " + more)
        .orElseGet(this::reason);
  }

  /**
   * The worst run of the commonest failure. One that only just fails may do so for any small thing.
   */
  public Optional<RunRow> typicalFailure() {
    return statistics.causes().stream().map(RowStatistics.Cause::worst).findFirst();
  }

  private static String inWords(RowStatistics.Cause cause, RunRow like) {
    return "%s like run %s: %s".formatted(cause.runs(), like.run(), like.reason());
  }

  /** What the user should know besides, a line each. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(standing.account().stream().toList());
    notes.addAll(campaign.nominal.site().warnings());
    if (campaign.isTimed()) {
      notes.add("this clock measures real time, so the rows do not repeat exactly");
    }

    if (campaign.nominal.vehicle().ignoresWind()
        || (campaign.varies("wind") && !campaign.nominal.vehicle().model().feelsWind())) {
      notes.add(Vehicle.FEELS_NO_WIND);
    }
    List<String> known =
        PlantNumbers.of(campaign.nominal).airframeKeys().stream()
            .filter(key -> campaign.varies("plant.parameters." + key))
            .toList();
    if (!known.isEmpty()) {
      notes.add(
          "the autopilot knows %s, and is designed anew for each value under plant.parameters; to surprise it, vary plant.actual.%s"
              .formatted(String.join(", ", known), known.get(0)));
    }
    if (campaign.nominal.requirements().all().isEmpty()) {
      notes.add("the scenario requires nothing, so every run that reaches its end passes");
    }
    return notes;
  }

  /** How a run ended, in one line. */
  static String inWords(RunRow row) {
    if (!row.passed()) {
      return row.reason();
    }
    return row.tightest().isEmpty()
        ? "passed, with a largest error of " + Words.number(row.figure("max_abs_error"))
        : "passed, with %s%% to spare on the %s"
            .formatted(Words.number(100 * row.figure("headroom")), row.tightest());
  }

  /** A run's values, such as "link.delay 120 ms, plant.speed 0.6 m/s". */
  String valuesOf(RunRow row) {
    List<Variation> varied = campaign.runs.variations();
    return IntStream.range(0, varied.size())
        .mapToObj(key -> varied.get(key).key() + " " + varied.get(key).inWords(row.value(key)))
        .collect(Collectors.joining(", "));
  }

  /** The command that flies a row again. */
  String again(RunRow row) {
    return command + " --run " + row.run();
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("%s %s: %s".formatted(word(), campaign.name(), reason()));
    lines.add(
        LABELLED.row(
            "runs",
            "%s flown in %s s%s"
                .formatted(
                    statistics.rows() - resumed,
                    Words.number(seconds),
                    resumed > 0 ? ", after the " + resumed + " that were there" : "")));
    for (RowStatistics.Cause cause : statistics.causes().stream().limit(3).toList()) {
      lines.add(
          LABELLED.row(Words.spelling(cause.first().ending()), inWords(cause, cause.first())));
    }
    String matters =
        statistics.influences().stream()
            .filter(each -> each.share() >= NOTABLE)
            .limit(3)
            .map(each -> each.key() + " " + Math.round(100 * each.share()) + "%")
            .collect(Collectors.joining(", "));
    if (!matters.isEmpty()) {
      lines.add(LABELLED.row("matters", matters));
    }
    for (RunRow worst : statistics.worst().stream().limit(1).toList()) {
      lines.add(LABELLED.row("worst", "run " + worst.run() + ": " + inWords(worst)));
      lines.add(LABELLED.row("fly it", again(worst)));
    }
    notes().forEach(note -> lines.add(LABELLED.row("note", note)));
    lines.add(LABELLED.row("report", folder.resolve(CampaignFolder.REPORT)));
    return lines;
  }

  /** What summary.json holds. */
  public Json summary() {
    PassRate rate = statistics.rate();
    double confidence = campaign.goal.confidence();
    Map<String, Double> influence = new LinkedHashMap<>();
    statistics.influences().forEach(each -> influence.put(each.key(), each.share()));
    return new Json()
        .put("name", campaign.name())
        .put("verdict", passed() ? "pass" : "fail")
        .put("reason", stopped().orElseGet(this::reason))
        .put("completed", stopped.isEmpty() && statistics.rows() == campaign.size())
        .put("outdated", standing.outdated())
        .put("seed", campaign.plan.seed)
        .put("runs", campaign.size())
        .put("passed", rate.passed())
        .put("failed", rate.runs() - rate.passed())
        .put("broke", statistics.count(RunRow.Ending.BROKE))
        .put("refused", statistics.count(RunRow.Ending.REFUSED))
        .put("pass_rate", rate.share())
        .put("interval.confidence", confidence)
        .put("interval.lowest", rate.lowest(confidence))
        .put("interval.highest", rate.highest(confidence))
        .put("required_pass_rate", campaign.goal.passRate())
        .put("influence", influence)
        .put("worst", statistics.worst().stream().map(this::json).toList())
        .put("resumed", resumed)
        .put("wall_time", seconds)
        .put("notes", notes());
  }

  private Json json(RunRow row) {
    return new Json()
        .put("run", row.run())
        .put("verdict", row.passed() ? "pass" : "fail")
        .put("headroom", row.figure("headroom"))
        .put("reason", inWords(row))
        .put("command", again(row));
  }

  /**
   * A failed run that the pass rate allows for must not turn a build red, so it is only skipped.
   */
  public JunitXml junit() {
    JunitXml.Ending ending =
        stopped.isPresent()
            ? JunitXml.Ending.ERROR
            : passed() ? JunitXml.Ending.PASSED : JunitXml.Ending.FAILURE;
    String message = stopped().orElseGet(this::reason);
    JunitXml xml =
        new JunitXml()
            .add(
                campaign.name(), "pass rate", seconds, ending, message, String.join("\n", lines()));
    JunitXml.Ending ofRun = ending == JunitXml.Ending.FAILURE ? ending : JunitXml.Ending.SKIPPED;
    for (RunRow row : statistics.worst().stream().filter(each -> !each.passed()).toList()) {
      String detail = String.join("\n", row.reason(), valuesOf(row), again(row));
      xml.add(campaign.name(), "run " + row.run(), 0, ofRun, row.reason(), detail);
    }
    return xml;
  }
}
