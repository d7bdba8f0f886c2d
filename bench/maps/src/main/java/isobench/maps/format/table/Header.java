package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.Correction;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.UnreadFormats;
import isobench.maps.format.table.Rows.Row;
import isobench.plants.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of a table's columns, and which of them are the coordinates.
 *
 * @param names numbers from 1 where the table has no header
 * @param x the column of x or longitude
 * @param y the column of y or latitude
 * @param body the first rows of data
 */
record Header(List<String> names, boolean named, int x, int y, List<Row> body) {
  private static final int ROWS_TO_TELL = 20;

  /** Looks past titles and comments for the row that names both coordinates. */
  static Header find(List<Row> head, char separator, MapOptions options, Remarks remarks) {
    int first = 0;
    while (first < head.size() && !startsData(head, first)) {
      first++;
    }
    // The header is above the first numbers, unless it has numbers itself, such as years.
    int last = Math.min(first, head.size() - 1);
    int[] rows =
        IntStream.concat(
                IntStream.rangeClosed(0, last).map(i -> last - i),
                IntStream.range(first + 1, Math.min(first + ROWS_TO_TELL, head.size())))
            .toArray();
    for (boolean prefixed : new boolean[] {false, true}) {
      for (int row : rows) {
        Optional<Header> header = at(head, row, separator, prefixed, options);
        if (header.isPresent() && !header.get().isData(options)) {
          return header.get();
        } else if (header.isPresent()) {
          remarks.note(Correction.FIRST_ROW_IS_DATA);
        }
      }
    }
    if (first < head.size() && numbersTheColumns(head, first)) {
      remarks.note(Correction.FIRST_ROW_IS_HEADER);
      remarks.warn(
          "took line %s for the numbers of the columns, and not for data"
              .formatted(head.get(first).line()));
      return unnamed(head.subList(first + 1, head.size()), 0, separator, options);
    }
    if (first + 1 < head.size()
        && head.get(first).numbers() < head.get(first).filled()
        && isBeforeAGap(head, first)) {
      remarks.note(Correction.FIRST_ROW_IS_DATA);
    }
    return unnamed(head, first, separator, options);
  }

  String name(int column) {
    return names.get(column);
  }

  /**
   * Columns that the user gave by number, such as 1, also match the start of a cell such as 150.5.
   */
  private boolean isData(MapOptions options) {
    return Stream.of(Choice.X_COLUMN, Choice.Y_COLUMN)
            .allMatch(choice -> options.get(choice).orElse("").matches("\\d+"))
        && Stream.of(name(x), name(y)).anyMatch(name -> !name.matches("\\d+[ _]?\\p{L}.*"));
  }

  private static Optional<Header> at(
      List<Row> head, int row, char separator, boolean prefixed, MapOptions options) {
    List<String> names = names(head.get(row), separator);
    if (names.size() < 2 || head.get(row).numbers() > names.size() - 2) {
      return Optional.empty();
    }
    Optional<List<Integer>> found =
        prefixed
            ? PrefixedDegrees.find(names).filter(pair -> !isChosen(options))
            : pair(names, Heading.LONGITUDE, Heading.LATITUDE, options)
                .or(() -> pair(names, Heading.EAST, Heading.NORTH, options));
    return found.map(
        pair -> {
          List<Row> body = new ArrayList<>(head.subList(row + 1, head.size()));
          if (!body.isEmpty()
              && body.get(0).numbers() == 0
              && !Heading.unit(body.get(0).cell(pair.get(0))).isEmpty()) {
            addUnits(names, body.remove(0));
          }
          return new Header(names, true, pair.get(0), pair.get(1), body);
        });
  }

  private static Header unnamed(List<Row> head, int first, char separator, MapOptions options) {
    if (first == head.size()) {
      throw Rows.noData();
    }
    List<Row> body = head.subList(first, head.size());
    int width = body.stream().limit(ROWS_TO_TELL).mapToInt(Row::filled).max().orElse(0);
    List<String> numbered = IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
    List<String> above = first == 0 ? List.of() : names(head.get(first - 1), separator);
    boolean headed = above.size() == width && !head.get(first - 1).cell(0).startsWith("#");
    Optional<List<Integer>> pair =
        isChosen(options)
            ? pair(numbered, Heading.EAST, Heading.NORTH, options)
            : beforeHemispheres(body, width);
    if (pair.isPresent()) {
      return new Header(
          headed ? above : numbered, false, pair.get().get(0), pair.get().get(1), body);
    } else if (headed || isChosen(options) || width != 3) {
      boolean matrix = !headed && width > 3 && body.get(body.size() - 1).numbers() == width;
      throw new BadInput(
          "it is not clear which of the columns %s are the coordinates; name them with %s and %s%s"
              .formatted(
                  Names.list(headed ? above : numbered),
                  Choice.X_COLUMN.hint(),
                  Choice.Y_COLUMN.hint(),
                  matrix
                      ? "; if it is a bare matrix of values, " + UnreadFormats.MATRIX_CURE
                      : ""));
    }
    return new Header(numbered, false, 0, 1, body);
  }

  private static boolean isChosen(MapOptions options) {
    return options.get(Choice.X_COLUMN).or(() -> options.get(Choice.Y_COLUMN)).isPresent();
  }

  private static Optional<List<Integer>> pair(
      List<String> names, Heading east, Heading north, MapOptions options) {
    return pair(
        columns(names, east, options.get(Choice.X_COLUMN)),
        columns(names, north, options.get(Choice.Y_COLUMN)));
  }

  private static Optional<List<Integer>> pair(List<Integer> xs, List<Integer> ys) {
    return xs.size() == 1 && ys.size() == 1 && !xs.equals(ys)
        ? Optional.of(List.of(xs.get(0), ys.get(0)))
        : Optional.empty();
  }

  /** In a receiver's log, E or W follows the longitude, and N or S the latitude. */
  private static Optional<List<Integer>> beforeHemispheres(List<Row> body, int width) {
    Function<String, List<Integer>> before =
        letters ->
            IntStream.range(0, width)
                .filter(i -> DegreeCells.holdsOnly(body, i + 1, letters))
                .boxed()
                .toList();
    return pair(before.apply("EW"), before.apply("NS"));
  }

  /** The 0,1,2 that pandas writes over nameless columns, above places that all have fractions. */
  private static boolean numbersTheColumns(List<Row> head, int row) {
    Row here = head.get(row);
    List<Row> below = head.subList(row + 1, Math.min(row + ROWS_TO_TELL, head.size()));
    return here.filled() >= 3
        && IntStream.range(0, here.filled()).allMatch(i -> here.cell(i).equals(Integer.toString(i)))
        && below.size() >= 3
        && below.stream()
            .allMatch(next -> next.cell(0).contains(".") && next.cell(1).contains("."));
  }

  /** A row of numbers that the next row resembles, unlike a title that holds a date. */
  private static boolean startsData(List<Row> head, int row) {
    Row here = head.get(row);
    return here.numbers() >= 2
        && !here.cell(0).startsWith("#")
        && (here.numbers() == here.filled()
            || row + 1 == head.size()
            || head.get(row + 1).numbers() >= 2
            || isBeforeAGap(head, row));
  }

  /** Whether rows of its own form go on after a few that are blank or damaged. */
  private static boolean isBeforeAGap(List<Row> head, int row) {
    Row here = head.get(row);
    return head.get(row + 1).numbers() < 2
        && head.stream()
            .skip(row + 2L)
            .limit(3)
            .anyMatch(next -> next.filled() == here.filled() && next.numbers() == here.numbers());
  }

  private static List<String> names(Row row, char separator) {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < row.filled(); column++) {
      names.add(Names.printable(row.cell(column)));
    }
    if (!names.isEmpty()) {
      names.set(0, names.get(0).replaceFirst("^(#|%|//)+\\s*", ""));
      if (separator == ' ' && names.get(0).isEmpty()) {
        names.remove(0);
      }
    }
    return names;
  }

  private static List<Integer> columns(
      List<String> names, Heading heading, Optional<String> wanted) {
    return wanted
        .map(name -> Names.matches(names, name))
        .orElseGet(
            () ->
                IntStream.range(0, names.size())
                    .filter(column -> Heading.of(names.get(column)) == heading)
                    .boxed()
                    .toList());
  }

  /** Some tables give their units in a second row. */
  private static void addUnits(List<String> names, Row units) {
    for (int column = 0; column < names.size(); column++) {
      String unit = Names.printable(units.cell(column)).replaceAll("^[(\\[]|[)\\]]$", "");
      names.set(column, names.get(column) + (unit.isEmpty() ? "" : " (" + unit + ")"));
    }
  }
}
