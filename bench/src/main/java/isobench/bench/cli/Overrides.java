package isobench.bench.cli;

import isobench.bench.scenario.document.Document;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --set} and {@code --autopilot}, which every command that reads a scenario takes. */
final class Overrides {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a scenario key, as in link.delay=50ms. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private AutopilotOption autopilot = new AutopilotOption();

  Document applyTo(Document document) {
    return autopilot.applyTo(document.with(assignments));
  }
}
