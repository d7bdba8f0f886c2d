package isobench.bench;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The Java API, the flags and the JSON keys of release 1.0.0 are all still there. The listings were
 * taken from that release's own build, and are never recorded again. In each, a heading is followed
 * by its indented lines.
 */
class FirstReleaseNamesTest {
  private static final Path STORED = Path.of("src/test/resources/isobench/release-1.0.0");

  private static Map<String, List<String>> listing(String name) throws IOException {
    Map<String, List<String>> sections = new LinkedHashMap<>();
    List<String> section = new ArrayList<>();
    for (String line : Files.readAllLines(STORED.resolve(name))) {
      if (line.startsWith(" ")) {
        section.add(line.strip());
      } else {
        section = new ArrayList<>();
        sections.put(line, section);
      }
    }
    return sections;
  }

  @Test
  void everyPromisedTypeKeepsItsMembersAndAsksNoMoreOfThoseWhoImplementIt()
      throws IOException, ClassNotFoundException {
    Map<String, List<String>> api = listing("java-api.txt");
    assertThat(api).containsKeys("isobench.bench.Bench", "isobench.control.Controller");
    for (Map.Entry<String, List<String>> then : api.entrySet()) {
      String type = then.getKey();
      Set<String> now = PromisedNames.declarations(Class.forName(type));
      assertThat(then.getValue())
          .filteredOn(line -> !now.contains(line))
          .as(type + " lost")
          .isEmpty();
      if (!type.startsWith("isobench.v1.")) { // only generated classes implement those interfaces
        assertThat(now)
            .filteredOn(line -> line.contains("abstract"))
            .as(type + " asks")
            .isSubsetOf(then.getValue());
      }
    }
  }

  @Test
  void everyCommandKeepsItsFlags() throws IOException {
    listing("flags.txt")
        .forEach(
            (command, flags) ->
                assertThat(PromisedNames.flags(command)).as(command).containsAll(flags));
  }

  static Stream<Arguments> commands() throws IOException {
    return listing("json-keys.txt").entrySet().stream()
        .map(each -> Arguments.of(each.getKey(), each.getValue()));
  }

  /** A key that was null then may hold anything. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void aCommandKeepsItsJsonKeys(String command, List<String> then, @TempDir Path out) {
    Object[] words =
        Stream.of(command.split(" "))
            .map(word -> word.replace("STORED", STORED.toString()).replace("OUT", out.toString()))
            .toArray();
    Set<String> now = PromisedNames.keys(Cli.run(words).json());
    assertThat(then)
        .filteredOn(key -> !now.contains(key))
        .filteredOn(
            key -> !key.endsWith(" null") || now.stream().noneMatch(each -> isUnder(key, each)))
        .as("lost")
        .isEmpty();
  }

  private static boolean isUnder(String nullKey, String key) {
    String path = nullKey.substring(0, nullKey.lastIndexOf(' '));
    return key.startsWith(path + " ") || key.startsWith(path + ".");
  }
}
