package isobench.bench.study.preflight;

import isobench.bench.output.report.Page;
import isobench.bench.output.report.Table;
import isobench.bench.output.report.Tone;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.preflight.StageResult.FailedFlight;
import isobench.plants.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A preflight's report.html, which links those of its flights. */
final class PreflightPage {
  private PreflightPage() {}

  static String html(Clearance clearance, String command) {
    Scenario scenario = clearance.scenario;
    Page page = new Page(scenario.name() + ", preflight");
    page.verdict(clearance.isGo() ? Tone.GOOD : Tone.BAD, clearance.word(), clearance.reason());
    clearance.notes.forEach(page::note);
    page.facts(facts(scenario)).table(checks(clearance.checks));
    if (!clearance.scatter.isEmpty()) {
      page.paragraph("The campaign's scatter: " + clearance.scatter + ".");
    }
    page.heading("Not tested").table(notTested(clearance.notTested));
    if (clearance.checks.stream().anyMatch(check -> !check.failures().isEmpty())) {
      page.heading("Flights that failed").table(failures(clearance.checks));
    }
    page.heading("What was checked").command(command);
    for (StageResult check : clearance.checks) {
      if (!check.account().isEmpty()) {
        page.listing("The " + check.stage().label + " in full", String.join("\n", check.account()));
      }
    }
    return page.listing("The scenario, with its overrides", scenario.document().toYaml()).html();
  }

  private static Map<String, String> facts(Scenario scenario) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("plant", scenario.vehicle().description());
    facts.put("speed", Words.quantity(scenario.setup().speed(), Dimension.SPEED));
    facts.put("field", scenario.site().description());
    facts.put(
        "level",
        (Words.number(scenario.setup().level(), 6) + " " + scenario.site().units()).strip());
    scenario.document().text("sensor.model").ifPresent(model -> facts.put("sensor", model));
    facts.put("controller", scenario.connection().where().text());
    return facts;
  }

  private static Table checks(List<StageResult> checks) {
    Table table = new Table("check", "result", "room to spare, or what is wrong", "");
    for (StageResult check : checks) {
      Tone tone =
          switch (check.ending()) {
            case PASS -> Tone.GOOD;
            case FAIL -> Tone.BAD;
            case NOT_RUN -> Tone.WARN;
          };
      Optional<String> report =
          check
              .report()
              .or(() -> check.failures().stream().findFirst().flatMap(FailedFlight::report));
      table.linkedRow(
          tone, report, unbroken(check.stage().label), unbroken(check.word()), check.detail());
    }
    return table;
  }

  private static Table notTested(List<String> lines) {
    Table table = new Table("what", "why");
    lines.forEach(line -> table.row(line.split(": ", 2)));
    return table;
  }

  private static Table failures(List<StageResult> checks) {
    Table table = new Table("check", "flight", "why", "");
    for (StageResult check : checks) {
      for (FailedFlight flight : check.failures()) {
        table.linkedRow(
            Tone.PLAIN,
            flight.report(),
            unbroken(check.stage().label),
            unbroken(flight.name()),
            flight.reason());
      }
    }
    return table;
  }

  private static String unbroken(String words) {
    return words.replace(' ', '\u00a0');
  }
}
