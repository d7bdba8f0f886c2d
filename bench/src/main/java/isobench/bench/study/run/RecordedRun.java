package isobench.bench.study.run;

import isobench.bench.flight.verdict.Result;
import isobench.bench.output.text.Json;
import java.nio.file.Path;
import java.util.List;

/**
 * A flight with all of its files.
 *
 * @param notes what the user should know besides, a line each
 */
public record RecordedRun(Result result, Json summary, List<String> notes, Path folder) {
  public static final String TRACE = "trace.csv";
  public static final String LOG = "run.mcap";
  public static final String SUMMARY = "summary.json";
  public static final String TIMING = "timing.hlog";
  public static final String GEOJSON = "flight.geojson";
  public static final String REPORT = "report.html";
}
