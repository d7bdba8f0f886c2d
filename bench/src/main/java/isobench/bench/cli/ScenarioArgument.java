package isobench.bench.cli;

import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The SCENARIO of a command that takes one, with its overrides. */
final class ScenarioArgument {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A YAML file, or the name of a built-in example.")
  private String name = "";

  @Mixin private Overrides overrides = new Overrides();

  /** Its document, with {@code --set} applied. */
  Document document() {
    return overrides.applyTo(ScenarioFiles.open(name));
  }
}
