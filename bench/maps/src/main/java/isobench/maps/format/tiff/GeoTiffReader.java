package isobench.maps.format.tiff;

import isobench.maps.format.BinaryFile;
import isobench.maps.format.Choice;
import isobench.maps.format.Decimal;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.Sidecars;
import isobench.maps.format.TextFile;
import isobench.maps.format.UnstatedSystem;
import isobench.maps.format.tiff.Directory.Tag;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Cells;
import isobench.maps.surface.Grid;
import isobench.maps.surface.GridAxis;
import isobench.maps.surface.Samples;
import isobench.maps.surface.SkewedGrid;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads one band of a GeoTIFF's first image. */
public final class GeoTiffReader {
  private static final int MASK_SUBFILE = 4;
  private static final int MAX_SUBFILES = 64;

  private GeoTiffReader() {}

  public static MapData read(Path path, MapOptions options) throws IOException {
    options.requireNoIndex();
    try (var file = new BinaryFile(path)) {
      Directory tags = Directory.first(file);
      var raster = new Raster(tags);
      var keys = new GeoKeys(tags);
      var notes = new BandNotes(tags.text(Tag.GDAL_METADATA));
      var remarks = new Remarks();
      List<String> names =
          IntStream.range(0, raster.bands - (hasAlpha(tags, raster) ? 1 : 0))
              .mapToObj(notes::name)
              .toList();
      int band = band(names, options, remarks);
      double[] affine = affine(path, tags, keys);
      Optional<CoordinateSystem> crs =
          options
              .crs()
              .or(() -> UnstatedSystem.understand("its GeoTIFF keys", () -> keys.system(remarks)));
      crs = crs.isPresent() ? crs : UnstatedSystem.given(path, options);
      CoordinateSystem system = crs.orElseGet(() -> guess(affine, raster, remarks));
      Cells cells = cells(tags, raster, band, notes, options);
      return new MapData(
          "GeoTIFF",
          names,
          names.get(band),
          notes.text("unittype", band),
          List.of(),
          system,
          MapData.still(place(cells, raster, affine, system.isGeographic())),
          remarks);
    }
  }

  /** By its number from 1, or by its description. */
  private static int band(List<String> names, MapOptions options, Remarks remarks) {
    double number = Decimal.parse(options.get(Choice.VALUE).orElse(""));
    return number >= 1 && number <= names.size() && number == Math.rint(number)
        ? (int) number - 1
        : Names.value(names, "band", options, remarks);
  }

  private static Cells cells(
      Directory tags, Raster raster, int band, BandNotes notes, MapOptions options) {
    Cells cells =
        Cells.allocate(
            (long) raster.width * raster.height,
            raster.type.needsDouble(),
            notes.number("scale", band, 1),
            notes.number("offset", band, 0));
    double stated =
        options.keepsEveryNumber()
            ? Double.NaN
            : Decimal.parse(tags.text(Tag.GDAL_NO_DATA).strip());
    double noData = raster.type.rounded(stated);
    double alsoMissing = raster.type.rounded(options.missingNumber());
    // A float's lowest value is often written with too few digits to match.
    double floor = stated < -1e38 ? -1e38 : Double.NEGATIVE_INFINITY;
    raster.read(
        band,
        (pixel, stored) ->
            cells.set(
                pixel,
                stored == noData || stored == alsoMissing || stored < floor ? Double.NaN : stored));
    Raster.Sink hide =
        (pixel, opacity) -> {
          if (!(opacity > 0)) {
            cells.set(pixel, Double.NaN);
          }
        };
    if (hasAlpha(tags, raster)) {
      raster.read(raster.bands - 1, hide);
    }
    mask(tags, raster).ifPresent(mask -> mask.read(0, hide));
    return cells;
  }

  private static boolean hasAlpha(Directory tags, Raster raster) {
    double[] extra = tags.numbers(Tag.EXTRA_SAMPLES);
    return raster.bands > 1 && extra.length > 0 && extra[extra.length - 1] > 0;
  }

  /** A later image may say which cells have data. */
  private static Optional<Raster> mask(Directory tags, Raster raster) {
    Optional<Directory> next = tags.next();
    for (int i = 0; i < MAX_SUBFILES && next.isPresent(); i++, next = next.get().next()) {
      if (next.get().integer(Tag.SUBFILE_TYPE, 0) == MASK_SUBFILE) {
        return Optional.of(new Raster(next.get()))
            .filter(mask -> mask.width == raster.width && mask.height == raster.height);
      }
    }
    return Optional.empty();
  }

  /** The x of the first cell's centre, of a step right and of a step down; then their y. */
  private static double[] affine(Path path, Directory tags, GeoKeys keys) throws IOException {
    double[] scale = tags.numbers(Tag.PIXEL_SCALE);
    double[] tie = tags.numbers(Tag.TIE_POINTS);
    double[] matrix = tags.numbers(Tag.TRANSFORMATION);
    double[] affine;
    if (scale.length >= 2 && tie.length >= 6) {
      affine =
          new double[] {
            tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1]
          };
    } else if (matrix.length == 16) {
      affine = new double[] {matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]};
    } else {
      return worldFile(path);
    }
    if (!keys.pixelIsPoint()) {
      affine[0] += (affine[1] + affine[2]) / 2;
      affine[3] += (affine[4] + affine[5]) / 2;
    }
    return affine;
  }

  private static double[] worldFile(Path path) throws IOException {
    Path world =
        Sidecars.worldFile(path)
            .orElseThrow(
                () ->
                    new BadInput(
                        "nothing places its cells: it has neither a pixel scale and tie point, nor a transformation, nor a .tfw file"));
    String[] words = TextFile.open(world, MapOptions.DEFAULT).head().strip().split("\\s+", -1);
    double[] n =
        Arrays.stream(words).mapToDouble(word -> Decimal.parse(word.replace(',', '.'))).toArray();
    if (n.length != 6 || !Arrays.stream(n).allMatch(Double::isFinite)) {
      throw new BadInput(world.getFileName() + " must hold six numbers");
    }
    return new double[] {n[4], n[0], n[2], n[5], n[1], n[3]};
  }

  private static CoordinateSystem guess(double[] affine, Raster raster, Remarks remarks) {
    double x = affine[0] + affine[1] * (raster.width - 1);
    double y = affine[3] + affine[5] * (raster.height - 1);
    var box =
        new Box(
            Math.min(x, affine[0]),
            Math.min(y, affine[3]),
            Math.max(x, affine[0]),
            Math.max(y, affine[3]));
    return UnstatedSystem.guess(box, Math.abs(affine[1]) < 1, remarks);
  }

  private static Samples place(Cells cells, Raster raster, double[] affine, boolean degrees) {
    if (affine[2] == 0 && affine[4] == 0) {
      return Grid.byRows(
          GridAxis.even(affine[0], affine[1], raster.width, degrees),
          GridAxis.even(affine[3], affine[5], raster.height, false),
          cells);
    }
    return new SkewedGrid(
        Grid.byRows(
            GridAxis.even(0, 1, raster.width, false),
            GridAxis.even(0, 1, raster.height, false),
            cells),
        affine);
  }
}
