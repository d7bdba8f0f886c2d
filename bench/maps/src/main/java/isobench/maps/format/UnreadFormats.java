package isobench.maps.format;

import isobench.plants.BadInput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Names the files that people take for maps and that no reader takes, with a way to convert each.
 */
public final class UnreadFormats {
  /** How many of a file's first bytes tell. */
  public static final int BYTES = 512;

  private static final String RASTER = "; convert it to NetCDF or GeoTIFF, as gdal_translate does";
  private static final String VECTOR =
      "; save its points as CSV, as 'ogr2ogr -f CSV -lco GEOMETRY=AS_XY out.csv FILE' does";
  private static final String UNPACK = "; unpack it, or pack it with gzip or zip";

  /** For values that come with no places. */
  public static final String MATRIX_CURE =
      "write it as text under an ESRI grid's header (ncols, nrows, xllcorner, yllcorner, cellsize), or as rows of x, y and value";

  private record Format(Pattern start, String what) {
    Format(String start, String what) {
      this(Pattern.compile(start, Pattern.DOTALL), what);
    }
  }

  /** Each byte stands as one character. The first match counts. */
  private static final List<Format> BINARY =
      List.of(
          new Format(
              "\\xd0\\xcf\\x11\\xe0",
              "an old (.xls) or encrypted Excel workbook; save the sheet as .xlsx or CSV"),
          new Format(".{0,80}GRIB...[\\x01\\x02]", "GRIB" + RASTER),
          new Format("\\x0e\\x03\\x13\\x01", "HDF4" + RASTER),
          new Format(
              "DSBB.{0,60}\\x00|DSRB.{0,3}\\x00",
              "a binary Surfer grid; save it as a text grid (DSAA)" + RASTER.replace(";", ", or")),
          new Format("EHFA_HEADER", "an ERDAS image" + RASTER),
          new Format("\\x00{3}\\x0cjP", "JPEG 2000" + RASTER),
          new Format("\\x00\\x00\\x27\\x0a", "a shapefile" + VECTOR),
          new Format("SQLite format 3", "a GeoPackage or another SQLite database" + VECTOR),
          new Format(
              "\\x93NUMPY",
              "a NumPy array (.npy), a bare matrix with no coordinates; " + MATRIX_CURE),
          new Format(
              "MATLAB \\d.{1,3} MAT-file",
              "a MATLAB file; save rows of x, y and value with writematrix"),
          new Format(
              "PAR1\\x15|ARROW1\\x00",
              "Parquet or Feather; save it as CSV, as to_csv does in pandas"),
          new Format("LASF.{0,4}\\x00", "a LAS point cloud; save it as text, as las2txt does"),
          new Format(
              "ULog\\x01", "a PX4 log; save its positions and readings as CSV, as ulog2csv does"),
          new Format(
              "\\xa3\\x95\\x80",
              "an ArduPilot log; save its positions and readings as CSV, as mavlogdump.py does"),
          new Format(
              "\\x89MCAP", "an MCAP log; a run's own places and values are in its trace.csv"),
          // A first record of a model's name and six or seven numbers, between its lengths.
          new Format(
              "(\\x00{3}\\x1c)[ -~]{4}.{24}\\1|(\\x00{3}\\x20)[ -~]{4}.{28}\\2",
              "HYSPLIT's binary output; convert it with HYSPLIT's con2asc or con2cdf4"),
          new Format(".{257}ustar", "a tar archive; unpack it"),
          new Format("BZh[1-9]1AY", "compressed with bzip2" + UNPACK),
          new Format("\\xfd7zXZ", "compressed with xz" + UNPACK),
          new Format("\\x28\\xb5\\x2f\\xfd", "compressed with Zstandard" + UNPACK),
          new Format("7z\\xbc\\xaf|Rar!\\x1a", "a 7-Zip or RAR archive" + UNPACK),
          new Format("%PDF-", "a PDF document; save its table as CSV"),
          new Format("\\x89PNG", "a PNG picture, which has colours and no values"),
          new Format("\\xff\\xd8\\xff", "a JPEG picture, which has colours and no values"));

  private static final List<Format> TEXT =
      List.of(
          new Format("version http", "a Git LFS pointer; fetch the file with git lfs pull"),
          new Format("\\s*\\{.*\"type\"\\s*:\\s*\"(Feature|Point)", "GeoJSON" + VECTOR),
          new Format(
              "\\s*(\\{\\s*\"|\\[\\s*\\{)",
              "JSON; save it as CSV, as read_json and to_csv do in pandas"),
          new Format("\\s*\\[\\s*\\[", "a bare matrix in brackets; " + MATRIX_CURE),
          new Format("\\s*<(.*<)?kml", "KML" + VECTOR),
          new Format("\\s*<(.*<)?gpx", "GPX" + VECTOR.replace("FILE", "FILE track_points")),
          new Format(
              "(?i)\\s*<(!doctype )?html",
              "a web page; download the raw file, or save the page's table as CSV"),
          new Format(
              "\\$G[A-Z]([A-Z]{3}),.*\\n\\$G[A-Z](?!\\1)[A-Z]{3},",
              "a receiver's NMEA sentences of several kinds; keep one kind, as 'grep GGA FILE' does, with each reading on its line"),
          new Format("\\s*<\\?xml", "XML; save its places and values as CSV"),
          new Format("netcdf \\S+ \\{", "NetCDF's text form (CDL); convert it with ncgen"));

  private UnreadFormats() {}

  public static void refuseBinary(byte[] start) {
    refuse(BINARY, new String(start, StandardCharsets.ISO_8859_1));
  }

  /** Also refuses what is no text at all. */
  public static void refuseText(String head) {
    if (head.chars().filter(c -> c < '\t').count() > head.length() / 200 + 1) {
      throw new BadInput(
          "it is neither text, GeoTIFF, NetCDF nor a workbook; if GDAL reads it"
              + RASTER.replace(";", ","));
    }
    refuse(TEXT, head);
  }

  private static void refuse(List<Format> formats, String start) {
    for (Format format : formats) {
      if (format.start.matcher(start).lookingAt()) {
        throw new BadInput("it is " + format.what);
      }
    }
  }
}
