package isobench.bench.cli;

import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.preflight.Clearance;
import isobench.bench.study.preflight.Preflight;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "preflight",
    description = "Make every check before a flight, and say GO or NO-GO.",
    footer = {
      "%nExits 0 for go and 1 for no-go, or 3 if it was stopped before its end.",
      "%nExamples:",
      "  isobench preflight pm25-pms5003",
      "  isobench preflight mine.yaml --controller serial:/dev/ttyUSB0",
      "  isobench preflight mine.yaml --set preflight.scatter.wind=8m/s"
    })
final class PreflightCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ScenarioArgument argument = new ScenarioArgument();
  @Mixin private ControllerOptions controller = new ControllerOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: out/NAME-preflight).")
  private @Nullable Path out;

  @Mixin private Jobs jobs = new Jobs();

  @Option(names = "--json", description = "Print the summary as JSON.")
  private boolean json;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML too.")
  private @Nullable Path junit;

  @Override
  public Integer call() {
    int threads = jobs.threads();
    Scenario scenario = Scenario.of(controller.applyTo(argument.document()));
    Path folder =
        out != null ? out : Path.of(OutputFolder.defaultFor(scenario.name()) + "-preflight");
    Clearance clearance;
    try (CtrlC unused = new CtrlC()) {
      try (LoggedProgress progress = new LoggedProgress()) {
        Preflight preflight = new Preflight(scenario, threads, progress);
        if (junit != null) {
          OutputFile.prepare(junit);
        }
        clearance = preflight.fly(folder, TypedCommand.command(spec));
      }
      if (junit != null) {
        clearance.junit().write(junit);
      }
      if (json) {
        StandardOutput.stream().print(clearance.json().pretty());
      } else {
        clearance.lines().stream().map(Words::printable).forEach(StandardOutput.stream()::println);
      }
    }
    return clearance
        .stopped()
        .map(cause -> Status.complain(Status.BROKE, cause))
        .orElse(clearance.isGo() ? Status.PASSED : Status.FAILED);
  }
}
