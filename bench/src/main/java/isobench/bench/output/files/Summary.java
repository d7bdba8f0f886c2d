package isobench.bench.output.files;

import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.Window;
import org.HdrHistogram.Histogram;

/** A result as summary.json. Values are SI, but for the times whose names end in _us. */
public final class Summary {
  private Summary() {}

  /** The summary, to which a caller may add. */
  public static Json of(Result result) {
    Scenario scenario = result.scenario();
    Outcome outcome = result.outcome();
    Json json =
        new Json()
            .put("name", scenario.name())
            .put("verdict", result.verdict())
            .put("reason", result.reason())
            .put("completed", outcome.broke().isEmpty())
            .put("plant", scenario.vehicle().description())
            .put("clock", Words.spelling(scenario.pacing().clock()))
            .put("controller", scenario.connection().where())
            .put("seed", scenario.seed())
            .put("plant_time", seconds(outcome.flownNs()))
            .put("wall_time", seconds(outcome.wallNs()))
            .put("steps", outcome.steps())
            .put("samples", outcome.samples());
    tracking(result, json);
    link(outcome.traffic(), json);
    timing(result, json);
    return json.put("requirements", result.checks().stream().map(Summary::of).toList());
  }

  private static void tracking(Result result, Json json) {
    json.put("tracking.after", seconds(result.scenario().requirements().steady().fromNs()));
    Figure.WINDOWED.stream()
        .filter(result.figures()::containsKey)
        .forEach(figure -> json.put("tracking." + figure.key(), result.figure(figure)));
    json.put("tracking.laps", result.figure(Figure.LAPS));
    result
        .isoline()
        .filter(line -> line.closed())
        .ifPresent(loop -> json.put("tracking.lap_length", loop.length()));
  }

  private static void link(Outcome.Traffic traffic, Json json) {
    json.put("link.lost", traffic.lost())
        .put("link.stale", traffic.stale())
        .put("link.rejected", traffic.rejected())
        .put("link.duplicates", traffic.duplicates())
        .put("link.resent", traffic.resent())
        .put("link.restarts", traffic.restarts())
        .put("link.failsafes", traffic.failsafes());
  }

  private static void timing(Result result, Json json) {
    if (result.timings().histograms().isEmpty()) {
      return;
    }
    for (var measured : result.timings().byKey().entrySet()) {
      Histogram histogram = measured.getValue();
      String path = "timing." + measured.getKey() + "_us.";
      for (Percentile percentile : Percentile.values()) {
        json.put(
            path + percentile.key(),
            (double) histogram.getValueAtPercentile(percentile.percent()) / 1e3);
      }
      json.put(path + "count", histogram.getTotalCount());
    }
    json.put("timing.missed_deadlines", result.outcome().traffic().missedDeadlines());
    if (result.timings().histograms().containsKey(Measure.LATENESS)) {
      json.put("timing.overruns", result.outcome().traffic().overruns())
          .put("timing.overrun_policy", Words.spelling(result.scenario().pacing().overrun()))
          .put("timing.wait", Words.spelling(result.scenario().pacing().waiting()))
          .put("timing.speed", result.scenario().pacing().speed())
          .put("timing.bench_at_fault", result.benchAtFault().orElse(null));
    }
    if (!result.grants().isEmpty() || result.timings().histograms().containsKey(Measure.LATENESS)) {
      json.put("timing.granted", result.grants());
    }
  }

  private static Json of(Check check) {
    Requirement requirement = check.requirement();
    long untilNs = requirement.window().untilNs();
    return new Json()
        .put("key", requirement.figure().key())
        .put("name", requirement.name())
        .put("after", seconds(requirement.window().fromNs()))
        .put("until", untilNs == Window.NEVER ? null : (Object) seconds(untilNs))
        .put("bound", requirement.bound())
        .put("value", check.value())
        .put("margin", check.margin())
        .put("passed", check.passed());
  }

  private static double seconds(long nanoseconds) {
    return (double) nanoseconds / 1e9;
  }
}
