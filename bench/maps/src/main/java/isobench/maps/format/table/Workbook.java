package isobench.maps.format.table;

import isobench.maps.format.Archives;
import isobench.maps.format.Choice;
import isobench.maps.format.Dates;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.Scratch;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of an Excel workbook as a table. The one class that uses fastexcel. */
public final class Workbook {
  /** What a number format holds as plain text, colour or locale. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");

  private static final Pattern DATE_PARTS = Pattern.compile("(?i)[ydh]|mm");

  private final Map<Integer, Boolean> showsDate = new HashMap<>();
  private int width;

  private Workbook() {}

  public static MapData read(Path path, MapOptions options, Scratch scratch) throws IOException {
    try (var copy = new CsvCopy(path, scratch)) {
      var remarks = new Remarks();
      String sheet = new Workbook().copySheet(path, options, copy, remarks);
      try {
        return copy.read("workbook, sheet " + sheet, options, remarks);
      } catch (BadInput e) {
        String others = remarks.warnings().stream().map("; "::concat).collect(Collectors.joining());
        throw new BadInput("sheet " + sheet + ": " + e.getMessage() + others, e);
      }
    }
  }

  /** Returns the sheet's name, quoted. The library meets damage with any kind of exception. */
  private String copySheet(Path path, MapOptions options, CsvCopy copy, Remarks remarks) {
    // The library fails if it is asked for the formats of a workbook that has none.
    try (var book =
        new ReadableWorkbook(
            path.toFile(), new ReadingOptions(Archives.hasMember(path, "styles.xml"), true))) {
      List<Sheet> sheets = book.getSheets().toList();
      if (options.get(Choice.SHEET).isEmpty()) {
        List<Sheet> tables = sheets.stream().filter(Workbook::showsTable).toList();
        sheets = tables.isEmpty() ? sheets : tables;
      }
      List<String> names = sheets.stream().map(Sheet::getName).toList();
      Sheet chosen = sheets.get(Names.chosen(names, "sheet", Choice.SHEET, options, remarks));
      try (Stream<Row> rows = chosen.openStream()) {
        rows.forEach(row -> copyRow(row, copy));
      }
      return Names.quote(chosen.getName());
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInput(
          "it is a workbook that is damaged, or of a kind that is not read; save the sheet as CSV",
          e);
    }
  }

  /** Neither hidden, empty nor a page of notes. */
  private static boolean showsTable(Sheet sheet) {
    try (Stream<Row> rows = sheet.openStream()) {
      return sheet.getVisibility() == SheetVisibility.VISIBLE
          && rows.anyMatch(
              row ->
                  row.stream()
                          .filter(cell -> cell != null && ColumnFormat.isNumber(cell.getText()))
                          .count()
                      >= 3);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A sheet leaves out the empty cells at the end of a row, where CSV would be cut short. */
  private void copyRow(Row row, CsvCopy copy) {
    width = Math.max(width, row.getCellCount());
    List<String> cells = new ArrayList<>(width);
    for (int column = 0; column < width; column++) {
      cells.add(row.getOptionalCell(column).map(this::text).orElse(""));
    }
    copy.put(row.getRowNum(), cells);
  }

  /** A number keeps all its digits, however few the sheet shows. */
  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal && isDate(cell)) {
      return Dates.shown(cell.asDate());
    }
    return cell.getType() == CellType.ERROR ? "" : cell.getText();
  }

  /** By ECMA-376's built-in formats (18.8.30), or by the letters of the workbook's own. */
  private boolean isDate(Cell cell) {
    return cell.getDataFormatId() != null
        && showsDate.computeIfAbsent(
            cell.getDataFormatId(),
            id -> {
              String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
              return (id >= 14 && id <= 22)
                  || (id >= 27 && id <= 36)
                  || (id >= 50 && id <= 58)
                  || DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find();
            });
  }
}
