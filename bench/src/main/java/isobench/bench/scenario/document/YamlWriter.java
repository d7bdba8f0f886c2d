package isobench.bench.scenario.document;

import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes nodes in the layout of the examples: sections in blocks, short values on one line. */
final class YamlWriter {
  private static final int WIDEST = 90;
  private static final Pattern PLAIN = Pattern.compile("(-?[\\w./+][\\w./+%-]*)?");

  private YamlWriter() {}

  static String write(Node.Table root) {
    StringBuilder yaml = new StringBuilder();
    block(root, "", yaml);
    return yaml.toString();
  }

  private static void block(Node.Table table, String indent, StringBuilder yaml) {
    for (Map.Entry<String, Node> entry : table.entries().entrySet()) {
      Node value = entry.getValue();
      if (value.isBlank()) {
        continue;
      }
      String key = indent + text(entry.getKey()) + ":";
      String line = key + " " + inline(value);
      if (value instanceof Node.Table inner && line.length() > WIDEST) {
        block(inner, indent + "  ", yaml.append(key).append('\n'));
      } else if (value instanceof Node.Items list && line.length() > WIDEST) {
        yaml.append(key).append('\n');
        list.items().forEach(item -> yaml.append(indent + "  - " + inline(item) + "\n"));
      } else {
        yaml.append(line).append('\n');
      }
    }
  }

  /** The node in YAML's one-line form. */
  static String inline(Node node) {
    if (node instanceof Node.Table table) {
      return table.entries().entrySet().stream()
          .filter(entry -> !entry.getValue().isBlank())
          .map(entry -> text(entry.getKey()) + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (node instanceof Node.Items list) {
      return list.items().stream()
          .map(YamlWriter::inline)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return node.isBlank() ? "null" : text(((Node.Scalar) node).text());
  }

  private static String text(String text) {
    if (!text.isEmpty() && !text.equals("null") && PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
