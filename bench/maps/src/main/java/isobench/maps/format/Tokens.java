package isobench.maps.format;

import isobench.plants.BadInput;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Set;

/** Goes through a text word by word, without making a string of each. */
final class Tokens {
  private static final int MAX_WORD = 400;
  private static final Set<String> BLANKS = Set.of("nan", "-nan", "na", "null", "*", "inf", "-inf");

  private final Reader text;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int limit;
  private long line = 1;
  private char previous;

  Tokens(Reader text) {
    this.text = text;
  }

  /** Moves on. At the end it returns false, and the current word is empty. */
  boolean next() throws IOException {
    word.setLength(0);
    while (position < limit || fill()) {
      char c = buffer[position];
      if (c > ' ' && c != '\u00a0') {
        if (word.length() == MAX_WORD) {
          throw error(Names.quote(word.toString()) + " is not a number");
        }
        word.append(c);
      } else if (word.length() > 0) {
        break;
      } else if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      }
      previous = c;
      position++;
    }
    return word.length() > 0;
  }

  /** Valid until the next move. */
  CharSequence current() {
    return word;
  }

  /** The current word as a number, or NaN. */
  double number() {
    return number(word);
  }

  /** Blanks alone separate words, so a comma can only be a decimal mark. */
  static double number(CharSequence word) {
    double value = Decimal.parse(word);
    return Double.isNaN(value) ? Decimal.parse(word, ',') : value;
  }

  String lowerCase() {
    return word.toString().toLowerCase(Locale.ROOT);
  }

  /** Whether the word stands for no value. */
  boolean isBlank() {
    return BLANKS.contains(lowerCase());
  }

  BadInput error(String cause) {
    return new BadInput("line " + line + ": " + cause);
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = text.read(buffer);
    return limit > 0;
  }
}
