package isobench.maps.surface;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Values at the centres of cells that lie in columns and rows. */
public final class Grid implements Samples {
  final GridAxis columns;
  final GridAxis rows;
  private final Cells cells;

  private Grid(GridAxis columns, GridAxis rows, Cells cells) {
    this.columns = columns;
    this.rows = rows;
    this.cells = cells;
  }

  /** Cells stored row after row, each axis in the order in which it was given. */
  public static Grid byRows(GridAxis columns, GridAxis rows, Cells cells) {
    return new Grid(columns, rows, cells);
  }

  @Override
  public String layout() {
    return String.format(Locale.ROOT, "grid of %d x %d cells", columns.stored(), rows.stored());
  }

  @Override
  public long count() {
    return cells.size();
  }

  @Override
  public Box bounds() {
    return new Box(
        columns.at(0), rows.at(0), columns.at(columns.size() - 1), rows.at(rows.size() - 1));
  }

  @Override
  public Tally tally() {
    return Tally.of(cells.size(), cells::get);
  }

  @Override
  public Surface surface(Fit fit) {
    return new GridSurface(this, fit);
  }

  /**
   * Whether some column or row is there only for a few points between the lines of the others. Its
   * empty cells would cut the map in two.
   */
  public boolean hasStrayLine() {
    return hasStrayLine(
            columns, column -> IntStream.range(0, rows.size()).mapToDouble(row -> get(column, row)))
        || hasStrayLine(
            rows,
            row -> IntStream.range(0, columns.size()).mapToDouble(column -> get(column, row)));
  }

  private static boolean hasStrayLine(GridAxis axis, IntFunction<DoubleStream> line) {
    double[] steps =
        IntStream.range(1, axis.size())
            .mapToDouble(i -> axis.at(i) - axis.at(i - 1))
            .sorted()
            .toArray();
    IntToLongFunction filled = i -> line.apply(i).filter(value -> !Double.isNaN(value)).count();
    return IntStream.range(1, axis.size() - 1)
        .filter(i -> axis.at(i + 1) - axis.at(i - 1) < 1.5 * steps[steps.length / 2])
        .anyMatch(
            i ->
                4 * filled.applyAsLong(i)
                    <= Math.max(filled.applyAsLong(i - 1), filled.applyAsLong(i + 1)));
  }

  /** Counted from the south-west; NaN off the grid. */
  double get(int column, int row) {
    int index = index(column, row);
    return index < 0 ? Double.NaN : cells.get(index);
  }

  void set(int column, int row, double value) {
    cells.set(index(column, row), value);
  }

  /** A grid on the same axes, for the caller to fill. */
  Grid blank() {
    return new Grid(columns, rows, Cells.allocate(cells.size(), true, 1, 0));
  }

  private int index(int column, int row) {
    int across = columns.storedIndex(column);
    int up = rows.storedIndex(row);
    return across < 0 || up < 0 ? -1 : across + up * columns.stored();
  }

  /** A row from the west, and as much past its end as the array holds. */
  void copyRow(int row, double[] into) {
    int first = index(0, row);
    int step = index(1, row) - first;
    int stored = first < 0 ? 0 : columns.size();
    cells.copy(first, step, into, stored);
    for (int column = stored; column < into.length; column++) {
      into[column] = get(column, row);
    }
  }

  /** Every other column and row, from the first; the grid needs three of each. */
  Grid halved() {
    GridAxis fewerColumns = columns.halved();
    GridAxis fewerRows = rows.halved();
    Cells kept = Cells.allocate((long) fewerColumns.size() * fewerRows.size(), true, 1, 0);
    for (int i = 0; i < kept.size(); i++) {
      kept.set(i, get(2 * (i % fewerColumns.size()), 2 * (i / fewerColumns.size())));
    }
    return new Grid(fewerColumns, fewerRows, kept);
  }
}
