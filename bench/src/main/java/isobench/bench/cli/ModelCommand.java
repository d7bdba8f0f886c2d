package isobench.bench.cli;

import isobench.bench.scenario.PlantNumbers;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.plants.catalog.Catalog;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "model",
    description = "Print a scenario with every number of its airframe and servos, to edit and fly.",
    footer = {"%nExample:", "  isobench model x8 > mine.yaml"})
final class ModelCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description = "A model such as x8, an example, or a scenario file.")
  private String name = "";

  @Mixin private final Overrides overrides = new Overrides();

  @Override
  public Integer call() {
    Scenario scenario = Scenario.of(overrides.applyTo(document()));
    PlantNumbers numbers = PlantNumbers.of(scenario);
    if (numbers.airframeKeys().isEmpty()) {
      throw new BadInput(
          "%s: a %s plant has no airframe; the models are %s"
              .formatted(
                  Words.printable(name),
                  scenario.vehicle().type(),
                  Catalog.TYPES.stream()
                      .flatMap(type -> Catalog.models(type).stream())
                      .collect(Collectors.joining(", "))));
    }
    StandardOutput.stream()
        .println("# SI units and radians. docs/plant-parameters.md explains each key.");
    StandardOutput.stream().print(numbers.writtenInto(scenario.documentIn(Path.of(""))).toYaml());
    return Status.PASSED;
  }

  /** A model with no example of its own flies that of its type. */
  private Document document() {
    for (String type : Catalog.TYPES) {
      if (Catalog.models(type).contains(name) && !ScenarioFiles.exampleNames().contains(name)) {
        return ScenarioFiles.open(type).with("plant.model", name).with("name", name);
      }
    }
    return ScenarioFiles.open(name);
  }
}
