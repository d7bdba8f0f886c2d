package isobench.bench.output.log;

import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure.Measure;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;

/**
 * What a log says after its last sample: the things that its messages do not show.
 *
 * @param broke why the flight did not reach its end, if it did not
 * @param lost samples whose command never came
 * @param stale commands dropped for their age, by the plant or by its link
 * @param rejected frames that the link dropped
 * @param resent samples sent again in lockstep
 * @param gcPauses the collector's pauses (ns), if they were measured
 */
public record LogEnding(
    Optional<String> broke,
    long lost,
    long stale,
    long rejected,
    long resent,
    Optional<Histogram> gcPauses) {
  static final String RECORD = "isobench.end";

  static Map<String, String> entries(Result result) {
    Outcome.Traffic traffic = result.outcome().traffic();
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("verdict", result.verdict());
    entries.put("reason", result.reason());
    result.outcome().broke().ifPresent(cause -> entries.put("broke", cause));
    entries.put("lost", Long.toString(traffic.lost()));
    entries.put("stale", Long.toString(traffic.stale()));
    entries.put("rejected", Long.toString(traffic.rejected()));
    entries.put("resent", Long.toString(traffic.resent()));
    Histogram pauses = result.timings().histograms().get(Measure.GC_PAUSE);
    if (pauses != null) {
      ByteBuffer bytes = ByteBuffer.allocate(pauses.getNeededByteBufferCapacity());
      int length = pauses.encodeIntoCompressedByteBuffer(bytes);
      entries.put(
          "gc_pauses", Base64.getEncoder().encodeToString(Arrays.copyOf(bytes.array(), length)));
    }
    return entries;
  }

  /** Throws IllegalArgumentException if the entries make no sense. */
  static LogEnding of(Map<String, String> entries) {
    return new LogEnding(
        Optional.ofNullable(entries.get("broke")),
        Long.parseLong(entries.getOrDefault("lost", "")),
        Long.parseLong(entries.getOrDefault("stale", "")),
        Long.parseLong(entries.getOrDefault("rejected", "")),
        Long.parseLong(entries.getOrDefault("resent", "")),
        Optional.ofNullable(entries.get("gc_pauses")).map(LogEnding::histogram));
  }

  private static Histogram histogram(String base64) {
    try {
      return Histogram.decodeFromCompressedByteBuffer(
          ByteBuffer.wrap(Base64.getDecoder().decode(base64)), 0);
    } catch (DataFormatException | RuntimeException broken) {
      throw new IllegalArgumentException(broken);
    }
  }
}
