package isobench.bench.cli;

import isobench.bench.scenario.text.Words;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the user typed, quoted so that it can be pasted into a shell. */
final class TypedCommand {
  private TypedCommand() {}

  /** The whole command that is being run. */
  static String command(CommandSpec spec) {
    return spec.root().commandLine().getParseResult().originalArgs().stream()
        .map(Words::shellWord)
        .collect(Collectors.joining(" ", "isobench ", ""));
  }

  /** The options that were given a value, but for some, each after a space. */
  static String optionsBut(Set<String> leftOut, CommandSpec spec) {
    StringBuilder words = new StringBuilder();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      if (!leftOut.contains(option.longestName())) {
        for (String value : option.originalStringValues()) {
          words.append(' ').append(option.longestName()).append(' ').append(Words.shellWord(value));
        }
      }
    }
    return words.toString();
  }
}
