package isobench.bench.cli;

import isobench.bench.scenario.document.Document;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a flight's clock and controller. Each stands for a scenario key. */
final class ControllerOptions {
  @Option(
      names = "--clock",
      paramLabel = "CLOCK",
      description = "lockstep, lockstep-timed or realtime.")
  private @Nullable String clock;

  @Option(
      names = "--controller",
      paramLabel = "WHERE",
      description = "in-process, spawn, udp://HOST:PORT or serial:DEVICE.")
  private @Nullable String where;

  @Mixin private PluginOptions plugin = new PluginOptions();

  @Option(names = "--baud", paramLabel = "N", description = "Of a serial line (default: 115200).")
  private @Nullable String baud;

  /** Whether the user named a controller. */
  boolean choosesController() {
    return where != null || plugin.jar != null || plugin.className != null;
  }

  Document applyTo(Document document) {
    Document changed = set(document, "clock", clock);
    changed = set(changed, "controller.where", where);
    String jar = plugin.jar == null ? null : plugin.jar.toAbsolutePath().toString();
    changed = set(changed, "controller.jar", jar);
    changed = set(changed, "controller.class", plugin.className);
    return set(changed, "link.baud", baud);
  }

  private static Document set(Document document, String key, @Nullable String text) {
    return text == null ? document : document.withText(key, text);
  }
}
