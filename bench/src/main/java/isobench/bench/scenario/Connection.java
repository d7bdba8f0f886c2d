package isobench.bench.scenario;

import isobench.bench.scenario.document.Section;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Range;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where the controller runs, and whose it is.
 *
 * @param jar the user's jar, if any
 * @param className the user's factory class, if it is named
 * @param timeoutNs wall time after which a silent controller counts as dead
 */
public record Connection(
    Where where, @Nullable Path jar, @Nullable String className, long timeoutNs, int baud) {
  public static final int USUAL_BAUD = 115_200;

  private static final double DEFAULT_TIMEOUT = 10; // s, enough to restart a controller by hand

  static Connection read(Section root) {
    Section controller = root.section("controller");
    Section link = root.section("link");
    double timeout =
        link.number("timeout", Dimension.TIME, Range.between(0.01, 86_400), DEFAULT_TIMEOUT);
    return new Connection(
        where(controller),
        controller.has("jar") ? controller.file("jar") : null,
        controller.optionalText("class").orElse(null),
        Math.round(1e9 * timeout),
        (int) link.integer("baud", 300, 12_000_000, USUAL_BAUD));
  }

  private static Where where(Section controller) {
    Optional<String> text = controller.optionalText("where");
    try {
      return text.map(Where::parse).orElse(Where.IN_PROCESS);
    } catch (BadInput wrong) {
      throw controller.error("where", String.valueOf(wrong.getMessage()));
    }
  }

  /** Whether the controller is the user's own, in place of the built-in laws. */
  public boolean isPlugin() {
    return jar != null || className != null;
  }

  /** The same controller in another place. */
  public Connection at(Where place) {
    return new Connection(place, jar, className, timeoutNs, baud);
  }
}
