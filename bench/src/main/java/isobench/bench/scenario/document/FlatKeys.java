package isobench.bench.scenario.document;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A document as dotted keys, so that two can be compared. A list's items are one value each. */
public final class FlatKeys {
  private FlatKeys() {}

  /** Each value as it was written, in the order written. */
  public static Map<String, String> of(Document document) {
    return document.read(root -> add(root, "", new LinkedHashMap<>()));
  }

  private static Map<String, String> add(Section section, String prefix, Map<String, String> flat) {
    for (String key : section.keys()) {
      if (section.hasSection(key)) {
        add(section.section(key), prefix + key + ".", flat);
      } else if (section.hasList(key)) {
        List<String> items = section.itemsAsYaml(key);
        for (int index = 0; index < items.size(); index++) {
          flat.put(prefix + key + "." + index, items.get(index));
        }
      } else {
        flat.put(prefix + key, section.text(key));
      }
    }
    return flat;
  }

  /** One key and its value as a line of YAML, in which both stay text. */
  public static String line(String key, String value) {
    Place nowhere = new Place("", Path.of(""));
    Node.Table one = new Node.Table(Map.of(key, new Node.Scalar(value, true, nowhere)), nowhere);
    return YamlWriter.write(one).strip();
  }

  /** The keys that were added, removed or given another value. */
  public static List<String> changed(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(before.get(key), after.get(key)))
        .toList();
  }
}
