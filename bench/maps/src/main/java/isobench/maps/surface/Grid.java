package isobench.maps.surface;

import java.util.Locale;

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
    return new GridSurface(fit.smoothing() > 0 ? GridBlur.of(this, fit) : this);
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
}
