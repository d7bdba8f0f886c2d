package isobench.bench.cli;

import isobench.bench.output.files.OutputFile;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.tuning.Tuner;
import isobench.bench.study.tuning.Tuning;
import isobench.bench.study.tuning.TuningJson;
import isobench.bench.study.tuning.TuningText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "tune",
    description = "Pick gains and a filter for the scenario's plant, field, sensor and link.",
    footer = {
      "%nThe scenario needs no gains yet. If none can work it exits 1, writes nothing,",
      "and names what binds, with a setting that it has tried.",
      "%nExamples:",
      "  isobench tune pm25 --set link.delay=1s --write tuned.yaml",
      "  isobench tune fixed-wing --set sensor.noise=0.01 --reserve 500ms"
    })
final class TuneCommand implements Callable<Integer> {

  @Mixin private ScenarioArgument argument = new ScenarioArgument();

  @Option(
      names = "--write",
      paramLabel = "FILE",
      description = "Where to write the tuned scenario.")
  private @Nullable Path file;

  @Option(
      names = "--reserve",
      paramLabel = "TIME",
      description =
          "More round trip that the loop must still bear (default: its own lag and delay).")
  private @Nullable String reserve;

  @Option(
      names = "--phase-margin",
      paramLabel = "ANGLE",
      description = "The least phase margin to keep (default: 30deg).")
  private @Nullable String phaseMargin;

  @Mixin private Jobs jobs = new Jobs();
  @Mixin private AnalysisOutput output = new AnalysisOutput();

  /** A remedy's flags are added to a command that may have them already. */
  @Spec
  void letTheLastValueWin(CommandSpec spec) {
    spec.parser().overwrittenOptionsAllowed(true);
  }

  @Override
  public Integer call() {
    Tuner tuner = Tuner.of(argument.document()).threads(jobs.threads());
    if (reserve != null) {
      tuner.reserve(reserve);
    }
    if (phaseMargin != null) {
      tuner.phaseMargin(phaseMargin);
    }
    Optional<Path> target = Optional.ofNullable(file);
    target.ifPresent(OutputFile::prepare);
    Tuning tuning;
    try (Progress progress = new Progress()) {
      tuning = tuner.progress((share, stage) -> progress.show(share, () -> stage)).tune();
    }
    List<String> lines = new ArrayList<>(TuningText.of(tuning));
    Json json = TuningJson.of(tuning);
    Optional<Scenario> tuned = tuning.tuned();
    if (tuned.isPresent() && target.isPresent()) {
      String path = target.get().toString();
      OutputFile.replace(target.get(), tuned.get().documentIn(folderOf(target.get())).toYaml());
      lines.addAll(List.of("", "Written. Fly it with: isobench run " + Words.shellWord(path)));
      json.put("written", path);
    } else if (tuned.isPresent()) {
      lines.addAll(List.of("", "Add --write FILE to keep it."));
    }
    return output.print(tuned.isPresent(), lines, json);
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling("");
  }
}
