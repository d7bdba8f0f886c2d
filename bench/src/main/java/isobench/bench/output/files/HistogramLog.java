package isobench.bench.output.files;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;

/** Writes HdrHistogram's log format: one interval for each measure, tagged, in nanoseconds. */
public final class HistogramLog {
  private HistogramLog() {}

  /** The log of a flight that took {@code wallNs}. */
  public static String of(Map<String, Histogram> histograms, long wallNs) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    HistogramLogWriter log =
        new HistogramLogWriter(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    log.outputLogFormatVersion();
    log.outputComment("isobench timing, format 1; values are nanoseconds");
    log.outputLegend();
    histograms.forEach(
        (key, histogram) -> {
          Histogram tagged = histogram.copy();
          tagged.setTag(key);
          log.outputIntervalHistogram(0, (double) wallNs / 1e9, tagged);
        });
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
