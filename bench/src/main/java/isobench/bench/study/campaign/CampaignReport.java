package isobench.bench.study.campaign;

import isobench.bench.output.report.Bars;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Table;
import isobench.bench.output.report.Tone;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A campaign's report.html. */
final class CampaignReport {
  /** The table of worst runs has room for the values of so many keys. */
  private static final int KEYS_SHOWN = 4;

  private final Findings findings;
  private final Campaign campaign;
  private final RowStatistics statistics;
  private final Page page;

  /** The varied keys by their place in the file, the one that matters most first. */
  private final List<Integer> ranked;

  private CampaignReport(Findings findings) {
    this.findings = findings;
    campaign = findings.campaign;
    statistics = findings.statistics;
    page = new Page(campaign.name());
    List<String> keys = campaign.runs.variations().stream().map(Variation::key).toList();
    ranked = statistics.influences().stream().map(each -> keys.indexOf(each.key())).toList();
  }

  static String html(Findings findings) {
    return new CampaignReport(findings).html();
  }

  private String html() {
    page.verdict(tone(), findings.word(), findings.reason());
    findings.stopped().ifPresent(page::note);
    findings.notes().forEach(page::note);
    Boundary boundary = new Boundary(campaign, statistics.axes);
    page.facts(facts(boundary));
    if (!ranked.isEmpty() && statistics.rows() > 0) {
      map(boundary);
      influences();
    }
    worst();
    causes();
    page.heading("What was flown").command(findings.command);
    return page.listing("The scenario, with each varied key at its middle", scenario()).html();
  }

  private Tone tone() {
    return switch (findings.word()) {
      case "PASS" -> Tone.GOOD;
      case "FAIL" -> Tone.BAD;
      case "DONE" -> Tone.PLAIN;
      default -> Tone.WARN;
    };
  }

  private String scenario() {
    return campaign.nominal.document().with("seed", "").toYaml();
  }

  private Map<String, String> facts(Boundary boundary) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("passed", Integer.toString(statistics.count(RunRow.Ending.PASSED)));
    facts.put("missed a requirement", Integer.toString(statistics.count(RunRow.Ending.FAILED)));
    facts.put("broke off", Integer.toString(statistics.count(RunRow.Ending.BROKE)));
    facts.put("values refused", Integer.toString(statistics.count(RunRow.Ending.REFUSED)));
    facts.put("plant", campaign.nominal.vehicle().description());
    facts.put("controller", campaign.nominal.connection().where().text());
    facts.put("sampling", Words.spelling(campaign.plan.method) + ", seed " + campaign.plan.seed);
    boundary
        .nominal()
        .map(middle -> Words.quantity(middle.totalMargin(), Dimension.TIME))
        .ifPresent(margin -> facts.put("round trip borne at the middle, predicted", margin));
    return facts;
  }

  private void map(Boundary boundary) {
    String sampled =
        campaign.size() > PassMap.MOST_POINTS
            ? "The points are an even sample of the runs. "
            : "Each point is a run. ";
    Json data =
        statistics
            .map
            .json(boundary)
            .put("ranked", ranked)
            .put("command", findings.command)
            .put("sampling", sampled);
    page.heading("Where it fails").data("pairs", data).script("/isobench/campaign/pairs.js");
  }

  private void influences() {
    Bars bars = new Bars("Share of the variance in headroom that each key explains alone", "%");
    Table table = new Table("key", "worst at", "best at");
    for (Influence influence : statistics.influences()) {
      bars.bar(influence.key(), (double) Math.round(100 * influence.share()));
      table.row(influence.key(), influence.worst(), influence.best());
    }
    bars.caption(
        "Headroom is what a run has to spare on its tightest requirement. What the bars leave"
            + " unexplained comes from keys acting together, and from each run's own seed.");
    page.heading("What matters most").charts(bars).table(table);
  }

  private void worst() {
    if (statistics.worst().isEmpty()) {
      return;
    }
    List<Variation> varied = campaign.runs.variations();
    List<Integer> shown = ranked.stream().limit(KEYS_SHOWN).toList();
    List<String> columns = new ArrayList<>(List.of("run"));
    shown.forEach(key -> columns.add(varied.get(key).key()));
    columns.add("result");
    Table table = new Table(columns.toArray(String[]::new));
    table.numeric(
        IntStream.rangeClosed(1, shown.size())
            .filter(column -> statistics.axes.get(shown.get(column - 1)).isContinuous())
            .toArray());
    for (RunRow row : statistics.worst()) {
      List<String> cells = new ArrayList<>(List.of(Integer.toString(row.run())));
      shown.forEach(key -> cells.add(varied.get(key).inWords(row.value(key))));
      cells.add(Findings.inWords(row));
      table.row(row.passed() ? Tone.GOOD : Tone.BAD, cells.toArray(String[]::new));
    }
    page.heading("The worst runs").table(table);
    page.paragraph("This flies the worst again, with its full report. Any run's number works.");
    page.command(findings.again(statistics.worst().get(0)));
  }

  private void causes() {
    Table table = new Table("runs", "ending", "first", "its reason").numeric(0, 2);
    for (RowStatistics.Cause cause : statistics.causes()) {
      RunRow first = cause.first();
      table.row(
          Integer.toString(cause.runs()),
          Words.spelling(first.ending()),
          "run " + first.run(),
          first.reason());
    }
    if (!statistics.causes().isEmpty()) {
      page.heading("Why runs failed").table(table);
    }
  }
}
