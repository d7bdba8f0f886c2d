package isobench.maps.format.table;

import isobench.maps.format.Decimal;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.table.Rows.Row;
import isobench.plants.BadInput;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Picks one date or level out of a long table: the rows with a column's nth value, in order. */
final class RowPicks {
  private RowPicks() {}

  /** The test for the wanted rows. Adds each pick, in words, to the list. */
  static Predicate<Row> of(Columns columns, MapOptions options, List<String> picks)
      throws IOException {
    Predicate<Row> wanted = row -> true;
    for (Map.Entry<String, Integer> pick : options.index().entrySet()) {
      int column = Names.find(columns.header().names(), pick.getKey(), "column");
      String name = columns.header().name(column);
      List<String> labels = labels(columns, column);
      if (pick.getValue() < 0 || pick.getValue() >= labels.size()) {
        throw new BadInput(
            "the index of %s must be from 0 to %s, not %s"
                .formatted(Names.quote(name), labels.size() - 1, pick.getValue()));
      }
      String label = labels.get(pick.getValue());
      picks.add(
          "%s %s of %s: %s"
              .formatted(name, pick.getValue(), labels.size(), Names.printable(label)));
      wanted = wanted.and(row -> row.cell(column).equals(label));
    }
    return wanted;
  }

  private static List<String> labels(Columns columns, int column) throws IOException {
    Set<String> labels = new HashSet<>();
    Header header = columns.header();
    columns
        .rows()
        .forEach(
            columns.file().reader(),
            row -> {
              if (row.line() >= header.body().get(0).line()
                  && ColumnFormat.isNumber(row.cell(header.x()))) {
                labels.add(row.cell(column));
              }
            });
    return labels.stream()
        .sorted(Comparator.<String>comparingDouble(Decimal::parse).thenComparing(label -> label))
        .toList();
  }
}
