package isobench.bench.cli;

import isobench.bench.scenario.document.Document;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --autopilot}, which every command that flies takes. */
final class AutopilotOption {
  @Option(
      names = "--autopilot",
      paramLabel = "PATH",
      description = "Let this ArduPlane SITL program fly the fixed-wing.")
  private @Nullable Path binary;

  Document applyTo(Document document) {
    return binary == null
        ? document
        : document
            .withText("plant.autopilot.type", "ardupilot")
            .withText("plant.autopilot.binary", binary.toAbsolutePath().toString());
  }
}
