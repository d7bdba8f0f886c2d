package isobench.bench.study.run;

import static isobench.bench.study.run.RecordedRun.GEOJSON;
import static isobench.bench.study.run.RecordedRun.LOG;
import static isobench.bench.study.run.RecordedRun.REPORT;
import static isobench.bench.study.run.RecordedRun.SUMMARY;
import static isobench.bench.study.run.RecordedRun.TIMING;
import static isobench.bench.study.run.RecordedRun.TRACE;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.files.GeoJson;
import isobench.bench.output.files.HistogramLog;
import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.output.files.Summary;
import isobench.bench.output.files.TraceWriter;
import isobench.bench.output.log.LogWriter;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.report.Series;
import isobench.bench.output.report.Track;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Stability;
import isobench.plants.field.Geography;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Flies into a folder. However the flight ends, its files hold the record so far. */
public final class RunRecorder {
  private RunRecorder() {}

  /** The shell command that repeats the run is for the report. */
  public static RecordedRun fly(Flight flight, Path out, String command) {
    return fly(flight, out, command, new RunExtension() {});
  }

  /** The same, with the caller's own findings among the results. */
  public static RecordedRun fly(Flight flight, Path out, String command, RunExtension extension) {
    OutputFolder folder =
        OutputFolder.claim(out, List.of(TRACE, LOG, SUMMARY, TIMING, GEOJSON, REPORT));
    Track track = new Track();
    Result result = record(flight, folder, track, extension);

    Series path = track.path();
    Optional<Stability> stability = Stability.of(result);
    List<String> notes = RunNotes.of(result, path, stability);
    notes.addAll(extension.notes());
    Json summary = Summary.of(result);
    extension.summarise(summary);
    OutputFile.write(
        folder.file(SUMMARY), summary.put("notes", notes).put("command", command).pretty());
    if (!result.timings().histograms().isEmpty()) {
      OutputFile.write(
          folder.file(TIMING),
          HistogramLog.of(result.timings().histograms(), result.outcome().wallNs()));
    }
    Geography geography = result.scenario().site().geography();
    if (geography != null) {
      GeoJson geo = new GeoJson().path(geography, path.x(), path.y());
      result.isoline().ifPresent(line -> geo.isoline(geography, line));
      OutputFile.write(folder.file(GEOJSON), geo.text());
    }
    RunReport report = new RunReport(result, track).notes(notes).command(command);
    report.delayMargin(stability.stream().mapToDouble(Stability::totalMargin).findFirst());
    extension.illustrate(report);
    OutputFile.write(folder.file(REPORT), report.html());
    return new RecordedRun(result, summary, List.copyOf(notes), out);
  }

  private static Result record(
      Flight flight, OutputFolder folder, Track track, RunExtension extension) {
    Scenario scenario = flight.scenario();
    Geography geography = scenario.site().geography();
    try (LogWriter log = new LogWriter(folder.file(LOG), scenario)) {
      flight.warmUpWith(
          () ->
              List.of(
                  LogWriter.discarding(),
                  new TraceWriter(OutputFile.discarding(), geography),
                  new Track()));
      flight.observer(log).observer(new TraceWriter(new OutputFile(folder.file(TRACE)), geography));
      Result result = extension.judge(flight.observer(track).detailed().fly());
      log.finish(result);
      return result;
    }
  }
}
