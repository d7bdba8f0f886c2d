package isobench.bench.study.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import isobench.bench.output.files.OutputFile;
import isobench.plants.BadInput;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * runs.csv, which is also the record of what is done. Each row is one line, in the order of the
 * runs, so however the writer ends, the file is the start of the finished one.
 */
final class RunsFile implements AutoCloseable {
  private final Path file;
  private final CsvWriter writer;

  /** One fewer than a row has, in a file that the first release began. */
  private final int columns;

  private RunsFile(Path file, int columns) throws IOException {
    this.file = file;
    this.columns = columns;
    // Streams and not channels, which an interrupt would close.
    writer =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .autoFlush(true)
            .build(new FileOutputStream(file.toFile(), true));
  }

  /** Opens the file for more rows, and hands those that it has to {@code done}. */
  static RunsFile resume(Path file, Campaign campaign, Consumer<RunRow> done) {
    List<String> header = RunRow.header(campaign.runs.variations());
    try {
      boolean begun = dropUnfinishedLine(file) > 0;
      RunsFile opened =
          new RunsFile(file, begun ? read(file, header, campaign, done) : header.size());
      if (!begun) {
        opened.write(header);
      }
      return opened;
    } catch (IOException failure) {
      throw OutputFile.broke(file, failure);
    } catch (CsvParseException malformed) {
      throw new BadInput(file + ": it is no longer as it was written; use --restart", malformed);
    }
  }

  /** Gives the length that is left. */
  private static long dropUnfinishedLine(Path file) throws IOException {
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
      long end = bytes.length();
      for (; end > 0; end--) {
        bytes.seek(end - 1);
        if (bytes.read() == '\n') {
          break;
        }
      }
      bytes.setLength(end);
      return end;
    }
  }

  /** Gives the number of columns. */
  private static int read(Path file, List<String> header, Campaign campaign, Consumer<RunRow> done)
      throws IOException {
    try (CsvReader<CsvRecord> lines = lines(file)) {
      int run = -1;
      int columns = 0;
      for (CsvRecord line : lines) {
        columns = line.getFieldCount();
        List<String> cells = widened(line.getFields(), header.size(), run < 0 ? RunRow.CAUSE : "");
        if (run >= campaign.size()) {
          throw new BadInput(
              "%s: it has more than the %s runs asked for; ask for more, or use --restart"
                  .formatted(file, campaign.size()));
        }
        if (run < 0 ? !cells.equals(header) : !isRow(cells, run, campaign.runs)) {
          throw new BadInput(
              "%s:%s: this line is no longer as it was written; delete it and all that follow, or use --restart"
                  .formatted(file, line.getStartingLineNumber()));
        }
        if (run++ >= 0) {
          done.accept(new RunRow(cells));
        }
      }
      return columns;
    }
  }

  /** The rows of a file that {@link #resume} has accepted. The caller closes the stream. */
  static Stream<RunRow> rows(Path file, Campaign campaign) throws IOException {
    int width = RunRow.header(campaign.runs.variations()).size();
    return lines(file).stream()
        .skip(1)
        .map(line -> new RunRow(widened(line.getFields(), width, "")));
  }

  private static CsvReader<CsvRecord> lines(Path file) throws IOException {
    return CsvReader.builder()
        .ofCsvRecord(new InputStreamReader(new FileInputStream(file.toFile()), UTF_8));
  }

  /** The first release's files lack the last column. */
  private static List<String> widened(List<String> cells, int width, String last) {
    return cells.size() == width - 1
        ? Stream.concat(cells.stream(), Stream.of(last)).toList()
        : cells;
  }

  private static boolean isRow(List<String> cells, int run, Runs runs) {
    List<String> start = RunRow.start(run, runs.values(runs.shares(run)));
    return cells.subList(0, start.size()).equals(start) && new RunRow(cells).isWellFormed();
  }

  /** Gives the row as it will be read back. */
  RunRow append(RunRow row) {
    List<String> kept = row.cells().subList(0, columns);
    write(kept);
    return new RunRow(widened(kept, row.cells().size(), ""));
  }

  private void write(List<String> cells) {
    try {
      writer.writeRecord(cells);
    } catch (UncheckedIOException failure) {
      throw OutputFile.broke(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException failure) {
      throw OutputFile.broke(file, failure);
    }
  }
}
