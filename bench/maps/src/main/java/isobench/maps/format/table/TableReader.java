package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.TextFile;
import isobench.maps.format.UnstatedSystem;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Points;
import isobench.maps.surface.Samples;
import isobench.plants.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a table with a place and a value in each row. */
public final class TableReader {
  private TableReader() {}

  public static MapData read(TextFile file, MapOptions options) throws IOException {
    Columns columns = Columns.find(file, options);
    Header header = columns.header();
    if (header.body().isEmpty()) {
      throw new BadInput("it has a header but no rows");
    } else if (options.index().isEmpty()
        && file.hasMoreLinesThan(Points.LIMIT + header.body().get(0).line())) {
      throw Points.tooMany();
    }
    List<String> warnings = new ArrayList<>(columns.warnings());
    List<String> picks = new ArrayList<>();
    // Columns named lon and lat outrank a .prj, which may describe another pair of columns.
    Optional<CoordinateSystem> stated =
        (isLonLat(header) ? options.crs() : UnstatedSystem.given(file.path(), options))
            .or(() -> named(header));
    var body =
        new TableBody(columns, stated.map(CoordinateSystem::isGeographic).orElse(false), options);
    Points.Builder rows = body.read(RowPicks.of(columns, options, picks), warnings);
    if (!options.keepsEveryNumber()) {
      Sentinels.blank(rows.values(), rows.size(), warnings);
    }
    CoordinateSystem crs =
        stated.orElseGet(() -> guess(header, rows.bounds(), body.isFractional(), warnings));
    Points points = rows.build(crs.isGeographic(), false);
    checkRepeats(points, options, warnings);
    String name = header.name(columns.value());
    return new MapData(
        "table separated by " + columns.rows().describe(),
        columns.variables(),
        name,
        Names.unit(name),
        picks,
        crs,
        MapData.still(points.asGrid(crs.isGeographic()).map(Samples.class::cast).orElse(points)),
        warnings);
  }

  private static boolean isLonLat(Header header) {
    return Heading.of(header.name(header.x())) == Heading.LONGITUDE;
  }

  /** What the names of the coordinates and their units say. */
  private static Optional<CoordinateSystem> named(Header header) {
    String unit = Heading.unit(header.name(header.x()));
    String other = Heading.unit(header.name(header.y()));
    if (isLonLat(header)) {
      return Optional.of(CoordinateSystem.LON_LAT);
    } else if (!unit.equals(other)) {
      throw new BadInput(
          "the columns %s and %s are not in the same unit; if they are, name it with %s"
              .formatted(
                  Names.quote(header.name(header.x())),
                  Names.quote(header.name(header.y())),
                  Choice.CRS.hint()));
    }
    return unit.isEmpty() ? Optional.empty() : Optional.of(CoordinateSystem.parse(unit));
  }

  /** Columns called x and y are metres, like every bare number. Nameless ones go by their looks. */
  private static CoordinateSystem guess(
      Header header, Box box, boolean fine, List<String> warnings) {
    if (header.named()) {
      if (UnstatedSystem.looksLikeDegrees(box, fine)) {
        warnings.add(UnstatedSystem.warning(false));
      }
      return CoordinateSystem.METRES;
    }
    var swapped =
        new Box(
            /* west= */ box.south(),
            /* south= */ box.west(),
            /* east= */ box.north(),
            /* north= */ box.east());
    if (!UnstatedSystem.fitsDegrees(box)
        && box.north() <= 180
        && UnstatedSystem.looksLikeDegrees(swapped, fine)) {
      throw new BadInput(
          "it has no header, and its coordinates could be metres, or latitude before longitude; set %s to metres, or to lonlat with %s 2 and %s 1"
              .formatted(Choice.CRS.hint(), Choice.X_COLUMN.flag(), Choice.Y_COLUMN.flag()));
    }
    return UnstatedSystem.guess(box, fine, warnings);
  }

  /** A few stations that share a place are averaged. If most do, the table has several times. */
  private static void checkRepeats(Points points, MapOptions options, List<String> warnings) {
    Optional<String> repeats = options.get(Choice.REPEATS);
    if (repeats.isPresent() && !repeats.get().equals("mean")) {
      throw new BadInput("repeats can only be 'mean', not " + Names.quote(repeats.get()));
    } else if (repeats.isPresent() || points.conflicts() == 0) {
      return;
    }
    String cause = points.conflicts() + " place(s) are repeated with different values";
    if (points.conflicts() > points.tally().present() / 2) {
      throw new BadInput(
          "%s, as in a table of several dates; pick one by its column with %s, or set %s to mean"
              .formatted(cause, MapOptions.INDEX_HINT, Choice.REPEATS.hint()));
    }
    warnings.add(
        "%s, and took their mean; to accept that, set %s to mean"
            .formatted(cause, Choice.REPEATS.hint()));
  }
}
