package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.field.Isoline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A flight, judged.
 *
 * @param figures the steady window's figures and the whole flight's, in SI units
 * @param isoline the stretch of isoline that it ended nearest to, if that was looked for and found
 * @param grants what the system granted of a real-time run's requests, by request
 */
public record Result(
    Scenario scenario,
    Outcome outcome,
    Map<Figure, Double> figures,
    List<Check> checks,
    Timings timings,
    Optional<Isoline> isoline,
    Map<String, String> grants) {

  /** Whether it reached its end and met every requirement. */
  public boolean passed() {
    return outcome.broke().isEmpty() && checks.stream().allMatch(Check::passed);
  }

  /** "pass" or "fail". */
  public String verdict() {
    return passed() ? "pass" : "fail";
  }

  /** PASS, FAIL or BROKE. */
  public String word() {
    return outcome.broke().isPresent() ? "BROKE" : passed() ? "PASS" : "FAIL";
  }

  public List<Check> failed() {
    return checks.stream().filter(check -> !check.passed()).toList();
  }

  /** One figure with its unit. */
  public String shown(Figure figure) {
    return Words.measured(figure(figure), figure.dimension());
  }

  /** One figure, or NaN if it was not measured. */
  public double figure(Figure figure) {
    return figures.getOrDefault(figure, Double.NaN);
  }

  /** The reason for the verdict, in one line. */
  public String reason() {
    List<Check> failed = failed();
    if (outcome.broke().isPresent()) {
      return outcome.broke().get();
    } else if (!failed.isEmpty()) {
      String more = failed.size() > 1 ? " (and " + (failed.size() - 1) + " more failed)" : "";
      return failed.get(0).sentence() + more;
    }
    return checks.isEmpty()
        ? "it reached its end, and nothing more was required"
        : checks.size() == 1
            ? "its one requirement is met"
            : "all " + checks.size() + " requirements are met";
  }

  /** Why the bench's own lateness makes this run no fair test of the controller, if it does. */
  public Optional<String> benchAtFault() {
    return Blame.onBench(this);
  }

  /** Broken by {@code cause}, unless something had broken it before. */
  public Result brokenBy(RunBroke cause) {
    return new Result(scenario, outcome.brokenBy(cause), figures, checks, timings, isoline, grants);
  }

  /** With one more check, before the others. */
  public Result checkedFirst(Check first) {
    List<Check> all = Stream.concat(Stream.of(first), checks.stream()).toList();
    return new Result(scenario, outcome, figures, all, timings, isoline, grants);
  }
}
