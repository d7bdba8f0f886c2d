package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.table.Rows.Row;
import isobench.plants.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The names of a table's columns, and which of them are the coordinates.
 *
 * @param names numbers from 1 where the table has no header
 * @param x the column of x or longitude
 * @param y the column of y or latitude
 * @param body the first rows of data
 */
record Header(List<String> names, boolean named, int x, int y, List<Row> body) {
  /** Looks past titles and comments for the row that names both coordinates. */
  static Header find(List<Row> head, char separator, MapOptions options) {
    int first = 0;
    while (first < head.size() && !startsData(head, first)) {
      first++;
    }
    // The header is above the first numbers, unless it has numbers itself, such as years.
    for (int i = Math.min(first, head.size() - 1); i >= 0; i--) {
      Optional<Header> header = at(head, i, separator, options);
      if (header.isPresent()) {
        return header.get();
      }
    }
    for (int i = first + 1; i < Math.min(first + 20, head.size()); i++) {
      Optional<Header> header = at(head, i, separator, options);
      if (header.isPresent()) {
        return header.get();
      }
    }
    return unnamed(head, first, separator, options);
  }

  String name(int column) {
    return names.get(column);
  }

  private static Optional<Header> at(List<Row> head, int row, char separator, MapOptions options) {
    List<String> names = names(head.get(row), separator);
    if (names.size() < 2 || head.get(row).numbers() > names.size() - 2) {
      return Optional.empty();
    }
    for (List<Heading> pair :
        List.of(
            List.of(Heading.LONGITUDE, Heading.LATITUDE), List.of(Heading.EAST, Heading.NORTH))) {
      List<Integer> xs = columns(names, pair.get(0), options.get(Choice.X_COLUMN));
      List<Integer> ys = columns(names, pair.get(1), options.get(Choice.Y_COLUMN));
      if (xs.size() == 1 && ys.size() == 1 && !xs.equals(ys)) {
        List<Row> body = new ArrayList<>(head.subList(row + 1, head.size()));
        if (!body.isEmpty()
            && body.get(0).numbers() == 0
            && !Heading.unit(body.get(0).cell(xs.get(0))).isEmpty()) {
          addUnits(names, body.remove(0));
        }
        return Optional.of(new Header(names, true, xs.get(0), ys.get(0), body));
      }
    }
    return Optional.empty();
  }

  private static Header unnamed(List<Row> head, int first, char separator, MapOptions options) {
    if (first == head.size()) {
      throw new BadInput("it has no rows with an x, a y and a value");
    }
    List<Row> body = head.subList(first, head.size());
    int width = body.stream().limit(20).mapToInt(Row::filled).max().orElse(0);
    List<String> numbered = IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
    List<String> above = first == 0 ? List.of() : names(head.get(first - 1), separator);
    boolean headed = above.size() == width && !head.get(first - 1).cell(0).startsWith("#");
    List<Integer> xs = columns(numbered, Heading.EAST, options.get(Choice.X_COLUMN));
    List<Integer> ys = columns(numbered, Heading.NORTH, options.get(Choice.Y_COLUMN));
    if (xs.size() == 1 && ys.size() == 1 && !xs.equals(ys)) {
      return new Header(headed ? above : numbered, false, xs.get(0), ys.get(0), body);
    }
    boolean chosen =
        options.get(Choice.X_COLUMN).or(() -> options.get(Choice.Y_COLUMN)).isPresent();
    if (headed || chosen || width != 3) {
      throw new BadInput(
          "it is not clear which of the columns %s are the coordinates; name them with %s and %s"
              .formatted(
                  Names.list(headed ? above : numbered),
                  Choice.X_COLUMN.hint(),
                  Choice.Y_COLUMN.hint()));
    }
    return new Header(numbered, false, 0, 1, body);
  }

  /** A row of numbers that the next row resembles, unlike a title that holds a date. */
  private static boolean startsData(List<Row> head, int row) {
    Row here = head.get(row);
    return here.numbers() >= 2
        && !here.cell(0).startsWith("#")
        && (here.numbers() == here.filled()
            || row + 1 == head.size()
            || head.get(row + 1).numbers() >= 2);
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
