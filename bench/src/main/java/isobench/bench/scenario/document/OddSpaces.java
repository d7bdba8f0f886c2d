package isobench.bench.scenario.document;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spaces that come with text from a web page or a word processor, and that YAML takes for letters.
 */
final class OddSpaces {
  private static final String ODD = "([\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u3000])";
  private static final Pattern ANYWHERE = Pattern.compile(ODD);

  /** Where a key is indented or ends, or where a key or a dash is parted from its value. */
  private static final Pattern IN_LAYOUT = Pattern.compile("(?:^-?|:|(?=.$))" + ODD);

  private OddSpaces() {}

  static String without(String text) {
    return ANYWHERE.matcher(text).replaceAll("");
  }

  /** The error's words, if the text holds one. */
  static Optional<String> in(String text) {
    return words(ANYWHERE.matcher(text));
  }

  /** The same, if one stands where a plain space would have shaped the document. */
  static Optional<String> inLayout(String scalar) {
    return words(IN_LAYOUT.matcher(scalar));
  }

  private static Optional<String> words(Matcher space) {
    if (!space.find()) {
      return Optional.empty();
    }
    int code = space.group(1).charAt(0);
    String kind =
        code == 0xa0 || code == 0x202f || code == 0x2007 ? "a no-break space" : "an unusual space";
    return Optional.of(
        "holds %s (U+%04X), which YAML takes for a letter; type a plain space in its place"
            .formatted(kind, code));
  }
}
