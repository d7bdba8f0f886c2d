package isobench.bench.cli;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.Route;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --json}, and the printing that margin, analyze and tune share. */
final class AnalysisOutput {
  @Option(names = "--json", description = "Print the findings as JSON, in SI units.")
  private boolean asJson;

  /** Prints one of the two forms, and gives the status. */
  int print(boolean passed, List<String> lines, Json json) {
    if (asJson) {
      StandardOutput.stream().print(json.pretty());
    } else {
      lines.stream().map(Words::printable).forEach(StandardOutput.stream()::println);
    }
    return passed ? Status.PASSED : Status.FAILED;
  }

  /** Says that the scenario has no isoline to examine. */
  int printNoRoute(Scenario scenario) {
    String why = Route.whyNone(scenario);
    return print(
        false,
        List.of("UNFLYABLE " + scenario.name() + ": " + why),
        new Json().put("name", scenario.name()).put("stable", false).put("reason", why));
  }
}
