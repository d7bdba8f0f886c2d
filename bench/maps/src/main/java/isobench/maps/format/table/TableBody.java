package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.Correction;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.table.Rows.Row;
import isobench.maps.surface.Points;
import isobench.plants.BadInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows into points. A row that may have slipped or lost a cell is an error. */
final class TableBody {
  /** Larger than any field, and small enough that a surface through it cannot overflow. */
  private static final double MAX_VALUE = 1e100;

  private static final double MAX_COORDINATE = 1e12;

  /** A spreadsheet's last row may hold sums, of the coordinates too. */
  private static final Set<String> TOTALS =
      Set.of("total", "grand total", "sum", "mean", "average");

  private final Columns columns;
  private final Header header;
  private final @Nullable DegreeCells angles;
  private final boolean degrees;
  private final ColumnFormat xs;
  private final ColumnFormat ys;
  private final ColumnFormat values;
  private final String missingText;
  private final double missingNumber;
  private final double eastward;
  private final double northward;

  /** A shorter row has lost numbers, and not just a remark at its end. */
  private final int minWidth;

  private final Points.Builder points = new Points.Builder();
  private final Layers layers = new Layers();
  private long unplaced;
  private long firstUnplacedLine;
  private boolean fractional;
  private boolean signed;

  /** The angles are null where the places are lengths. */
  TableBody(Columns columns, @Nullable DegreeCells angles, MapOptions options) {
    this.columns = columns;
    this.angles = angles;
    degrees = angles != null;
    header = columns.header();
    char separator = columns.rows().separator();
    xs = DecimalMarks.of(header.body(), header.x(), degrees, separator, options);
    ys = DecimalMarks.of(header.body(), header.y(), degrees, separator, options);
    values = DecimalMarks.of(header.body(), columns.value(), false, separator, options);
    missingText = options.get(Choice.MISSING).orElse("");
    missingNumber = options.missingNumber();
    eastward = degrees && Heading.isReversed(header.name(header.x())) ? -1 : 1;
    northward = degrees && Heading.isReversed(header.name(header.y())) ? -1 : 1;
    int last = Math.max(columns.value(), Math.max(header.x(), header.y()));
    for (int column : columns.numeric()) {
      if (header.body().stream().anyMatch(row -> ColumnFormat.isNumber(row.cell(column)))) {
        last = Math.max(last, column);
      }
    }
    minWidth = separator == ' ' ? header.names().size() : last + 1;
  }

  /** Reads the rows that are wanted, and warns of any that had no place. */
  Points.Builder read(Predicate<Row> wanted, Remarks remarks) throws IOException {
    columns.forEachRow(wanted, this::add);
    if (points.size() == 0) {
      throw Rows.noData();
    } else if (unplaced > 0) {
      remarks.warn(
          "left out %s row(s) with no place of their own, the first on line %s"
              .formatted(unplaced, firstUnplacedLine));
    }
    if (angles != null && angles.notation() != DegreeCells.Notation.DEGREES) {
      remarks.warn(
          "its places were read as %s; if they are not, set %s"
              .formatted(angles.notation().words, Choice.CRS.hint()));
    }
    if (signed) {
      remarks.note(Correction.HEMISPHERE_COLUMNS);
    }
    return points;
  }

  /** In words, if the rows that were read lie at several heights or dates. */
  Optional<String> layers() {
    return layers.find(columns);
  }

  /** Whether any coordinate had a fraction. */
  boolean isFractional() {
    return fractional;
  }

  private void add(Row row) {
    if (TOTALS.contains(row.cell(0).toLowerCase(Locale.ROOT))) {
      leaveOut(row);
      return;
    }
    double x = coordinate(row, header.x(), xs);
    double y = coordinate(row, header.y(), ys);
    if (Double.isNaN(x) || Double.isNaN(y)) {
      skip(row, x, y);
      return;
    }
    if (row.cells().size() < minWidth
        || (row.cells().size() > header.names().size() && row.filled() > header.names().size())) {
      throw ragged(row);
    }
    if (degrees
        && ((Math.abs(x) > 360 && Sentinels.isUsual(x))
            || (Math.abs(y) > 90 && Sentinels.isUsual(y)))) {
      leaveOut(row);
      return;
    } else if (degrees
        ? Math.abs(x) > 360 || Math.abs(y) > 90
        : Math.abs(x) + Math.abs(y) > MAX_COORDINATE) {
      throw row.error(
          degrees
              ? "longitude %s, latitude %s is not on the Earth; if the columns are swapped or in metres, set %s, %s or %s"
                  .formatted(
                      x, y, Choice.X_COLUMN.flag(), Choice.Y_COLUMN.flag(), Choice.CRS.hint())
              : "the place (%s, %s) is too far out".formatted(x, y));
    }
    fractional |= x != Math.rint(x) || y != Math.rint(y);
    points.add(eastward * x, northward * y, value(row));
    layers.offer(row, x, y);
  }

  private double coordinate(Row row, int column, ColumnFormat numbers) {
    if (angles == null) {
      return numbers.parse(row.cell(column));
    }
    signed |= angles.hemispheres() && DegreeCells.isSouthOrWest(row.cell(column + 1));
    return angles.read(row, column, numbers);
  }

  private double value(Row row) {
    String cell = row.cell(columns.value());
    double value = values.parse(cell);
    if (Math.abs(value) < MAX_VALUE) {
      return value == missingNumber ? Double.NaN : value;
    } else if (ColumnFormat.isMissing(cell) || cell.equals(missingText)) {
      return Double.NaN;
    }
    throw notANumber(row, columns.value());
  }

  /** Passes over empty rows, comments, notes and repeated headers, but not over damaged data. */
  private void skip(Row row, double x, double y) {
    if (row.filled() == 0 || row.cell(0).startsWith("#")) {
      return;
    } else if (row.cells().stream().anyMatch(cell -> cell.lines().count() > 2)) {
      throw row.error("a quote that opens here is not closed");
    }
    boolean remark = row.numbers() < 2 && Double.isNaN(x) && Double.isNaN(y);
    if (row.cells().size() < minWidth && (!remark || row.numbers() > 0 || isDataLike(row))) {
      throw ragged(row);
    }
    for (int column : List.of(header.x(), header.y())) {
      boolean read = !Double.isNaN(column == header.x() ? x : y);
      if (!read && !remark && !ColumnFormat.isMissing(row.cell(column))) {
        throw notANumber(row, column);
      }
    }
    leaveOut(row);
  }

  private void leaveOut(Row row) {
    if (unplaced++ == 0) {
      firstUnplacedLine = row.line();
    }
  }

  /** Mostly numbers, like a row that was written with another separator. */
  private static boolean isDataLike(Row row) {
    String[] words = String.join(" ", row.cells()).split("[;|,\\s]+", -1);
    long numbers = Arrays.stream(words).filter(ColumnFormat::isNumber).count();
    return numbers >= 3 && 2 * numbers >= words.length;
  }

  private BadInput ragged(Row row) {
    int count = row.cells().size() < minWidth ? row.cells().size() : row.filled();
    return row.error(
        "it has %s cells where the table has %s columns, separated by %s; %s"
            .formatted(
                count,
                header.names().size(),
                columns.rows().describe(),
                count < minWidth
                    ? "the row is cut short, or lacks a mark such as NA for a missing value"
                    : "a cell that holds the separator needs quotes"));
  }

  private BadInput notANumber(Row row, int column) {
    String cell = row.cell(column);
    boolean otherMark = ColumnFormat.isNumber(cell) && cell.matches(".*[.,].*");
    return row.error(
        "%s in column %s is not a number that a map can hold; %s"
            .formatted(
                Names.quote(cell),
                Names.quote(header.name(column)),
                otherMark
                    ? "if the decimal mark was mistaken, set " + Choice.DECIMAL.hint()
                    : column == columns.value()
                        ? "if it marks a missing value, give it as " + Choice.MISSING.hint()
                        : "mend the row or remove it"));
  }
}
