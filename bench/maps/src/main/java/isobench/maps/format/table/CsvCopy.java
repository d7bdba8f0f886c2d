package isobench.maps.format.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import isobench.maps.format.Choice;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Remarks;
import isobench.maps.format.Scratch;
import isobench.maps.format.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Another kind of table, copied to CSV line for line, so that an error gives the user's own line.
 */
final class CsvCopy implements AutoCloseable {
  private final Path file;
  private final CsvWriter csv;
  private long lines;
  private boolean closed;

  CsvCopy(Path original, Scratch scratch) throws IOException {
    file = scratch.newFile();
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(scratch.write(file));
    scratch.copySidecars(original, file);
  }

  /** Writes a row on a line, which counts from 1 and is after any so far. */
  void put(long line, List<String> cells) {
    while (++lines < line) {
      csv.writeRecord("");
    }
    csv.writeRecord(cells.stream().map(CsvCopy::onOneLine).toList());
  }

  /** Ends the copy and reads it. */
  MapData read(String format, MapOptions options, Remarks remarks) throws IOException {
    close();
    MapOptions plain = options.with(Choice.SEPARATOR, ",").with(Choice.ENCODING, "UTF-8");
    return TableReader.read(TextFile.open(file, plain), plain).amended(format, remarks);
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      csv.close();
    }
  }

  private static String onOneLine(String cell) {
    return cell.replace('\n', ' ').replace('\r', ' ');
  }
}
