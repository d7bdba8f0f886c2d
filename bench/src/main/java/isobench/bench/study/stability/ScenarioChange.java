package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A change that a user can make with {@code --set}.
 *
 * @param subject what it changes, such as "the link's loss"
 * @param assignments each KEY=VALUE
 */
public record ScenarioChange(String subject, List<String> assignments) {
  public ScenarioChange(String subject, String... assignments) {
    this(subject, List.of(assignments));
  }

  /** The scenario read again with this change; empty if that is refused. */
  public Optional<Scenario> on(Scenario scenario) {
    try {
      return Optional.of(Scenario.of(scenario.document().with(assignments)));
    } catch (BadInput refused) {
      return Optional.empty();
    }
  }

  /** As it is typed in a shell. */
  public String flags() {
    return assignments.stream()
        .map(it -> "--set " + Words.shellWord(it))
        .collect(Collectors.joining(" "));
  }
}
