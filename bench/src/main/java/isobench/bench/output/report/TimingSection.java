package isobench.bench.output.report;

import isobench.bench.flight.Cores;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.verdict.Result;
import isobench.bench.flight.verdict.Timings;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.HdrHistogram.Histogram;

/** The distributions of a run's times, beside the delay that its loop bears. */
final class TimingSection {
  private static final List<Measure> PLOTTED =
      List.of(Measure.ROUND_TRIP, Measure.LATENESS, Measure.STEP_TIME, Measure.COMPUTE);
  private static final int POINTS_A_DECADE = 24;

  private final Result result;
  private final Map<Measure, Histogram> histograms;
  private final OptionalDouble delayMargin;

  TimingSection(Result result, OptionalDouble delayMargin) {
    this.result = result;
    this.delayMargin = delayMargin;
    histograms = result.timings().histograms();
  }

  void addTo(Page page) {
    if (histograms.isEmpty()) {
      return;
    }
    page.heading("Timing").facts(counts());
    List<Table> tables = new ArrayList<>(List.of(percentileTable()));
    if (delayMargin.isPresent() && histograms.containsKey(Measure.ROUND_TRIP)) {
      tables.add(marginTable(delayMargin.getAsDouble()));
    }
    page.beside(percentilePlot(), tables);
  }

  private Map<String, String> counts() {
    Outcome.Traffic traffic = result.outcome().traffic();
    Map<String, String> counts = new LinkedHashMap<>();
    counts.put("samples", Long.toString(result.outcome().samples()));
    counts.put("never answered", Long.toString(traffic.lost()));
    counts.put("missed deadlines", Long.toString(traffic.missedDeadlines()));
    counts.put("stale", Long.toString(traffic.stale()));
    counts.put("duplicates", Long.toString(traffic.duplicates()));
    counts.put("rejected", Long.toString(traffic.rejected()));
    counts.put("sent again", Long.toString(traffic.resent()));
    counts.put("restarts", Long.toString(traffic.restarts()));
    counts.put("failsafes", Long.toString(traffic.failsafes()));
    if (histograms.containsKey(Measure.LATENESS)) {
      counts.put("overruns", Long.toString(traffic.overruns()));
      counts.put("waiting", Words.spelling(result.scenario().pacing().waiting()));
    }
    counts.putAll(result.grants());
    counts.remove(Cores.REQUEST); // it is among the notes
    return counts;
  }

  /** Those of the measures that were taken, with the floor beside the round trip. */
  private Map<String, Histogram> labelled(Collection<Measure> measures) {
    Map<String, Histogram> rows = new LinkedHashMap<>();
    for (Measure measure : measures) {
      Optional.ofNullable(histograms.get(measure))
          .ifPresent(taken -> rows.put(measure.label(), taken));
      if (measure == Measure.ROUND_TRIP) {
        result.timings().floor().ifPresent(floor -> rows.put("the bench's floor", floor));
      }
    }
    return rows;
  }

  private Table percentileTable() {
    Table table = new Table("Measure", "median", "p99", "p99.9", "longest", "count");
    labelled(histograms.keySet())
        .forEach(
            (label, histogram) -> {
              List<String> cells = new ArrayList<>(List.of(label));
              for (Percentile percentile : Percentile.values()) {
                boolean any = histogram.getTotalCount() > 0;
                cells.add(any ? time(Timings.seconds(histogram, percentile)) : "–");
              }
              cells.add(Long.toString(histogram.getTotalCount()));
              table.row(cells.toArray(String[]::new));
            });
    return table.numeric(1, 2, 3, 4, 5);
  }

  private Table marginTable(double margin) {
    Table table = new Table("Round trip", "takes", "share", "of the margin").numeric(1, 2);
    for (Percentile percentile : Percentile.values()) {
      double seconds = result.timings().seconds(Measure.ROUND_TRIP, percentile);
      double share = seconds / margin;
      table.meteredRow(
          share < 1 ? Tone.GOOD : Tone.WARN,
          share,
          Measure.ROUND_TRIP.at(percentile).label(),
          time(seconds),
          margin > 0 ? Words.quantity(share, Dimension.SHARE) : "–");
    }
    return table.titled("The loop's predicted delay margin is " + time(margin));
  }

  private Plot percentilePlot() {
    Plot plot = new Plot("Latency by percentile", Axis.percentiles(), Axis.of("time", "µs").log());
    labelled(PLOTTED)
        .forEach(
            (label, histogram) -> {
              if (histogram.getMaxValue() > 0) {
                plot.line(label, percentiles(histogram));
              }
            });
    plot.level("sample period", (double) result.scenario().periodNs() / 1e3 / wallSpeed());
    delayMargin.ifPresent(margin -> plot.level("delay margin", 1e6 * margin));
    return plot;
  }

  /** Lateness is wall time, in which a faster clock has a shorter period. */
  private double wallSpeed() {
    return histograms.containsKey(Measure.LATENESS) ? result.scenario().pacing().speed() : 1;
  }

  /** Microseconds over 1 / (1 − share), out to the one longest value. */
  private static Series percentiles(Histogram histogram) {
    double decades = StrictMath.log10((double) Math.max(2, histogram.getTotalCount()));
    int last = (int) Math.ceil(POINTS_A_DECADE * decades);
    Series curve = new Series(new double[last + 1], new double[last + 1]);
    for (int i = 0; i <= last; i++) {
      curve.x()[i] = StrictMath.pow(10, decades * i / last);
      double percent = i == last ? 100 : 100 - 100 / curve.x()[i];
      curve.y()[i] = (double) histogram.getValueAtPercentile(percent) / 1e3;
    }
    return curve;
  }

  private static String time(double seconds) {
    return Words.quantity(seconds, Dimension.TIME).replace(" us", " µs");
  }
}
