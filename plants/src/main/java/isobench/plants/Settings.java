package isobench.plants;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Where a model looks for a user's overrides. A model asks for every number that it has, and a key
 * that nobody asked for is reported to the user as unknown.
 */
public interface Settings {
  /** The user's value in SI units, or else {@code fallback}, which is not checked. */
  double number(String key, Dimension dimension, Range range, double fallback);

  /** The constant that the user names, or else {@code fallback}. */
  <E extends Enum<E>> E choice(String key, E fallback);

  /** The keys that the user gave. Listing them does not make them known. */
  List<String> given();

  /** The settings under a key; empty ones if it is not given. */
  Settings section(String key);

  /** An error about a key, which the user may or may not have set, with its file and line. */
  BadInput error(String key, String cause);

  /** Refuses any of these keys that is given, for a better reason than that it is unknown. */
  default void refuse(Predicate<String> keys, String cause) {
    for (String key : given()) {
      if (keys.test(key)) {
        throw error(key, cause);
      }
    }
  }

  /** Overrides by dotted key, unchecked. A choice is given as its place among the constants. */
  static Settings of(Map<String, Double> values) {
    return new MapSettings(values, "");
  }
}
