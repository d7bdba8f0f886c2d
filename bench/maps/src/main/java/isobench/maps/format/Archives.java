package isobench.maps.format;

import isobench.plants.BadInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Takes a map out of a gzip or ZIP file. */
public final class Archives {
  /** Deflate packs no tighter than this. */
  private static final long BEST_RATIO = 1032;

  /** What is packed beside a map, and is none itself. */
  private static final Pattern NO_MAP =
      Pattern.compile(
          "(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|(read_?me|licen[cs]e)[^/]*)|.*\\.(prj|tfw|xml|ovr|md|pdf|html?|png|jpe?g|shx|dbf|cpg|sb[nx])");

  /** A file from an archive, under its name there. */
  public record Member(String name, Path file) {}

  private interface ZipUse<T> {
    T of(ZipFile zip) throws IOException;
  }

  private Archives() {}

  public static Path gunzip(Path path, Scratch scratch) throws IOException {
    try (var file = new BinaryFile(path)) {
      // The last four bytes give the size, less any multiple of 4 GiB.
      long stated =
          Integer.toUnsignedLong(
              file.read(file.size() - 4, 4, ByteOrder.LITTLE_ENDIAN, "its trailer").getInt());
      if (!scratch.hasRoomFor((double) stated) && stated <= BEST_RATIO * file.size()) {
        throw scratch.tooLarge(", unless it is cut short");
      }
    }
    Path unpacked = scratch.newFile();
    try (InputStream packed = Files.newInputStream(path);
        InputStream in = new GZIPInputStream(packed, 1 << 16);
        OutputStream out = scratch.write(unpacked)) {
      in.transferTo(out);
    } catch (ZipException | EOFException e) {
      throw new BadInput("it is a gzip file that is cut short or damaged", e);
    }
    scratch.copySidecars(path, unpacked);
    return unpacked;
  }

  public static boolean isWorkbook(Path path) throws IOException {
    return withZip(
        path,
        zip -> {
          if (zip.getEntry("xl/workbook.bin") != null
              || zip.getEntry("META-INF/manifest.xml") != null) {
            throw new BadInput(
                "it is an OpenDocument or binary Excel workbook; save the sheet as .xlsx or CSV");
          }
          return zip.stream()
              .anyMatch(entry -> entry.getName().matches("/?xl/workbook[^/]*\\.xml"));
        });
  }

  public static boolean hasMember(Path path, String ending) throws IOException {
    return withZip(path, zip -> zip.stream().anyMatch(entry -> entry.getName().endsWith(ending)));
  }

  /** For an archive that a library will unpack. Its sizes are checked, since they may be wrong. */
  public static void requireWithinLimit(Path path, Scratch scratch) throws IOException {
    withZip(
        path,
        zip -> {
          if (!scratch.hasRoomFor(
              zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum())) {
            throw scratch.tooLarge("");
          }
          for (ZipEntry entry : zip.stream().toList()) {
            copy(zip, entry, OutputStream.nullOutputStream());
          }
          return true;
        });
  }

  /** The member that the user chose, or else the only one that may be a map, with its sidecars. */
  public static Member unzip(Path path, MapOptions options, Scratch scratch, Remarks remarks)
      throws IOException {
    return withZip(
        path,
        zip -> {
          List<ZipEntry> files =
              zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry.class::cast).toList();
          ZipEntry chosen = choose(files, options, remarks);
          if (!scratch.hasRoomFor((double) chosen.getSize())) {
            throw scratch.tooLarge("");
          }
          Path unpacked = scratch.newFile();
          scratch.copySidecars(path, unpacked);
          for (ZipEntry entry : files) {
            boolean sidecar = Sidecars.goesWith(entry.getName(), chosen.getName());
            if (sidecar || entry.equals(chosen)) {
              try (OutputStream out =
                  scratch.write(sidecar ? Sidecars.like(entry.getName(), unpacked) : unpacked)) {
                copy(zip, entry, out);
              }
            }
          }
          return new Member(chosen.getName(), unpacked);
        });
  }

  private static ZipEntry choose(List<ZipEntry> files, MapOptions options, Remarks remarks) {
    List<ZipEntry> maps =
        files.stream().filter(entry -> !NO_MAP.matcher(entry.getName()).matches()).toList();
    if (maps.isEmpty()) {
      throw new BadInput(
          "it is a ZIP archive with no map in it"
              + (files.isEmpty()
                  ? ""
                  : ", only " + Names.list(files.stream().map(ZipEntry::getName).toList())));
    }
    List<String> paths = maps.stream().map(ZipEntry::getName).toList();
    List<String> names =
        paths.stream().map(name -> name.substring(name.lastIndexOf('/') + 1)).toList();
    boolean byPath =
        Set.copyOf(names).size() < names.size()
            || options.get(Choice.MEMBER).orElse("").contains("/");
    return maps.get(Names.chosen(byPath ? paths : names, "file", Choice.MEMBER, options, remarks));
  }

  /** The JDK checks neither the size nor the checksum of what it unpacks from a ZIP file. */
  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] buffer = new byte[1 << 14];
      long left = entry.getSize();
      for (int length = in.read(buffer); length > 0 && left >= 0; length = in.read(buffer)) {
        out.write(buffer, 0, length);
        left -= length;
      }
      if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("a member differs from its stated size or checksum");
      }
    }
  }

  private static <T> T withZip(Path path, ZipUse<T> use) throws IOException {
    // Names that are not marked as UTF-8 are in any code page, and this one takes every byte.
    try (var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      return use.of(zip);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new BadInput(
          "it is a ZIP archive that is cut short, damaged, encrypted or not packed by Deflate; unpack it yourself",
          e);
    }
  }
}
