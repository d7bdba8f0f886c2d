package isobench.bench;

import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.text.Suggestions;
import isobench.bench.scenario.text.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a flight went. It fails a test by {@link AssertionError}, which every framework knows. */
public final class FlightResult {
  private final Result result;
  private final @Nullable Path report;

  FlightResult(Result result, @Nullable Path report) {
    this.result = result;
    this.report = report;
  }

  /** Whether it reached its end and met every requirement of its scenario. */
  public boolean passed() {
    return result.passed();
  }

  /** Why it passed or did not, in one line. */
  public String reason() {
    return result.reason();
  }

  /** Fails the test unless it passed, with each requirement and its value in the message. */
  public FlightResult assertPassed() {
    if (!passed()) {
      throw new AssertionError(toString());
    }
    return this;
  }

  /**
   * A figure in SI units, by its key under {@code require}, such as "max_abs_error", "min_laps" or
   * "round_trip_p99". Those of tracking cover the time from {@code require.after} on.
   *
   * @throws AssertionError if the flight broke or did not measure it, so no bound holds by accident
   * @throws IllegalArgumentException if there is no such key
   */
  public double figure(String key) {
    Map<String, Figure> known = new LinkedHashMap<>();
    Stream.concat(Figure.WINDOWED.stream(), Figure.OVERALL.stream())
        .forEach(each -> known.put(each.key(), each));
    Figure figure = known.get(key);
    if (figure == null) {
      throw new IllegalArgumentException(
          "no figure is named %s; the nearest is '%s'"
              .formatted(
                  Words.quoted(key), Suggestions.nearest(key, known.keySet()).orElseThrow()));
    } else if (result.outcome().broke().isPresent()) {
      throw new AssertionError(toString());
    } else if (Double.isNaN(result.figure(figure))) {
      throw new AssertionError(result.scenario().name() + ": " + key + " was not measured");
    }
    return result.figure(figure);
  }

  /** The verdict, and a line for each requirement. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(result.scenario().name() + ": " + reason());
    for (Check check : result.checks()) {
      text.append("\n  ").append(check.passed() ? "met: " : "not met: ").append(check.sentence());
    }
    return report == null ? text.toString() : text + "\n  report: " + report;
  }
}
