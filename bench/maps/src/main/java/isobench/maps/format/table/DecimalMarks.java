package isobench.maps.format.table;

import static isobench.maps.format.table.ColumnFormat.COMMA;
import static isobench.maps.format.table.ColumnFormat.GROUPED_COMMA;
import static isobench.maps.format.table.ColumnFormat.GROUPED_POINT;
import static isobench.maps.format.table.ColumnFormat.POINT;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.table.Rows.Row;
import isobench.plants.BadInput;
import java.util.List;

/** Tells a column's decimal mark from cells that can be read in one way only, unlike "1,234". */
final class DecimalMarks {
  private DecimalMarks() {}

  /** From the column's own cells, or failing that from the whole table's. */
  static ColumnFormat of(
      List<Row> sample, int column, boolean degrees, char separator, MapOptions options) {
    if (options.get(Choice.DECIMAL).isPresent()) {
      return named(options.get(Choice.DECIMAL).get());
    }
    int lean = lean(sample, column, degrees);
    int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (lean == 0) {
      // Where columns disagree, the others say nothing about this one.
      int least = 0;
      int most = 0;
      for (int other = 0; other < width; other++) {
        int theirs = lean(sample, other, false);
        least = Math.min(least, theirs);
        most = Math.max(most, theirs);
      }
      lean = least + most;
    }
    if (lean != 0) {
      return new ColumnFormat(lean > 0 ? '.' : ',', !degrees);
    }
    for (Row row : sample) {
      String cell = row.cell(column);
      boolean inDoubt = cell.contains(",") || (cell.contains(".") && separator == ';');
      if (inDoubt && ColumnFormat.isNumber(cell)) {
        throw row.error(
            "%s could have decimals or thousands; set %s to point or comma"
                .formatted(Names.quote(cell), Choice.DECIMAL.hint()));
      }
    }
    return POINT;
  }

  /** 1 for a point, −1 for a comma, 0 if no cell tells. Degrees never have thousands. */
  private static int lean(List<Row> sample, int column, boolean degrees) {
    for (Row row : sample) {
      String cell = row.cell(column);
      if (cell.contains(".") || cell.contains(",")) {
        double point = degrees ? POINT.parseDegrees(cell) : GROUPED_POINT.parse(cell);
        double comma = degrees ? COMMA.parseDegrees(cell) : GROUPED_COMMA.parse(cell);
        if (Double.isNaN(point) != Double.isNaN(comma)) {
          return Double.isNaN(comma) ? 1 : -1;
        }
      }
    }
    return 0;
  }

  private static ColumnFormat named(String name) {
    return switch (Names.fold(name)) {
      case ".", "point", "dot" -> GROUPED_POINT;
      case ",", "comma" -> GROUPED_COMMA;
      default -> throw new BadInput("a decimal mark is point or comma, not " + Names.quote(name));
    };
  }
}
