package isobench.bench.cli;

import isobench.bench.output.files.OutputFolder;
import isobench.bench.study.replay.Replay;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description = {
      "Fly a recorded run again, bit for bit, from its commands and their arrival times.",
      "With --controller, fly another controller under the same delays and losses, and show both."
    },
    footer = {
      "%nExamples:",
      "  isobench replay out/circle/run.mcap --out out/again",
      "  isobench replay out/circle --controller spawn --set controller.gains.c1=8"
    })
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "LOG", description = "A run.mcap, or its folder.")
  private Path log = Path.of("");

  @Mixin private Overrides overrides = new Overrides();
  @Mixin private ControllerOptions controller = new ControllerOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: out/NAME-replay).")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the summary as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Replay replay =
        new Replay(
            log,
            document -> controller.applyTo(overrides.applyTo(document)),
            controller.choosesController());
    replay.warning().ifPresent(line -> Status.complain(Status.PASSED, line));
    Path usual = OutputFolder.defaultFor(replay.flight().scenario().name());
    Path folder = out != null ? out : usual.resolveSibling(usual.getFileName() + "-replay");
    return RunOutput.fly(
        replay.flight(), json, () -> replay.fly(folder, TypedCommand.command(spec)));
  }
}
