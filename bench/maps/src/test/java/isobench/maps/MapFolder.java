package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.io.TempDir;

/** A folder in which a test saves maps. Their names tell nothing of their formats. */
abstract class MapFolder {
  static final MapOptions BROWSING =
      new MapOptions(Map.of(), Map.of(), OptionalDouble.empty(), 0, 0, true);

  @TempDir Path folder;
  private int saved;

  Path save(byte[] content) {
    try {
      return Files.write(folder.resolve("map" + saved++ + ".dat"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  MapFile open(byte[] content, MapOptions options) {
    return MapFile.open(save(content), options);
  }

  MapFile open(byte[] content) {
    return open(content, MapOptions.DEFAULT);
  }

  MapFile open(String text, MapOptions options) {
    return open(text.getBytes(UTF_8), options);
  }

  MapFile open(String text) {
    return open(text, MapOptions.DEFAULT);
  }

  void assertRefused(byte[] content, MapOptions options, String... words) {
    Path file = save(content);
    assertThatThrownBy(() -> MapFile.open(file, options))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContainingAll(words);
  }

  void assertRefused(String text, String... words) {
    assertRefused(text.getBytes(UTF_8), MapOptions.DEFAULT, words);
  }

  static MapOptions with(Choice choice, String answer) {
    return MapOptions.DEFAULT.with(choice, answer);
  }

  static MapOptions at(Map<String, ?> index, double span) {
    Map<String, String> texts = new HashMap<>();
    index.forEach((name, step) -> texts.put(name, step.toString()));
    return new MapOptions(Map.of(), texts, OptionalDouble.empty(), 0, span, false);
  }
}
