package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.surface.Samples;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The workbooks are written here, as ECMA-376 lays them out. */
class WorkbookTest extends MapFolder {
  static final String SQUARE = "x|y|v\n0|0|1\n10|0|2\n0|10|3\n10|10|4";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  @Test
  void titlesGapsFormulasAndErrorsAreReadAsASheetShowsThem() throws IOException {
    MapFile map =
        open(
            book(
                Map.of(
                    "air",
                    "Survey, \"June\"\n\n|x|y|v|note\n|0|0|1.2345678901234567|a\n|10|0|=2\n|0|10|3\n|10|10|#N/A\n|5|20")));
    assertThat(map.data().samples().tally())
        .isEqualTo(new Samples.Tally(3, 2, 1.2345678901234567, 3));
    assertThat(map.valueAt(10, 0)).isCloseTo(2, within(1e-9));
  }

  @Test
  void aDateIsPickedAsADate() throws IOException {
    // Day 43831 is 1 January 2020.
    byte[] book =
        book(
            Map.of(
                "air",
                "day|x|y|v\n@43831|0|0|1\n@43831|9|0|1\n@43831|0|9|1\n@43832|0|0|2\n@43832|9|0|2\n@43832|0|9|2"));
    assertThat(open(book, at(Map.of("day", "2020-01-02"), 0)).valueAt(1, 1)).isEqualTo(2);
  }

  @Test
  void aSheetIsChosenByNameAndAnErrorGivesItsRow() throws IOException {
    assertThat(open(book(Map.of("a", "Notes|2020", "b", SQUARE, "c", ""))).data().format())
        .isEqualTo("workbook, sheet 'b'");
    byte[] two = book(Map.of("May", "\n\n" + SQUARE + "\n5|5|broken", "June", SQUARE));
    assertRefused(two, MapOptions.DEFAULT, "'June', 'May'", "--sheet");
    assertThat(open(two, with(Choice.SHEET, "june")).valueAt(0, 10)).isEqualTo(3);
    assertRefused(two, with(Choice.SHEET, "May"), "sheet 'May'", "line 8", "'broken'");
  }

  @Test
  void aDamagedWorkbookOrAnotherKindIsRefused() throws IOException {
    assertRefused(book(Map.of("a", "x|y|<")), MapOptions.DEFAULT, "damaged", "CSV");
    assertRefused(
        PackedMapsTest.zip(Map.of("META-INF/manifest.xml", new byte[1])),
        MapOptions.DEFAULT,
        "OpenDocument",
        "CSV");
  }

  /**
   * Bars part the cells. An = stands before a formula's result, and an @ before a date's number.
   */
  static byte[] book(Map<String, String> sheets) throws IOException {
    Map<String, byte[]> parts = new HashMap<>();
    var list = new StringBuilder();
    var links = new StringBuilder();
    new TreeMap<>(sheets)
        .forEach(
            (name, cells) -> {
              int id = parts.size() + 1;
              list.append("<sheet name='%s' sheetId='%s' r:id='r%2$s'/>".formatted(name, id));
              links.append(
                  "<Relationship Id='r%s' Type='%s/worksheet' Target='%1$s.xml'/>"
                      .formatted(id, RELATION));
              parts.put("xl/" + id + ".xml", sheet(cells).getBytes(UTF_8));
            });
    String type =
        "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    Map.of(
            "[Content_Types].xml",
                "<Types>"
                    + type.formatted("workbook", "sheet.main")
                    + type.formatted("styles", "styles")
                    + "</Types>",
            "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATION + "'><sheets>" + list + "</sheets></workbook>",
            "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>",
            "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>")
        .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
    if (sheets.values().stream().noneMatch(cells -> cells.contains("@"))) {
      parts.remove("xl/styles.xml");
    }
    return PackedMapsTest.zip(parts);
  }

  private static String sheet(String text) {
    var xml = new StringBuilder("<worksheet><sheetData>");
    String[] rows = text.split("\n", -1);
    for (int row = 1; row <= rows.length; row++) {
      String[] cells = rows[row - 1].split("\\|", -1);
      xml.append("<row r='" + row + "'>");
      for (int column = 0; column < cells.length; column++) {
        xml.append(
            cells[column].isEmpty()
                ? ""
                : "<c r='" + (char) ('A' + column) + row + "'" + cell(cells[column]) + "</c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String cell(String text) {
    return switch (text.charAt(0)) {
      case '=' -> "><f>1+1</f><v>" + text.substring(1) + "</v>";
      case '@' -> " s='1'><v>" + text.substring(1) + "</v>";
      case '#' -> " t='e'><v>" + text + "</v>";
      default ->
          Character.isDigit(text.charAt(0))
              ? "><v>" + text + "</v>"
              : " t='inlineStr'><is><t>" + text + "</t></is>";
    };
  }
}
