package isobench.bench.scenario.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The files that ship on the class path, by their absolute names there. */
public final class Resources {
  private Resources() {}

  /** A file that may not exist. */
  public static Optional<byte[]> find(String path) {
    // Asking the module, and not the class, saves a search of the whole JDK for each file.
    try (InputStream in = Resources.class.getModule().getResourceAsStream(path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A file that the build puts there. */
  public static byte[] bytes(String path) {
    return find(path).orElseThrow(() -> new IllegalStateException(path + " is not in this build"));
  }

  /** The same as UTF-8 text. */
  public static String text(String path) {
    return new String(bytes(path), StandardCharsets.UTF_8);
  }
}
