package isobench.plants;

import java.util.List;
import java.util.Map;

/** The settings whose dotted keys start with a prefix. */
record MapSettings(Map<String, Double> values, String prefix) implements Settings {
  @Override
  public double number(String key, Dimension dimension, Range range, double fallback) {
    return values.getOrDefault(prefix + key, fallback);
  }

  @Override
  public <E extends Enum<E>> E choice(String key, E fallback) {
    Double place = values.get(prefix + key);
    return place == null
        ? fallback
        : fallback.getDeclaringClass().getEnumConstants()[place.intValue()];
  }

  @Override
  public List<String> given() {
    return values.keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()).replaceFirst("\\..*", ""))
        .distinct()
        .toList();
  }

  @Override
  public Settings section(String key) {
    return new MapSettings(values, prefix + key + ".");
  }

  @Override
  public BadInput error(String key, String cause) {
    return new BadInput(prefix + key + ": " + cause);
  }
}
