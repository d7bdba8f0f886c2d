package isobench.bench.flight.connect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The summary and the trace of a flight that reached its end. */
public record Flown(JsonNode summary, String trace) {
  /** Runs a scenario, given with its options, against the controller at {@code where}. */
  public static Flown against(String where, List<String> scenario, Path folder) throws IOException {
    Path out = Files.createTempDirectory(folder, "run");
    Stream<Object> rest = Stream.of("--controller", where, "--out", out, "--json");
    Cli run =
        Cli.run(Stream.of(Stream.of("run"), scenario.stream(), rest).flatMap(s -> s).toArray());
    assertThat(run.status()).as(run.err()).isIn(0, 1);
    return new Flown(run.json(), Files.readString(out.resolve("trace.csv")));
  }

  /** A number of the summary, such as /link/lost. */
  public double figure(String pointer) {
    return summary.requiredAt(pointer).asDouble();
  }

  public double steadyError() {
    return figure("/tracking/max_abs_error");
  }

  public boolean passed() {
    return summary.required("verdict").asText().equals("pass");
  }
}
