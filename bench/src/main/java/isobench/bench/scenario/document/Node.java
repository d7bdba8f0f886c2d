package isobench.bench.scenario.document;

import java.util.List;
import java.util.Map;

/** A piece of a YAML document that remembers where it was written. */
sealed interface Node {
  Place place();

  /** A single value. Whether it is a number or a name is up to whoever asks for it. */
  record Scalar(String text, boolean quoted, Place place) implements Node {}

  record Items(List<Node> items, Place place) implements Node {}

  /** Keys in the order written. */
  record Table(Map<String, Node> entries, Place place) implements Node {}

  /** An empty value or null, which counts as not given. */
  default boolean isBlank() {
    return isRemoval()
        || (this instanceof Scalar scalar && !scalar.quoted() && scalar.text().isEmpty());
  }

  /** A null that is spelt out. An empty value may be an accident, such as a decimal comma's. */
  default boolean isRemoval() {
    return this instanceof Scalar scalar
        && !scalar.quoted()
        && (scalar.text().equals("null") || scalar.text().equals("~"));
  }
}
