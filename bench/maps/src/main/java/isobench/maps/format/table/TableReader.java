package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.Correction;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.TextFile;
import isobench.maps.format.UnstatedSystem;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Grid;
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
    if (options.index().isEmpty()
        && file.hasMoreLinesThan(Points.LIMIT + header.body().get(0).line())) {
      throw Points.tooMany();
    }
    var remarks = new Remarks();
    remarks.addAll(columns.remarks());
    List<String> picks = new ArrayList<>();
    DegreeCells angles = DegreeCells.of(header);
    // Columns named lon and lat outrank a .prj, which may describe another pair of columns.
    Optional<CoordinateSystem> stated =
        (isLonLat(header) ? options.crs() : UnstatedSystem.given(file.path(), options))
            .or(() -> named(header))
            .or(() -> implied(header, angles, remarks));
    boolean degrees = stated.map(CoordinateSystem::isGeographic).orElse(false);
    var body = new TableBody(columns, degrees ? angles : null, options);
    Points.Builder rows = body.read(RowPicks.of(columns, options, picks, remarks), remarks);
    Unfixed.leaveOut(rows, degrees, remarks);
    if (!options.keepsEveryNumber()) {
      Sentinels.blank(rows.values(), rows.size(), remarks);
    }
    CoordinateSystem crs =
        stated.orElseGet(() -> guess(header, rows.bounds(), body.isFractional(), remarks));
    Points points = rows.build(crs.isGeographic(), false);
    checkRepeats(points, body.layers(), options, remarks);
    String name = header.name(columns.value());
    return new MapData(
        "table separated by " + columns.rows().describe(),
        columns.variables(),
        name,
        Names.unit(name),
        picks,
        crs,
        MapData.still(layOut(points, crs.isGeographic(), remarks)),
        remarks);
  }

  private static Samples layOut(Points points, boolean degrees, Remarks remarks) {
    Optional<Grid> grid = points.asGrid(degrees);
    if (grid.isPresent() && grid.get().hasStrayLine()) {
      remarks.note(Correction.POINTS_OFF_THE_GRID);
      return points;
    }
    return grid.map(Samples.class::cast).orElse(points);
  }

  /** Degrees, where the cells or a prefixed pair of names show them to be. */
  private static Optional<CoordinateSystem> implied(
      Header header, DegreeCells angles, Remarks remarks) {
    if (angles.evident()
        || (angles.plausible()
            && PrefixedDegrees.are(header.name(header.x()), header.name(header.y())))) {
      remarks.note(Correction.DEGREES);
      return Optional.of(CoordinateSystem.LON_LAT);
    }
    return Optional.empty();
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
  private static CoordinateSystem guess(Header header, Box box, boolean fine, Remarks remarks) {
    if (header.named()) {
      if (UnstatedSystem.looksLikeDegrees(box, fine)) {
        remarks.warn(UnstatedSystem.warning(false));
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
    return UnstatedSystem.guess(box, fine, remarks);
  }

  /** A few stations that share a place are averaged. If most do, the table has several times. */
  private static void checkRepeats(
      Points points, Optional<String> layers, MapOptions options, Remarks remarks) {
    Optional<String> repeats = options.get(Choice.REPEATS);
    if (repeats.isPresent() && !repeats.get().equals("mean")) {
      throw new BadInput("repeats can only be 'mean', not " + Names.quote(repeats.get()));
    } else if (repeats.isPresent()) {
      return;
    }
    String cause = points.conflicts() + " place(s) are repeated with different values";
    if (points.conflicts() > points.tally().present() / 2) {
      throw new BadInput(
          "%s, as in a table of several dates; %s, or set %s to mean"
              .formatted(
                  cause,
                  layers.orElse("pick one by its column with " + MapOptions.INDEX_HINT),
                  Choice.REPEATS.hint()));
    }
    layers.ifPresent(found -> remarks.warn("one surface was laid through all, but " + found));
    if (points.conflicts() > 0) {
      remarks.warn(
          "%s, and took their mean; to accept that, set %s to mean"
              .formatted(cause, Choice.REPEATS.hint()));
    }
  }
}
