package isobench.maps;

import isobench.maps.format.Archives;
import isobench.maps.format.Choice;
import isobench.maps.format.EsriGrid;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.Scratch;
import isobench.maps.format.SurferGrid;
import isobench.maps.format.TextFile;
import isobench.maps.format.UnreadFormats;
import isobench.maps.format.netcdf.NetcdfReader;
import isobench.maps.format.table.AermodPlot;
import isobench.maps.format.table.TableReader;
import isobench.maps.format.table.Workbook;
import isobench.maps.format.tiff.GeoTiffReader;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Chooses a reader by a file's content. A format's classes load only once it is met. */
final class Readers {
  /** As in a gzipped archive that holds a workbook. */
  private static final int MAX_WRAPPINGS = 3;

  private final Scratch scratch;
  private final Remarks remarks = new Remarks();
  private int wrappings;

  private Readers(Scratch scratch) {
    this.scratch = scratch;
  }

  static MapData read(Path path, MapOptions options) throws IOException {
    try (var scratch = new Scratch(Scratch.LIMIT)) {
      var readers = new Readers(scratch);
      MapData data = readers.byContent(path, options);
      return data.amended(data.format(), readers.remarks);
    }
  }

  private MapData byContent(Path path, MapOptions options) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(path)) {
      start = in.readNBytes(UnreadFormats.BYTES);
    }
    String magic = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
    if (magic.isEmpty()) {
      throw new BadInput("it is empty");
    } else if (magic.matches("1f8b.*|504b0304|504b0506")) {
      return unwrapped(path, magic.startsWith("1f8b"), options);
    }
    requireUnset(options, Choice.MEMBER, "ZIP archive");
    requireUnset(options, Choice.SHEET, "workbook");
    if (magic.matches("49492[ab]00|4d4d002[ab]")) {
      return GeoTiffReader.read(path, options);
    } else if (magic.matches("4344460[125]")) {
      return NetcdfReader.readClassic(path, options);
    } else if (magic.equals("89484446")) {
      return NetcdfReader.readHdf5(path, options);
    }
    UnreadFormats.refuseBinary(start);
    return text(TextFile.open(path, options), options);
  }

  private MapData text(TextFile text, MapOptions options) throws IOException {
    UnreadFormats.refuseText(text.head());
    if (EsriGrid.recognises(text)) {
      return EsriGrid.read(text, options);
    } else if (SurferGrid.recognises(text)) {
      return SurferGrid.read(text, options);
    }
    return AermodPlot.recognises(text)
        ? AermodPlot.read(text, options, scratch)
        : TableReader.read(text, options);
  }

  private MapData unwrapped(Path path, boolean gzip, MapOptions options) throws IOException {
    if (++wrappings > MAX_WRAPPINGS) {
      throw new BadInput("it is packed more than " + MAX_WRAPPINGS + " times over; unpack it");
    } else if (gzip) {
      MapData data = byContent(Archives.gunzip(path, scratch), options);
      return data.amended(data.format() + ", gzipped", new Remarks());
    } else if (Archives.isWorkbook(path)) {
      requireUnset(options, Choice.MEMBER, "ZIP archive");
      Archives.requireWithinLimit(path, scratch);
      return Workbook.read(path, options, scratch);
    }
    Archives.Member member = Archives.unzip(path, options, scratch, remarks);
    try {
      MapData data = byContent(member.file(), options.without(Choice.MEMBER));
      return data.amended(
          data.format() + ", zipped as " + Names.quote(member.name()), new Remarks());
    } catch (BadInput e) {
      throw new BadInput("its member " + Names.quote(member.name()) + ": " + e.getMessage(), e);
    }
  }

  private static void requireUnset(MapOptions options, Choice choice, String format) {
    if (options.get(choice).isPresent()) {
      throw new BadInput("it is no " + format + ", so leave out " + choice.hint());
    }
  }
}
