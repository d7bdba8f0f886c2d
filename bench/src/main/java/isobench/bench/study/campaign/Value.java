package isobench.bench.study.campaign;

import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import java.io.Serializable;
import java.util.Map;

/**
 * One value of a varied key.
 *
 * @param yaml as it was written
 * @param text what runs.csv shows: a number in SI units, or else the user's text
 * @param number in SI units; NaN if it is no number
 * @param files the files that it names, by dotted key, as absolute paths
 */
record Value(String yaml, String text, double number, Map<String, String> files)
    implements Serializable {
  private static final int ALL_DIGITS = 17;

  /** A number whose text is all there is to it, so that runs.csv holds what was flown. */
  static Value of(String decimal) {
    return new Value(decimal, decimal, Double.parseDouble(decimal), Map.of());
  }

  /** The shortest text that reads back the same. That of Double.toString varies with the JDK. */
  static String exactly(double number) {
    int digits = 1;
    while (digits < ALL_DIGITS && Double.parseDouble(Words.number(number, digits)) != number) {
      digits++;
    }
    return Words.number(number, digits);
  }

  boolean isNumber() {
    return !Double.isNaN(number);
  }

  Value withFiles(Map<String, String> named) {
    return new Value(yaml, text, number, named);
  }

  static Document withPaths(Document document, Map<String, String> files) {
    Document changed = document;
    for (Map.Entry<String, String> file : files.entrySet()) {
      changed = changed.withText(file.getKey(), file.getValue());
    }
    return changed;
  }
}
