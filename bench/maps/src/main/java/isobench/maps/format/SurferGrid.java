package isobench.maps.format;

import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Grid;
import isobench.maps.surface.GridAxis;
import java.io.IOException;
import java.io.Reader;

/**
 * Reads Surfer's text grid, which CALPUFF writes too: DSAA, the counts of columns and rows, the
 * least and greatest x, y and value, and then the nodes from the south-west.
 */
public final class SurferGrid {
  /** Surfer writes 1.70141e38 where there is no value. */
  private static final double BLANK = 1.7e38;

  private SurferGrid() {}

  public static boolean recognises(TextFile file) {
    return file.head().stripLeading().matches("(?s)DSAA\\s+\\d.*");
  }

  public static MapData read(TextFile file, MapOptions options) throws IOException {
    options.requireNoIndex();
    try (Reader text = file.reader()) {
      var words = new Tokens(text);
      words.next();
      double[] header = new double[8];
      for (int i = 0; i < header.length; i++) {
        header[i] = words.next() ? words.number() : Double.NaN;
        if (!Double.isFinite(header[i]) || (i < 2 && header[i] != Math.rint(header[i]))) {
          throw words.error(
              "a Surfer grid starts with two counts and six numbers, and not with "
                  + Names.quote(words.current().toString()));
        }
      }
      words.next();
      long width = (long) header[0];
      long height = (long) header[1];
      TextCells.requireRoom(file, width, height);
      var box = new Box(header[2], header[4], header[3], header[5]);
      double dx = box.width() / (double) (width - 1);
      var remarks = new Remarks();
      CoordinateSystem crs =
          UnstatedSystem.given(file.path(), options).orElseGet(() -> guess(box, dx, remarks));
      double alsoMissing = options.missingNumber();
      Grid grid =
          Grid.byRows(
              GridAxis.even(box.west(), dx, width, crs.isGeographic()),
              GridAxis.even(box.south(), box.height() / (double) (height - 1), height, false),
              TextCells.read(
                  words, (int) (width * height), value -> value >= BLANK || value == alsoMissing));
      return TextCells.map("Surfer ASCII grid", crs, grid, remarks);
    }
  }

  private static CoordinateSystem guess(Box box, double step, Remarks remarks) {
    CoordinateSystem crs = UnstatedSystem.guess(box, step < 1, remarks);
    if (!crs.isGeographic()) {
      remarks.warn(
          "a Surfer grid does not give its unit, and these cells were taken for %s m wide; if it is in km, as CALPUFF's are, set %s to km"
              .formatted(Decimal.shown(step, 4), Choice.CRS.hint()));
    }
    return crs;
  }
}
