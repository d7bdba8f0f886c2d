package isobench.bench.cli;

import static isobench.bench.output.text.TextTable.LABELLED;

import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.verdict.Result;
import isobench.bench.flight.verdict.Timings;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.run.RecordedRun;
import isobench.plants.Dimension;
import isobench.plants.Lean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** A recorded flight in a few lines: its verdict, tracking, link and clock. */
final class RunLines {
  private RunLines() {}

  static List<String> of(RecordedRun run) {
    Result result = run.result();
    Scenario scenario = result.scenario();
    Outcome outcome = result.outcome();
    List<String> lines = new ArrayList<>();

    lines.add("%s %s: %s".formatted(result.word(), scenario.name(), result.reason()));
    lines.add(
        LABELLED.row(
            "flight",
            "%s, %s, controller %s; %s flown in %s"
                .formatted(
                    scenario.vehicle().description(),
                    Words.spelling(scenario.pacing().clock()),
                    scenario.connection().where(),
                    Words.time(outcome.flownNs()),
                    Words.time(outcome.wallNs()))));
    if (!Double.isNaN(result.figure(Figure.MAX_ABS_ERROR))) {
      lines.add(LABELLED.row("tracking", tracking(result)));
    }
    if (!Double.isNaN(result.figure(Figure.SATURATION))) {
      lines.add(LABELLED.row("envelope", envelope(result)));
    }
    if (!result.timings().histograms().isEmpty()) {
      lines.add(LABELLED.row("link", link(result)));
    }
    result
        .timings()
        .floor()
        .ifPresent(
            floor ->
                lines.add(
                    LABELLED.row(
                        "floor",
                        "the bench's own echo took %s, in %s samples"
                            .formatted(percentiles(floor), floor.getTotalCount()))));
    if (result.timings().histograms().containsKey(Measure.LATENESS)) {
      lines.add(LABELLED.row("clock", clock(result)));
    }

    if (outcome.broke().isEmpty()) {
      result.failed().stream()
          .skip(1)
          .forEach(check -> lines.add(LABELLED.row("failed", check.sentence())));
    }
    run.notes().forEach(note -> lines.add(LABELLED.row("note", note)));
    lines.add(LABELLED.row("report", run.folder().resolve(RecordedRun.REPORT)));
    return lines;
  }

  private static String tracking(Result result) {
    String window = Requirements.inWords(result.scenario().requirements().steady());
    List<String> parts = new ArrayList<>();
    parts.add(
        "error %s (rms %s)"
            .formatted(result.shown(Figure.MAX_ABS_ERROR), result.shown(Figure.RMS_ERROR)));
    if (!Double.isNaN(result.figure(Figure.MAX_DISTANCE))) {
      parts.add("distance " + result.shown(Figure.MAX_DISTANCE));
    }
    if (result.scenario().vehicle().model().lean() == Lean.BANK) {
      parts.add("bank " + result.shown(Figure.MAX_BANK));
    } else if (result.figure(Figure.MAX_TILT) > 0) {
      parts.add("tilt " + result.shown(Figure.MAX_TILT));
    }
    parts.add("swing " + result.shown(Figure.COMMAND_SWING));
    String laps =
        Double.isNaN(result.figure(Figure.LAPS)) ? "" : "; " + result.shown(Figure.LAPS) + " laps";
    return (window.isEmpty() ? "" : window + ": ") + String.join(", ", parts) + laps;
  }

  private static String envelope(Result result) {
    String air =
        Double.isNaN(result.figure(Figure.MAX_ALPHA))
            ? ""
            : ", airspeed %s to %s, alpha %s"
                .formatted(
                    Words.number(result.figure(Figure.MIN_AIRSPEED)),
                    result.shown(Figure.MAX_AIRSPEED),
                    result.shown(Figure.MAX_ALPHA));
    return "height within %s%s, %s on a stop"
        .formatted(result.shown(Figure.ALTITUDE_ERROR), air, result.shown(Figure.SATURATION));
  }

  private static String link(Result result) {
    Outcome.Traffic traffic = result.outcome().traffic();
    String counts =
        "%s lost, %s stale, %s rejected"
            .formatted(traffic.lost(), traffic.stale(), traffic.rejected());
    boolean answered = result.timings().histograms().containsKey(Measure.ROUND_TRIP);
    return (answered ? "round trip " + percentiles(result, Measure.ROUND_TRIP) + "; " : "")
        + counts
        + (traffic.restarts() > 0 ? "; controller restarts " + traffic.restarts() : "")
        + (traffic.failsafes() > 0 ? "; failsafes " + traffic.failsafes() : "");
  }

  private static String clock(Result result) {
    List<String> parts = new ArrayList<>();
    parts.add("lateness " + percentiles(result, Measure.LATENESS));
    parts.add(result.outcome().traffic().overruns() + " overruns");
    Stream.of("cpu", "priority")
        .map(result.grants()::get)
        .filter(Objects::nonNull)
        .forEach(parts::add);
    return String.join("; ", parts);
  }

  private static String percentiles(Result result, Measure measure) {
    return percentiles(Objects.requireNonNull(result.timings().histograms().get(measure)));
  }

  private static String percentiles(Histogram histogram) {
    return Arrays.stream(Percentile.values())
        .map(
            each ->
                each.key().replace("999", "99.9")
                    + " "
                    + Words.quantity(Timings.seconds(histogram, each), Dimension.TIME))
        .collect(Collectors.joining(", "));
  }
}
