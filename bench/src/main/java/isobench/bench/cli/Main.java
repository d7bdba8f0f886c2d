package isobench.bench.cli;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.wire.LinkFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code isobench} command. */
public final class Main {
  /** In the order of the help. */
  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("run", RunCommand.class),
          Map.entry("examples", ExamplesCommand.class),
          Map.entry("controller", ControllerCommand.class),
          Map.entry("margin", MarginCommand.class),
          Map.entry("analyze", AnalyzeCommand.class),
          Map.entry("tune", TuneCommand.class),
          Map.entry("paper", PaperCommand.class),
          Map.entry("conform", ConformCommand.class),
          Map.entry("field", FieldCommand.class),
          Map.entry("check", CheckCommand.class),
          Map.entry("replay", ReplayCommand.class),
          Map.entry("campaign", CampaignCommand.class));

  /** Set this variable to see where an internal error came from. */
  private static final String DEBUG = "ISOBENCH_DEBUG";

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    int status = run(args);
    CtrlC.finished(status);
    System.exit(status);
  }

  static int run(String... args) {
    try {
      return commandLine(args).execute(args);
    } catch (OutOfMemoryError full) {
      return Status.complain(
          Status.BROKE, "out of memory; allow more, as in ISOBENCH_JAVA_OPTS=-Xmx8g");
    }
  }

  private static CommandLine commandLine(String[] args) {
    CommandSpec top = CommandSpec.create().name("isobench").mixinStandardHelpOptions(true);
    top.version("isobench " + Version.CURRENT);
    top.usageMessage()
        .description("A hardware-in-the-loop test bench for isoline tracking.")
        .footer(
            "%nExit status: 0 passed, 1 a check failed, 2 bad input, 3 the run broke.",
            "%nExample:", "  isobench run pm25 --controller spawn");
    // Each command's model is built by reflection, so build only the one that is wanted.
    var chosen =
        COMMANDS.stream().filter(each -> args.length > 0 && each.getKey().equals(args[0])).toList();
    for (var each : chosen.isEmpty() ? COMMANDS : chosen) {
      CommandSpec command = CommandSpec.forAnnotatedObject(each.getValue());
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
      command.usageMessage().sortOptions(false).abbreviateSynopsis(true);
      top.addSubcommand(each.getKey(), command);
    }
    return new CommandLine(top)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((wrong, unused) -> wrongUsage(wrong))
        .setExecutionExceptionHandler((failure, line, parsed) -> failed(failure))
        .setExecutionStrategy(Main::execute);
  }

  private static int execute(CommandLine.ParseResult parsed) {
    if (parsed.hasSubcommand()
        || parsed.isUsageHelpRequested()
        || parsed.isVersionHelpRequested()) {
      return new CommandLine.RunLast().execute(parsed);
    }
    parsed.commandSpec().commandLine().usage(System.err);
    return Status.BAD_INPUT;
  }

  private static int wrongUsage(ParameterException wrong) {
    Status.complain(Status.BAD_INPUT, String.valueOf(wrong.getMessage()));
    UnmatchedArgumentException.printSuggestions(wrong, System.err);
    System.err.println(
        "See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Status.BAD_INPUT;
  }

  private static int failed(Exception failure) {
    if (System.getenv(DEBUG) != null) {
      failure.printStackTrace(System.err);
    }
    String message = Objects.toString(failure.getMessage(), "");
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (failure instanceof BadInput) {
      return Status.complain(Status.BAD_INPUT, message);
    } else if (failure instanceof RunBroke || failure instanceof LinkFailure) {
      return Status.complain(Status.BROKE, message);
    } else if (cause instanceof IOException io) {
      return Status.complain(Status.BROKE, io.getMessage() + ": " + Words.cause(io));
    }
    return Status.complain(
        Status.BROKE, "internal error: " + failure + "; set " + DEBUG + "=1 to see where");
  }
}
