package isobench.maps.format;

import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Cells;
import isobench.maps.surface.Grid;
import isobench.maps.surface.GridAxis;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads an ESRI ASCII grid: a header of keys and numbers, then the cells from the north-west. */
public final class EsriGrid {
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  /** The format's own default, where the header gives none. */
  private static final double NO_DATA = -9999;

  private final Tokens words;
  private final Map<String, Double> header = new HashMap<>();

  private EsriGrid(Reader text) {
    words = new Tokens(text);
  }

  /** Whether the text starts with one of the header's keys and a number. */
  public static boolean recognises(TextFile file) {
    String[] start = file.head().stripLeading().split("\\s+", 3);
    return start.length > 1
        && KEYS.contains(start[0].toLowerCase(Locale.ROOT))
        && !Double.isNaN(Tokens.number(start[1]));
  }

  public static MapData read(TextFile file, MapOptions options) throws IOException {
    options.requireNoIndex();
    try (Reader text = file.reader()) {
      return new EsriGrid(text).parse(file, options);
    }
  }

  private MapData parse(TextFile file, MapOptions options) throws IOException {
    readHeader();
    long width = count("ncols");
    long height = count("nrows");
    TextCells.requireRoom(file, width, height);
    double dx = size("dx");
    double dy = size("dy");
    double west = firstCentre("x", dx);
    double south = firstCentre("y", dy);
    var box =
        new Box(west, south, west + dx * (double) (width - 1), south + dy * (double) (height - 1));
    var remarks = new Remarks();
    CoordinateSystem crs =
        UnstatedSystem.given(file.path(), options)
            .orElseGet(() -> UnstatedSystem.guess(box, dx < 1, remarks));
    GridAxis columns = GridAxis.even(west, dx, width, crs.isGeographic());
    GridAxis rows = GridAxis.even(box.north(), -dy, height, false);
    Grid grid = Grid.byRows(columns, rows, readCells((int) (width * height), options));
    return TextCells.map("ESRI ASCII grid", crs, grid, remarks);
  }

  /** Leaves the first cell as the current word. */
  private void readHeader() throws IOException {
    while (words.next() && KEYS.contains(words.lowerCase())) {
      String key = words.lowerCase();
      double value = words.next() ? words.number() : Double.NaN;
      if (!Double.isFinite(value) && !(key.equals("nodata_value") && words.isBlank())) {
        throw words.error(key + " needs a number, not " + Names.quote(words.current().toString()));
      } else if (header.put(key, value) != null) {
        throw words.error(key + " is given twice");
      }
    }
  }

  private Cells readCells(int count, MapOptions options) throws IOException {

    double noData =
        options.keepsEveryNumber() ? Double.NaN : header.getOrDefault("nodata_value", NO_DATA);
    double alsoMissing = options.missingNumber();
    // A float's lowest value marks no data, and is written to any number of digits.
    return TextCells.read(
        words,
        count,
        value -> value == noData || value == alsoMissing || (noData < -1e38 && value < -1e38));
  }

  private long count(String key) {
    double count = required(key);
    if (count != Math.rint(count)) {
      throw new BadInput(key + " must be a whole number, not " + count);
    }
    return (long) count;
  }

  private double size(String key) {
    double size = required(header.containsKey(key) ? key : "cellsize");
    if (size <= 0) {
      throw new BadInput("its cell size must be above 0, not " + size);
    }
    return size;
  }

  private double firstCentre(String axis, double size) {
    return header.containsKey(axis + "llcenter")
        ? required(axis + "llcenter")
        : required(axis + "llcorner") + size / 2;
  }

  private double required(String key) {
    Double value = header.get(key);
    if (value == null) {
      throw words.error("the header ends without " + key);
    }
    return value;
  }
}
