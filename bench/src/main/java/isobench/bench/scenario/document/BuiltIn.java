package isobench.bench.scenario.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.bench.scenario.text.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files that ship inside the program, which a document names as "example:NAME". */
public final class BuiltIn {
  static final String PREFIX = "example:";

  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*");
  private static final Map<String, Path> unpacked = new HashMap<>();

  private BuiltIn() {}

  /** The text of a shipped file, if there is one of this name. */
  public static Optional<String> text(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    return Resources.find("/isobench/examples/" + name).map(bytes -> new String(bytes, UTF_8));
  }

  /** A shipped file, unpacked for as long as this process lives, since map readers seek. */
  static synchronized Optional<Path> file(String reference) {
    String name = reference.substring(PREFIX.length());
    if (!unpacked.containsKey(name)) {
      text(name).ifPresent(text -> unpacked.put(name, unpack(name, text)));
    }
    return Optional.ofNullable(unpacked.get(name));
  }

  private static Path unpack(String name, String text) {
    try {
      Path folder = Files.createTempDirectory("isobench");
      Path file = folder.resolve(name);
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      return Files.writeString(file, text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
