package isobench.maps.format;

import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Cells;
import isobench.maps.surface.Grid;
import isobench.maps.surface.GridAxis;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.DoublePredicate;

/** The cells of a grid that is written as text, one word each. */
final class TextCells {
  private TextCells() {}

  /** Refuses a size that makes no grid, is past the limit, or is more than the file can hold. */
  static void requireRoom(TextFile file, long width, long height) throws IOException {
    GridAxis.requireLength(width);
    GridAxis.requireLength(height);
    Cells.requireRoom((double) width * height, false);
    if (2 * width * height > Files.size(file.path())) {
      throw new BadInput("it is cut short: too small for %s x %s cells".formatted(width, height));
    }
  }

  /** From the current word on. */
  static Cells read(Tokens words, int count, DoublePredicate missing) throws IOException {
    Cells cells = Cells.allocate(count, false, 1, 0);
    for (int i = 0; i < count; i++) {
      double value = words.number();
      if (words.current().length() == 0) {
        throw new BadInput("it is cut short: it ends after %s of its %s cells".formatted(i, count));
      } else if (Double.isNaN(value) && !words.isBlank()) {
        throw words.error(Names.quote(words.current().toString()) + " is not a number");
      }
      value = missing.test(value) ? Double.NaN : value;
      cells = cells.ableToHold(value);
      cells.set(i, value);
      words.next();
    }
    // Some programs end with a note, such as "PROJECTION UTM" or CALPUFF's "1 HOUR AVERAGE".
    if (!Double.isNaN(words.number())) {
      BadInput tooMany =
          words.error("it has more than the " + count + " cells that its header promises");
      if (!words.next() || !Double.isNaN(words.number())) {
        throw tooMany;
      }
    }
    return cells;
  }

  /** The one band has no name, so whatever the user calls it is right. */
  static MapData map(String format, CoordinateSystem crs, Grid grid, Remarks remarks) {
    return new MapData(
        format, List.of("band 1"), "band 1", "", List.of(), crs, MapData.still(grid), remarks);
  }
}
