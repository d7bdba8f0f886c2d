package isobench.bench.output.report;

import isobench.bench.output.text.Json;

/** The only ways by which text, numbers and scripts get into a page. */
final class Html {
  private Html() {}

  /** An element that holds plain text; {@code style} is its class, or empty. */
  static String element(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    return "<" + tag + attribute + ">" + escaped(text) + "</" + tag + ">";
  }

  /** A link to a file, by its path from the page's folder. */
  static String link(String text, String path) {
    return "<a href=\"./" + escaped(path).replace("\"", "&quot;") + "\">" + escaped(text) + "</a>";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Data for the page's script, in which no text can end the element or open a comment. */
  static String data(Json json) {
    return "<script type=\"application/json\">"
        + json.compact().replace("<", "\\u003c")
        + "</script>";
  }
}
