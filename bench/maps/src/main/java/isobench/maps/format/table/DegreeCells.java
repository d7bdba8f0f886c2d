package isobench.maps.format.table;

import isobench.maps.format.table.Rows.Row;
import java.util.List;
import java.util.regex.Pattern;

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

  private static final Pattern LONGITUDE_MINUTES =
      Pattern.compile("-?[01]?\\d{0,2}[0-5]\\d\\.\\d+ ?[EW]?");
  private static final Pattern LATITUDE_MINUTES =
      Pattern.compile("-?[0-8]?\\d[0-5]\\d\\.\\d+ ?[NS]?");
  private static final Pattern NO_FIX = Pattern.compile("0(\\.0*)?");

  static DegreeCells of(Header header) {
    List<Row> rows =
        header.body().stream()
            .filter(
                row ->
                    ColumnFormat.isNumber(row.cell(header.x()))
                        && ColumnFormat.isNumber(row.cell(header.y())))
            .filter(row -> !NO_FIX.matcher(row.cell(header.y())).matches())
            .toList();
    List<String> xs = rows.stream().map(row -> row.cell(header.x())).toList();
    List<String> ys = rows.stream().map(row -> row.cell(header.y())).toList();
    boolean hemispheres =
        holdsOnly(rows, header.x() + 1, "EW") && holdsOnly(rows, header.y() + 1, "NS");
    boolean marked = hemispheres || (all(xs, ".*[EW]") && all(ys, ".*[NS]"));
    // A latitude of three digits may as well be a longitude in the wrong column.
    boolean minutes =
        xs.stream().allMatch(LONGITUDE_MINUTES.asMatchPredicate())
            && ys.stream().allMatch(LATITUDE_MINUTES.asMatchPredicate())
            && all(ys, marked ? "-?\\d{3,4}\\..*" : "-?\\d{4}\\..*");
    if (minutes) {
      return new DegreeCells(
          Notation.MINUTES, hemispheres, marked || all(xs, "-?0\\d{4}\\..*"), true);
    } else if (all(ys, "-?\\d{8,9}") && all(xs, "-?\\d{1,10}")) {
      return new DegreeCells(Notation.E7, hemispheres, false, true);
    }
    boolean small =
        rows.isEmpty()
            || (all(xs, "(?s)\\D{0,2}\\d{1,3}(\\D.*)?") && all(ys, "(?s)\\D{0,2}\\d{1,2}(\\D.*)?"));
    return new DegreeCells(Notation.DEGREES, hemispheres, marked && small, small);
  }

  /** Whether a column holds one of two letters in each row that has anything there. */
  static boolean holdsOnly(List<Row> rows, int column, String letters) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return all(cells, "(?i)[" + letters + "]");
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

  private static boolean all(List<String> cells, String form) {
    return !cells.isEmpty() && cells.stream().allMatch(Pattern.compile(form).asMatchPredicate());
  }
}
