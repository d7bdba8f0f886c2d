package isobench.maps.format.table;

import static isobench.maps.format.table.ColumnFormat.COMMA;
import static isobench.maps.format.table.ColumnFormat.GROUPED_COMMA;
import static isobench.maps.format.table.ColumnFormat.GROUPED_POINT;
import static isobench.maps.format.table.ColumnFormat.POINT;

import isobench.maps.format.table.Rows.Row;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a table writes its longitudes and latitudes, as far as its first rows show.
 *
 * @param hemispheres whether the cell after each holds N or S, or E or W
 * @param evident whether the cells can be nothing but degrees, whatever their columns are called
 * @param plausible whether they can be degrees at all
 */
record DegreeCells(Notation notation, boolean hemispheres, boolean evident, boolean plausible) {
  /** What a number counts. */
  enum Notation {
    DEGREES(""),
    /** NMEA 0183: 4713.5485 is 47° 13.5485′. */
    MINUTES("NMEA's degrees and minutes, ddmm.mmmm"),
    /** MAVLink's and u-blox's whole numbers. */
    E7("degrees times 10,000,000");

    final String words;

    Notation(String words) {
      this.words = words;
    }
  }

  static DegreeCells of(Header header) {
    List<Row> rows =
        header.body().stream()
            .filter(row -> size(row.cell(header.x())) >= 0 && size(row.cell(header.y())) > 0)
            .filter(row -> !Sentinels.isUsual(size(row.cell(header.y()))))
            .toList();
    List<String> xs = rows.stream().map(row -> row.cell(header.x())).toList();
    List<String> ys = rows.stream().map(row -> row.cell(header.y())).toList();
    boolean hemispheres =
        holdsOnly(rows, header.x() + 1, "EW") && holdsOnly(rows, header.y() + 1, "NS");
    boolean marked = hemispheres || (allMatch(xs, ".*[EW]") && allMatch(ys, ".*[NS]"));
    boolean small = all(xs, x -> x <= 360) && all(ys, y -> y <= 90);
    boolean minutes =
        all(xs, x -> x < 18_000 && x % 100 < 60) && all(ys, y -> y < 9000 && y % 100 < 60);
    // Within a degree of the equator only its zeros tell 0047.2000 from 47.2.
    boolean padded = allMatch(ys, "\\d{4}[.,].*");
    // Unmarked, a latitude of three digits may as well be a longitude in the wrong column.
    if (!rows.isEmpty()
        && minutes
        && (padded || (marked ? !small : all(ys, y -> y > 360) && !all(ys, y -> y % 1 == 0)))) {
      return new DegreeCells(
          Notation.MINUTES, hemispheres, marked || (padded && allMatch(xs, "0\\d{4}[.,].*")), true);
    } else if (allMatch(ys, "-?\\d{8,9}") && allMatch(xs, "-?\\d{1,10}")) {
      return new DegreeCells(Notation.E7, hemispheres, false, true);
    }
    return new DegreeCells(Notation.DEGREES, hemispheres, marked && small, small);
  }

  /** Of the number in a cell, under whichever decimal mark fits it; NaN if it has none. */
  private static double size(String cell) {
    return Math.abs(
        Stream.of(POINT, COMMA, GROUPED_POINT, GROUPED_COMMA)
            .mapToDouble(format -> format.parseDegrees(cell))
            .filter(number -> !Double.isNaN(number))
            .findFirst()
            .orElse(Double.NaN));
  }

  private static boolean all(List<String> cells, DoublePredicate test) {
    return cells.stream().mapToDouble(DegreeCells::size).allMatch(test);
  }

  /** Whether a column holds one of two letters in each row that has anything there. */
  static boolean holdsOnly(List<Row> rows, int column, String letters) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return allMatch(cells, "(?i)[" + letters + "]");
  }

  /** The angle in a cell, east or north; NaN if there is none. */
  double read(Row row, int column, ColumnFormat numbers) {
    double written = numbers.parseDegrees(row.cell(column));
    double angle =
        switch (notation) {
          case DEGREES -> written;
          case E7 -> written / 1e7;
          case MINUTES ->
              Math.abs(written % 100) < 60
                  ? (written - written % 100) / 100 + written % 100 / 60
                  : Double.NaN;
        };
    return hemispheres && isSouthOrWest(row.cell(column + 1)) ? -Math.abs(angle) : angle;
  }

  static boolean isSouthOrWest(String cell) {
    return cell.equalsIgnoreCase("S") || cell.equalsIgnoreCase("W");
  }

  private static boolean allMatch(List<String> cells, String form) {
    return !cells.isEmpty() && cells.stream().allMatch(Pattern.compile(form).asMatchPredicate());
  }
}
