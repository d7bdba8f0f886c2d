package isobench.maps;

import isobench.maps.format.EsriGrid;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.TextFile;
import isobench.maps.format.netcdf.NetcdfReader;
import isobench.maps.format.table.TableReader;
import isobench.maps.format.tiff.GeoTiffReader;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;

/** Chooses a reader by a file's content. A format's classes load only once it is met. */
final class Readers {
  /** Files that people take for maps, by their first bytes, and what to do with each. */
  private static final Map<String, String> UNREAD =
      Map.of(
          "504b0304", "a ZIP archive or a workbook; unpack it, or save the sheet as CSV",
          "d0cf11e0", "an Excel workbook; save the sheet as CSV",
          "1f8b", "compressed with gzip; unpack it",
          "47524942", "GRIB; convert it to NetCDF or GeoTIFF, as gdal_translate does",
          "0e031301", "HDF4; convert it to NetCDF or GeoTIFF, as gdal_translate does",
          "0000270a", "a shapefile; save its points as CSV",
          "89504e47", "a PNG picture, which has colours and no values",
          "ffd8ff", "a JPEG picture, which has colours and no values",
          "76657273696f6e2068747470", "a Git LFS pointer; fetch the file with git lfs pull");

  private Readers() {}

  static MapData read(Path path, MapOptions options) throws IOException {
    String magic;
    try (InputStream in = Files.newInputStream(path)) {
      magic = HexFormat.of().formatHex(in.readNBytes(12));
    }
    if (magic.isEmpty()) {
      throw new BadInput("it is empty");
    } else if (magic.matches("(49492[ab]00|4d4d002[ab]).*")) {
      return GeoTiffReader.read(path, options);
    } else if (magic.matches("4344460[125].*")) {
      return NetcdfReader.readClassic(path, options);
    } else if (magic.startsWith("89484446")) {
      return NetcdfReader.readHdf5(path, options);
    }
    for (Map.Entry<String, String> unread : UNREAD.entrySet()) {
      if (magic.startsWith(unread.getKey())) {
        throw new BadInput("it is " + unread.getValue());
      }
    }
    TextFile text = TextFile.open(path, options);
    if (text.head().chars().filter(c -> c < '\t').count() > text.head().length() / 200 + 1) {
      throw new BadInput("it is neither text, GeoTIFF nor NetCDF");
    }
    return EsriGrid.recognises(text)
        ? EsriGrid.read(text, options)
        : TableReader.read(text, options);
  }
}
