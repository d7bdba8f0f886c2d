package isobench.bench.cli;

import isobench.bench.flight.CompilerHold;
import isobench.bench.flight.connect.Plugins;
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
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code isobench} command. */
public final class Main {

  /** Set this variable to see where an internal error came from. */
  private static final String DEBUG = "ISOBENCH_DEBUG";

  /** The commands that fly nothing beside a timed flight, and no untimed one after it. */
  private static final List<String> TIMED_LAST_AND_ALONE = List.of("run", "check");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    StandardOutput.install();
    CtrlC.install();
    if (args.length > 0 && TIMED_LAST_AND_ALONE.contains(args[0])) {
      CompilerHold.allow();
    }
    Plugins.beforeLoading(StandardOutput::reserve);
    CtrlC.exit(run(args));
  }

  static int run(String... args) {
    StandardOutput.begin();
    int status;
    try {
      status = commandLine(args).execute(args);
    } catch (RuntimeException | Error failure) {
      status = failed(failure);
    }
    Optional<String> lost = StandardOutput.failure();
    if (lost.isPresent()) {
      return Status.complain(Status.BROKE, "standard output cannot be written: " + lost.get());
    }
    return System.err.checkError() && status < Status.BAD_INPUT ? Status.BROKE : status;
  }

  /** In the order of the help. */
  private static List<Map.Entry<String, Class<?>>> commands() {
    return List.of(
        Map.entry("run", RunCommand.class),
        Map.entry("preflight", PreflightCommand.class),
        Map.entry("examples", ExamplesCommand.class),
        Map.entry("model", ModelCommand.class),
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
        commands().stream()
            .filter(each -> args.length > 0 && each.getKey().equals(args[0]))
            .toList();
    for (var each : chosen.isEmpty() ? commands() : chosen) {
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

  private static int failed(Throwable failure) {
    if (System.getenv(DEBUG) != null) {
      failure.printStackTrace(System.err);
    }
    String message = Objects.toString(failure.getMessage(), "");
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (failure instanceof BadInput) {
      return Status.complain(Status.BAD_INPUT, message);
    } else if (failure instanceof RunBroke || failure instanceof LinkFailure) {
      return Status.complain(Status.BROKE, message);
    } else if (failure instanceof OutOfMemoryError) {
      return Status.complain(
          Status.BROKE, "out of memory; allow more, as in ISOBENCH_JAVA_OPTS=-Xmx8g");
    } else if (failure instanceof LinkageError) {
      return Status.complain(Status.BROKE, "a part of isobench cannot be loaded: " + failure);
    } else if (cause instanceof IOException io) {
      return Status.complain(Status.BROKE, io.getMessage() + ": " + Words.cause(io));
    }
    return Status.complain(
        Status.BROKE, "internal error: " + failure + "; set " + DEBUG + "=1 to see where");
  }
}
