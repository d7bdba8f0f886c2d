package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.TextFile;
import isobench.maps.format.table.Rows.Row;
import isobench.plants.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Everything that the head of a table settles.
 *
 * @param file in the encoding under which the names make sense
 * @param numeric the other columns that hold numbers
 * @param value the one of those that is the field
 */
record Columns(
    TextFile file, Rows rows, Header header, List<Integer> numeric, int value, Remarks remarks) {

  /** Tries each encoding that the file may have. If none fits, the likeliest one's error stands. */
  static Columns find(TextFile file, MapOptions options) throws IOException {
    List<BadInput> failures = new ArrayList<>();
    for (TextFile reading : file.readings()) {
      try {
        return under(reading, options);
      } catch (BadInput e) {
        failures.add(e);
      }
    }
    String advice = "; the file is not in UTF-8, so if its names look wrong, set ";
    throw file.isGuessed()
        ? new BadInput(failures.get(0).getMessage() + advice + Choice.ENCODING.hint())
        : failures.get(0);
  }

  /** Reads the whole file, and passes on the wanted rows below the header. */
  void forEachRow(Predicate<Row> wanted, Consumer<Row> action) throws IOException {
    long firstLine = header.body().get(0).line();
    rows.forEach(
        file.reader(),
        row -> {
          if (row.line() >= firstLine && wanted.test(row)) {
            action.accept(row);
          }
        });
  }

  List<String> variables() {
    return numeric.stream().map(header::name).toList();
  }

  private static Columns under(TextFile file, MapOptions options) throws IOException {
    String head = file.head();
    Rows rows = Rows.sniff(head, options);
    var remarks = new Remarks();
    Header header = Header.find(rows.all(head), rows.separator(), options, remarks);
    if (header.body().isEmpty()) {
      throw Rows.headerAlone();
    }
    List<Integer> others =
        IntStream.range(0, header.names().size())
            .filter(column -> column != header.x() && column != header.y())
            .boxed()
            .toList();
    List<Integer> numeric = others.stream().filter(column -> mayBeNumeric(header, column)).toList();
    List<Integer> offered =
        options.get(Choice.VALUE).isPresent()
            ? others
            : likeliest(header, unindexed(header, numeric, options));
    List<String> names = offered.stream().map(header::name).toList();
    int value = offered.get(Names.value(names, "column", options, remarks));
    if (file.isGuessed() && !header.name(value).matches("\\p{ASCII}*")) {
      remarks.warn(
          "its names were read as %s; if they look wrong, set %s"
              .formatted(file.charset().name(), Choice.ENCODING.hint()));
    }
    return new Columns(file, rows, header, numeric, value, remarks);
  }

  /** A column that picks the rows is the same in all of them. */
  private static List<Integer> unindexed(Header header, List<Integer> columns, MapOptions options) {
    List<Integer> indexed =
        options.index().keySet().stream()
            .map(name -> Names.find(header.names(), name, "column"))
            .toList();
    return columns.stream().filter(column -> !indexed.contains(column)).toList();
  }

  /** Leaves out row numbers, dates and a second pair of coordinates. */
  private static List<Integer> likeliest(Header header, List<Integer> numeric) {
    List<Integer> plain =
        numeric.stream().filter(c -> Heading.of(header.name(c)) == Heading.OTHER).toList();
    List<Integer> called =
        plain.stream()
            .filter(c -> Names.fold(Names.withoutUnit(header.name(c))).equals("value"))
            .toList();
    return called.size() == 1 ? called : plain;
  }

  /** True unless the column starts with words alone; a map may well start with missing values. */
  private static boolean mayBeNumeric(Header header, int column) {
    boolean words = false;
    for (Row row : header.body()) {
      if (ColumnFormat.isNumber(row.cell(column))) {
        return true;
      }
      words |=
          !ColumnFormat.isMissing(row.cell(column)) && ColumnFormat.isNumber(row.cell(header.x()));
    }
    return !words && !header.name(column).isEmpty();
  }
}
