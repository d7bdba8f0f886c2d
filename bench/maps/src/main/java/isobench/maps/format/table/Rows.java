package isobench.maps.format.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Splits a table into rows of cells.
 *
 * @param separator a space stands for any run of blanks
 * @param quoted whether it has quotes, which take a slower parser that allows blanks round them
 */
record Rows(char separator, boolean quoted) {
  /** Those that are seldom anything else come first. */
  private static final String SEPARATORS = "\t;|,， ";

  private static final int TITLE_LINES = 3;
  private static final int MAX_ROW = 1 << 20; // characters

  /** A row, with the line that it starts on, from 1. */
  record Row(long line, List<String> cells) {
    /** Without blanks or stray quotes round it; empty past the end of the row. */
    String cell(int column) {
      String text = column < cells.size() ? cells.get(column) : "";
      int from = 0;
      int to = text.length();
      while (from < to && isPadding(text.charAt(from))) {
        from++;
      }
      while (from < to && isPadding(text.charAt(to - 1))) {
        to--;
      }
      return text.substring(from, to);
    }

    /** How many cells it has, up to the last that is not empty. */
    int filled() {
      int width = cells.size();
      while (width > 0 && cell(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    /** How many of its cells are numbers, under either decimal mark. */
    int numbers() {
      int count = 0;
      for (int column = 0; column < cells.size(); column++) {
        count += ColumnFormat.isNumber(cell(column)) ? 1 : 0;
      }
      return count;
    }

    BadInput error(String cause) {
      return new BadInput("line " + line + ": " + cause);
    }

    private static boolean isPadding(char c) {
      return c <= ' '
          || c == '"'
          || c == '\''
          || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
  }

  /** The user's separator, or else the first that cuts the head into rows of numbers. */
  static Rows sniff(String head, MapOptions options) throws IOException {
    if (options.get(Choice.SEPARATOR).isPresent()) {
      return of(named(options.get(Choice.SEPARATOR).get()), head);
    }
    // A few dozen lines from the end of the head are past any title, and quick to try.
    List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
    String tail = String.join("\n", lines.subList(Math.max(0, lines.size() - 60), lines.size()));
    for (int numbers = 3; numbers >= 2; numbers--) {
      long[] scores = new long[SEPARATORS.length()];
      long best = 0;
      for (int i = 0; i < scores.length; i++) {
        scores[i] = of(SEPARATORS.charAt(i), head).rowsWith(numbers, tail);
        best = Math.max(best, scores[i]);
      }
      for (int i = 0; best > 0 && i < scores.length; i++) {
        if (2 * scores[i] >= best) {
          return of(SEPARATORS.charAt(i), head);
        }
      }
    }
    if (lines.size() <= TITLE_LINES
        && lines.stream().anyMatch(line -> isHeader(line, lines.size() == 1))) {
      throw headerAlone();
    }
    throw new BadInput(
        "it is no grid, GeoTIFF or NetCDF, and no rows of numbers were found in it; if it is a table, name its "
            + Choice.SEPARATOR.hint());
  }

  static BadInput noData() {
    return new BadInput("it has no rows with an x, a y and a value");
  }

  static BadInput headerAlone() {
    return new BadInput("it has a header but no rows; export it again with its data");
  }

  /** Names both coordinates, or is all that there is and names several things. */
  private static boolean isHeader(String line, boolean alone) {
    List<Heading> words =
        Arrays.stream(line.split("[" + SEPARATORS + "]", -1)).map(Heading::of).toList();
    return words.containsAll(List.of(Heading.LONGITUDE, Heading.LATITUDE))
        || words.containsAll(List.of(Heading.EAST, Heading.NORTH))
        || (alone && line.split("[\t;|,]", -1).length >= 3);
  }

  String describe() {
    return switch (separator) {
      case '\t' -> "tabs";
      case ' ' -> "blanks";
      case ',' -> "commas";
      case ';' -> "semicolons";
      default -> "'" + separator + "'";
    };
  }

  List<Row> all(String text) throws IOException {
    List<Row> rows = new ArrayList<>();
    forEach(new StringReader(text), rows::add);
    return rows;
  }

  /** Passes on every row that is not an empty line, and closes the reader. */
  void forEach(Reader text, Consumer<Row> action) throws IOException {
    try (text;
        CsvReader<CsvRecord> records =
            CsvReader.builder()
                .fieldSeparator(separator == ' ' ? '\u001f' : separator)
                .quoteCharacter(separator == ' ' ? '\u001e' : '"')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(quoted)
                .maxBufferSize(MAX_ROW)
                .ofCsvRecord(text)) {
      for (CsvRecord record : records) {
        List<String> cells = separator == ' ' ? words(record.getField(0)) : record.getFields();
        action.accept(new Row(record.getStartingLineNumber(), cells));
      }
    } catch (CsvParseException e) {
      throw new BadInput(
          "a quote is misplaced, or a row is too long: "
              + Names.printable(String.valueOf(e.getMessage())),
          e);
    }
  }

  private long rowsWith(int numbers, String text) throws IOException {
    if (separator != ' ' && text.indexOf(separator) < 0) {
      return 0;
    }
    try {
      return all(text).stream().filter(row -> row.numbers() >= numbers).count();
    } catch (BadInput strayQuote) {
      // Under the right separator too, since the text may start inside a pair of quotes.
      return text.contains("\"") ? rowsWith(numbers, text.replace("\"", "")) : 0;
    }
  }

  private static Rows of(char separator, String head) {
    return new Rows(separator, separator != ' ' && head.contains("\""));
  }

  private static char named(String name) {
    return switch (Names.fold(name)) {
      case "tab", "\\t" -> '\t';
      case "space", "blank" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default -> {
        if (name.length() != 1 || "\"\r\n#".contains(name)) {
          throw new BadInput(
              "a separator is one character, tab or space, and not " + Names.quote(name));
        }
        yield name.charAt(0);
      }
    };
  }

  /** Splits at blanks, but not inside quotes, nor before or inside a unit in brackets. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>(4);
    int start = -1;
    char closing = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (closing != 0 && i < line.length()) {
        closing = c == closing ? 0 : closing;
      } else if (c > ' ') {
        start = start < 0 ? i : start;
        closing = c == '"' ? '"' : c == '(' ? ')' : c == '[' ? ']' : 0;
      } else if (start >= 0) {
        String word = line.substring(start, i);
        if (!words.isEmpty() && "([".indexOf(word.charAt(0)) >= 0) {
          word = words.remove(words.size() - 1) + " " + word;
        }
        words.add(word);
        start = -1;
      }
    }
    return words;
  }
}
