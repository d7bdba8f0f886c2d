package isobench.bench.cli;

import isobench.bench.flight.Flight;
import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.campaign.Campaign;
import isobench.bench.study.campaign.CampaignRunner;
import isobench.bench.study.campaign.Findings;
import isobench.bench.study.campaign.RunDispatcher;
import isobench.bench.study.run.RunRecorder;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    name = "campaign",
    description = {
      "Fly many runs with varied keys, and report the pass rate, the worst runs and what matters.",
      "If it is stopped, the same command goes on from where it was."
    },
    footer = {
      "%nExamples:",
      "  isobench campaign scatter-fixed-wing",
      "  isobench campaign scatter-fixed-wing --run 17",
      "  isobench examples scatter-crazyflie > mine.yaml"
    })
final class CampaignCommand implements Callable<Integer> {
  /** The options that change no row, and so are left out of the commands in a report. */
  private static final Set<String> INCIDENTAL = Set.of("--jobs", "--restart", "--json", "--junit");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A campaign file, or scatter-fixed-wing or scatter-crazyflie.")
  private String file = "";

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out/NAME).")
  private @Nullable Path out;

  @Mixin private Jobs jobs = new Jobs();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Override runs, seed, sampling, require.pass_rate, require.confidence or a scenario key,"
              + " which then no longer varies. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--run",
      paramLabel = "N",
      description = "Fly only this row again, with its full report, into DIR/run-N.")
  private @Nullable Integer run;

  @Option(names = "--restart", description = "Discard the rows that DIR holds, and fly them all.")
  private boolean restart;

  @Option(names = "--json", description = "Print the summary as JSON.")
  private boolean json;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML too.")
  private @Nullable Path junit;

  @Mixin private ControllerOptions controller = new ControllerOptions();
  @Mixin private AutopilotOption autopilot = new AutopilotOption();

  @Override
  public Integer call() {
    int threads = jobs.threads();
    Campaign campaign =
        Campaign.load(
            file, assignments, document -> controller.applyTo(autopilot.applyTo(document)));
    Path folder = out != null ? out : OutputFolder.defaultFor(campaign.name());
    if (run != null) {
      return flyAgain(campaign, run, folder);
    }
    if (junit != null) {
      OutputFile.prepare(junit);
    }
    RunDispatcher dispatcher = RunDispatcher.find(campaign, threads);
    Findings findings;
    try (CtrlC unused = new CtrlC();
        CampaignProgress progress = new CampaignProgress(campaign.size())) {
      findings =
          new CampaignRunner(campaign, dispatcher, progress).fly(folder, restart, repeatable());
    }
    if (junit != null) {
      findings.junit().write(junit);
    }
    if (json) {
      StandardOutput.stream().print(findings.summary().pretty());
    } else {
      findings.lines().stream().map(Words::printable).forEach(StandardOutput.stream()::println);
    }
    return findings
        .stopped()
        .map(cause -> Status.complain(Status.BROKE, cause))
        .orElse(findings.passed() ? Status.PASSED : Status.FAILED);
  }

  private int flyAgain(Campaign campaign, int row, Path folder) {
    if (restart || junit != null) {
      throw new BadInput("--run flies one row, and takes neither --restart nor --junit");
    }
    Scenario scenario = campaign.scenarioOf(row, folder);
    Flight flight = new Flight(scenario);
    Path own = folder.resolve("run-" + row);
    return RunOutput.fly(flight, json, () -> RunRecorder.fly(flight, own, repeatable()));
  }

  private String repeatable() {
    return "isobench campaign " + Words.shellWord(file) + TypedCommand.optionsBut(INCIDENTAL, spec);
  }
}
