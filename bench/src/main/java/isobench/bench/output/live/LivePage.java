package isobench.bench.output.live;

import isobench.bench.output.report.Axis;
import isobench.bench.output.report.FieldMap;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Plot;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.report.Series;
import isobench.bench.output.report.Tone;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import java.util.Optional;

/** The page before any frame has come. live.js finds its charts by their order, and fills them. */
final class LivePage {
  private LivePage() {}

  static String html(Scenario scenario) {
    FieldMap map =
        RunReport.mapOf(scenario, 0, Optional.empty())
            .path("flown", Series.EMPTY)
            .caption(scenario.site().description() + ", as at the start");
    Plot error =
        Plot.overTime("Error", Axis.of("error", RunReport.unitOf(scenario)))
            .line("error", Series.EMPTY)
            .level("", 0)
            .span("failsafe", Double.NaN, Double.NaN, Tone.BAD);
    Plot latency =
        Plot.overTime("Latency", Axis.of("longest", "ms").log())
            .line("round trip", Series.EMPTY)
            .line("wake-up lateness", Series.EMPTY);
    return new Page(scenario.name())
        .verdict(Tone.PLAIN, "WAITING", "for the flight to start")
        .charts(map, error, latency)
        .data("frames", new Json().put("names", Feed.NAMES))
        .script("/isobench/live/horizon.js")
        .script("/isobench/live/live.js")
        .html();
  }
}
