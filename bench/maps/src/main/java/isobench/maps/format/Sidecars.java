package isobench.maps.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files beside a map that have its name with another ending, and are read with it. */
public final class Sidecars {
  private Sidecars() {}

  /** The .prj file, which names the coordinate system. */
  static Optional<Path> projection(Path map) {
    return beside(map, "prj");
  }

  /** The .tfw file, which places a TIFF's pixels. */
  public static Optional<Path> worldFile(Path map) {
    return beside(map, "tfw");
  }

  /** A file, then each of its sidecars that exists. */
  public static List<Path> with(Path file) {
    Stream<Path> sidecars = Stream.concat(projection(file).stream(), worldFile(file).stream());
    return Stream.concat(Stream.of(file), sidecars).distinct().toList();
  }

  /** Whether one name is that of a sidecar of another. */
  static boolean goesWith(String name, String map) {
    return name.equalsIgnoreCase(stem(map) + ".prj") || name.equalsIgnoreCase(stem(map) + ".tfw");
  }

  /** Where a sidecar of the same kind as a named one lies beside a map. */
  static Path like(String sidecar, Path map) {
    String ending = sidecar.substring(sidecar.lastIndexOf('.')).toLowerCase(Locale.ROOT);
    return map.resolveSibling(stem(String.valueOf(map.getFileName())) + ending);
  }

  private static String stem(String name) {
    return name.replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
  }

  private static Optional<Path> beside(Path map, String ending) {
    String stem = stem(String.valueOf(map.getFileName()));
    return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
        .map(spelt -> map.resolveSibling(stem + "." + spelt))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
