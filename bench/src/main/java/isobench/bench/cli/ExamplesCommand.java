package isobench.bench.cli;

import isobench.bench.output.text.Json;
import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.ScenarioFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "examples",
    description = "List the built-in examples, or print one to start from.",
    footer = {"%nExample:", "  isobench examples circle > mine.yaml"})
final class ExamplesCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print.")
  private @Nullable String name;

  @Option(names = "--json", description = "List them as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    if (name != null) {
      StandardOutput.stream().print(ScenarioFiles.exampleText(name));
      return Status.PASSED;
    }
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (String example : ScenarioFiles.exampleNames()) {
      // An example's first line is a comment that says what it is.
      descriptions.put(
          example,
          ScenarioFiles.exampleText(example).lines().findFirst().orElseThrow().substring(2));
    }
    if (json) {
      StandardOutput.stream().print(new Json().put("examples", descriptions).pretty());
    } else {
      descriptions.forEach(
          (example, text) ->
              StandardOutput.stream().println(new TextTable(0, 22).row(example, text)));
    }
    return Status.PASSED;
  }
}
