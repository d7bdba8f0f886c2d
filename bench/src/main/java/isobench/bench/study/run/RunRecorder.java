package isobench.bench.study.run;

import static isobench.bench.study.run.RecordedRun.GEOJSON;
import static isobench.bench.study.run.RecordedRun.LOG;
import static isobench.bench.study.run.RecordedRun.REPORT;
import static isobench.bench.study.run.RecordedRun.SUMMARY;
import static isobench.bench.study.run.RecordedRun.TIMING;
import static isobench.bench.study.run.RecordedRun.TRACE;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.files.GeoJson;
import isobench.bench.output.files.HistogramLog;
import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.output.files.Summary;
import isobench.bench.output.files.TraceWriter;
import isobench.bench.output.log.LogWriter;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.report.Track;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Stability;
import isobench.plants.field.Geography;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Flies into a folder. However the flight ends, its files hold the record so far. */
public final class RunRecorder {
  private static final RunExtension NO_EXTENSION = new RunExtension() {};

  private RunRecorder() {}

  /** The shell command that repeats the run is for the report. */
  public static RecordedRun fly(Flight flight, Path out, String command) {
    return fly(flight, out, command, NO_EXTENSION);
  }

  /** The same, with the caller's own findings among the results. */
  public static RecordedRun fly(Flight flight, Path out, String command, RunExtension extension) {
    try (OutputFolder folder =
        OutputFolder.claim(out, List.of(TRACE, LOG, SUMMARY, TIMING, GEOJSON, REPORT))) {
      // The summary gives the warning too, but in real time that may be an hour away.
      boolean realTime = flight.scenario().pacing().clock() == Pacing.Clock.REALTIME;
      Optional<Stability> foreseen =
          realTime ? Stability.withoutFlying(flight.scenario()) : Optional.empty();
      foreseen.flatMap(Stability::warning).ifPresent(extension::forewarn);
      Track track = new Track();
      var journal = new AutopilotJournal(flight.scenario());
      Result result = record(flight.observer(journal), folder, track, extension);

      Optional<Stability> stability = realTime ? foreseen : Stability.of(result);
      RunReport report = report(result, track, journal, stability, extension).command(command);
      List<String> notes = report.notes();
      // The summary is last, so that it never says pass beside a file that is missing.
      Function<Result, Json> summarise =
          judged -> {
            Json summary = Summary.of(judged);
            journal.summarise(summary);
            extension.summarise(summary);
            OutputFile.write(
                folder.file(SUMMARY), summary.put("notes", notes).put("command", command).pretty());
            return summary;
          };
      try {
        writeExtras(result, track, folder);
        OutputFile.write(folder.file(REPORT), report.html());
      } catch (RunBroke unwritten) {
        var unused = summarise.apply(result.brokenBy(unwritten));
        throw unwritten;
      }
      return new RecordedRun(result, summarise.apply(result), notes, out);
    }
  }

  /** The report alone, of a flight that {@code track} and {@code journal} observed. */
  public static RunReport report(Result result, Track track, AutopilotJournal journal) {
    return report(result, track, journal, Stability.of(result), NO_EXTENSION);
  }

  private static RunReport report(
      Result result,
      Track track,
      AutopilotJournal journal,
      Optional<Stability> stability,
      RunExtension extension) {
    List<String> notes = RunNotes.of(result, track.path(), stability);
    notes.addAll(journal.notes());
    notes.addAll(extension.notes());
    RunReport report =
        new RunReport(result, track)
            .notes(notes)
            .delayMargin(stability.stream().mapToDouble(Stability::totalMargin).findFirst());
    extension.illustrate(report);
    journal.illustrate(report);
    return report;
  }

  private static void writeExtras(Result result, Track track, OutputFolder folder) {
    if (!result.timings().histograms().isEmpty()) {
      OutputFile.write(
          folder.file(TIMING),
          HistogramLog.of(result.timings().byKey(), result.outcome().wallNs()));
    }
    Geography geography = result.scenario().site().geography();
    if (geography != null) {
      GeoJson geo = new GeoJson().path(geography, track.path().x(), track.path().y());
      result.isoline().ifPresent(line -> geo.isoline(geography, line));
      OutputFile.write(folder.file(GEOJSON), geo.text());
    }
  }

  private static Result record(
      Flight flight, OutputFolder folder, Track track, RunExtension extension) {
    Scenario scenario = flight.scenario();
    try (LogWriter log = new LogWriter(folder.file(LOG), scenario)) {
      flight.warmUpWith(
          () ->
              List.of(
                  LogWriter.discarding(),
                  new TraceWriter(OutputFile.discarding(), scenario),
                  new Track()));
      flight.observer(log).observer(new TraceWriter(new OutputFile(folder.file(TRACE)), scenario));
      Result result = extension.judge(flight.observer(track).detailed().fly());
      log.finish(result);
      return result;
    }
  }
}
