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

  private static Optional<Path> beside(Path map, String ending) {
    String stem = String.valueOf(map.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
        .map(spelt -> map.resolveSibling(stem + "." + spelt))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
