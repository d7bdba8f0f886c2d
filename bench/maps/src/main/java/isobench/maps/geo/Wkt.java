package isobench.maps.geo;

import isobench.plants.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A node of well-known text, such as {@code UNIT["metre",1]}.
 *
 * @param keyword in capitals
 * @param atoms its quoted texts, numbers and bare words, in order
 */
record Wkt(String keyword, List<String> atoms, List<Wkt> children) {
  private static final int MAX_DEPTH = 16;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|([\\])])|\"([^\"]*+)\"|([^\\s,\\[\\]()\"]++))");

  static Wkt parse(String text) {
    Matcher tokens = TOKEN.matcher(text);
    if (!tokens.find() || tokens.group(1) == null) {
      throw new BadInput("its coordinate system is not well-known text");
    }
    return node(tokens, 0);
  }

  /** The first child with one of these keywords. */
  Optional<Wkt> child(String... keywords) {
    return children.stream().filter(c -> List.of(keywords).contains(c.keyword)).findFirst();
  }

  /** This node or the first below it, at any depth, with one of these keywords. */
  Optional<Wkt> find(String... keywords) {
    return List.of(keywords).contains(keyword)
        ? Optional.of(this)
        : children.stream().flatMap(c -> c.find(keywords).stream()).findFirst();
  }

  String name() {
    return atoms.isEmpty() ? "" : atoms.get(0);
  }

  double number(int position) {
    try {
      return Double.parseDouble(position < atoms.size() ? atoms.get(position) : "");
    } catch (NumberFormatException e) {
      throw new BadInput("its coordinate system lacks a number in " + keyword + atoms, e);
    }
  }

  private static Wkt node(Matcher tokens, int depth) {
    var node =
        new Wkt(tokens.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
    while (depth < MAX_DEPTH && tokens.find()) {
      if (tokens.group(2) != null) {
        return node;
      } else if (tokens.group(1) != null) {
        node.children.add(node(tokens, depth + 1));
      } else {
        node.atoms.add(tokens.group(tokens.group(3) != null ? 3 : 4));
      }
    }
    throw new BadInput("its coordinate system's well-known text is cut short or malformed");
  }
}
