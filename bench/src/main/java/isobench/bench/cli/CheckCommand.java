package isobench.bench.cli;

import isobench.bench.output.files.OutputFile;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.regression.CheckFinding;
import isobench.bench.study.regression.CheckFinding.Standing;
import isobench.bench.study.regression.CheckOptions;
import isobench.bench.study.regression.Suite;
import isobench.bench.study.regression.SuiteResults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Fly scenarios against their requirements and their recorded baselines.",
    footer = {
      "%nExamples:",
      "  isobench check scenarios --record",
      "  isobench check scenarios --controller spawn --junit out/results.xml"
    })
final class CheckCommand implements Callable<Integer> {
  /** These have no bearing on how one scenario comes out. */
  private static final Set<String> NOT_REPEATED =
      Set.of("--record", "--strict", "--junit", "--out", "--jobs", "--json");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Scenario files, folders of them, or built-in examples.")
  private List<String> paths = new ArrayList<>();

  @Option(names = "--record", description = "Write a baseline beside each scenario that passes.")
  private boolean record;

  @Option(names = "--strict", description = "Fail a scenario that has no baseline.")
  private boolean strict;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "Use this in place of each baseline's own, as in 0.5%%.")
  private @Nullable String tolerance;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where each run's folder goes (default: out/check).")
  private Path out = Path.of("out", "check");

  @Mixin private Overrides overrides = new Overrides();
  @Mixin private ControllerOptions controller = new ControllerOptions();
  @Mixin private Jobs jobs = new Jobs();

  @Option(names = "--json", description = "Print the results as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    OptionalDouble share =
        tolerance == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(CheckOptions.parseTolerance(tolerance));
    CheckOptions options = new CheckOptions(record, strict, share);
    int threads = jobs.threads();
    Suite suite = new Suite(paths, document -> controller.applyTo(overrides.applyTo(document)));
    if (junit != null) {
      OutputFile.prepare(junit);
    }
    suite.passedOver().forEach(line -> print("SKIP " + line));
    SuiteResults results = new SuiteResults(suite);
    String repeated = TypedCommand.optionsBut(NOT_REPEATED, spec);
    try (CtrlC unused = new CtrlC();
        Progress progress = new Progress()) {
      try {
        suite.check(
            options,
            threads,
            out,
            source -> "isobench check " + Words.shellWord(source) + repeated,
            finding -> show(finding, results, progress));
      } finally {
        if (junit != null) {
          results.junit().write(junit);
        }
      }
    }
    StandardOutput.stream().print(json ? results.json().pretty() : results.line() + "\n");
    return switch (results.worst()) {
      case PASS -> Status.PASSED;
      case FAIL -> Status.FAILED;
      case BROKE -> Status.BROKE;
      case ERROR -> Status.BAD_INPUT;
    };
  }

  private void show(CheckFinding finding, SuiteResults results, Progress progress) {
    results.add(finding);
    progress.close(); // clears its line
    print(finding.headline());
    finding.details().forEach(line -> print("  " + line));
    if (finding.standing() == Standing.BROKE || finding.standing() == Standing.ERROR) {
      boolean named = finding.reason().startsWith(finding.source());
      Status.complain(Status.BROKE, (named ? "" : finding.source() + ": ") + finding.reason());
    }
    progress.show(results.progress(), results::line);
  }

  private void print(String line) {
    if (!json) {
      StandardOutput.stream().println(Words.printable(line));
    }
  }
}
