package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest extends MapFolder {
  static final String HEADER = "station,lon,lat,pm\n";
  static final String ROWS =
      """
      Anping,-1.25,38.25,61.5
      Boye,-0.5,38.75,1204.25
      Cixian,0.75,38.5,88.5
      Dacheng,0.25,39.5,140.5
      Echeng,-1.5,39.75,35.5
      Fuping,1.5,39.25,12.75
      """;
  private static final String CLEAN = HEADER + ROWS;
  private static final String SQUARE = "0,0,1\n10,0,2\n0,10,3\n10,10,4\n";

  @TestFactory
  Stream<DynamicTest> everyWayToSaveItGivesTheSameField() {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    List<String> reversed = new ArrayList<>(ROWS.lines().toList());
    Collections.reverse(reversed);
    Map<String, String> ways = new LinkedHashMap<>();
    ways.put("tabs", CLEAN.replace(',', '\t'));
    ways.put("bars", CLEAN.replace(",", " | "));
    ways.put("blanks", CLEAN.replace(",", "   "));
    ways.put(
        "blanks, commented header with units",
        "# station lon (deg) lat (deg) pm\n" + ROWS.replace(',', ' '));
    ways.put("decimal commas", german);
    ways.put("decimal commas and blanks", german.replace(';', ' '));
    ways.put("decimal commas in quotes", german.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','));
    ways.put("decimal commas, points for thousands", german.replace("1204", "1.204"));
    ways.put("commas for thousands", CLEAN.replace("1204.25", "\"1,204.25\""));
    ways.put("narrow blanks for thousands", german.replace("1204", "1\u202f204"));
    ways.put("Excel's separator line", "sep=;\n" + german);
    ways.put("CRLF", CLEAN.replace("\n", "\r\n"));
    ways.put("CR", CLEAN.replace('\n', '\r'));
    ways.put("no last line end", CLEAN.strip());
    ways.put("titles", "Air quality, 2013,,\nSaved on,2013,1,2\n,,,\n\n" + CLEAN);
    ways.put("empty rows", CLEAN.replace("\n", "\n\n,,,\n"));
    ways.put("trailing separators", CLEAN.replace("\n", ",, \n"));
    ways.put(
        "comments, a total and a note",
        CLEAN + "# checked\nTotal,-0.75,234,1543\nSource: a survey\n");
    ways.put("two files joined", CLEAN + "\ufeff" + CLEAN);
    ways.put("quotes with blanks round them", CLEAN.replaceAll("[^,\n]+", " \"$0\" "));
    ways.put(
        "a name with a comma and a line break",
        CLEAN.replace("Boye", "\"Boye,\n\"\"old\"\" town\""));
    ways.put("capitals and units", "Station,LONGITUDE (°E),Latitude [deg N],PM (µg/m³)\n" + ROWS);
    ways.put("other names", "id,decimalLongitude,site_lat,pm\n" + ROWS);
    ways.put("a row of units", HEADER + ",degrees_east,degrees_north,ug/m3\n" + ROWS);
    ways.put("latitude first", CLEAN.replaceAll("(?m)^(.*),(.*),(.*),(.*)$", "$4,$3,$1,$2"));
    ways.put("row numbers", "," + HEADER + ROWS.replaceAll("(?m)^(?=.)", "7,"));
    ways.put("rows reversed", HEADER + String.join("\n", reversed));
    ways.put("a station repeated", CLEAN + "Boye again,-0.5,38.75,1204.25\n");
    ways.put("silent stations", CLEAN + "G,0.1,39.1,NA\nH,-1,39.5,\n");
    ways.put("a sentinel", CLEAN + "G,0.1,39.1,-999\n");
    ways.put("a station with no place", CLEAN + "G,,,55\n");
    ways.put("typeset minus", CLEAN.replace('-', '−'));
    ways.put(
        "hemispheres",
        CLEAN.replace("-1.25,38.25", "1.25°W,38°15'00\"N").replace("-0.5,", "W 0 30,"));
    ways.put(
        "longitudes from 0 to 360",
        CLEAN.replace("-1.25", "358.75").replace("-0.5", "359.5").replace("-1.5", "358.5"));
    return ways.entrySet().stream()
        .map(way -> dynamicTest(way.getKey(), () -> assertClean(open(way.getValue()))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkNamesTheEncoding(String charset) {
    assertClean(open(("\ufeff" + CLEAN).getBytes(Charset.forName(charset))));
  }

  @Test
  void withoutAMarkTheEncodingIsFoundFromTheBytesAndNames() {
    assertClean(open(CLEAN.getBytes(Charset.forName("UTF-16LE"))));
    assertClean(open(("站,经度,纬度,浓度\n" + ROWS).getBytes(Charset.forName("GBK"))));
    byte[] chinese = ("id,lon,lat,PM2.5(微克每立方米)\n" + ROWS).getBytes(Charset.forName("GBK"));
    assertThat(open(chinese).data().units()).isEqualTo("微克每立方米");
    MapFile latin =
        open(("Ort,Länge,Breite,PM (µg/m³)\n" + ROWS).getBytes(Charset.forName("windows-1252")));
    assertClean(latin);
    assertThat(latin.data().units()).isEqualTo("µg/m³");
  }

  @Test
  void aColumnIsChosenByAnUnambiguousStartOfItsName() {
    String table = "x,y,PM2.5 (ug),PM10 (ug),NO2\n" + SQUARE.replace("\n", ",20,30\n");
    assertThat(open(table, with(Choice.VALUE, "pm1")).valueAt(0, 0)).isEqualTo(20);
    assertThat(open(table, with(Choice.VALUE, "PM25")).valueAt(0, 0)).isEqualTo(1);
    assertRefused(table.getBytes(UTF_8), with(Choice.VALUE, "pm"), "ambiguous", "PM2.5", "PM10");
    assertRefused(table.getBytes(UTF_8), with(Choice.VALUE, "O3"), "no column 'O3'", "NO2");
    assertRefused(table, "several columns", "NO2", "--value", "field.value");
  }

  @Test
  void whatIsAmbiguousNamesTheOptionThatSettlesIt() {
    String doubtful = "x;y;v\n0;0;1,234\n10;0;2,345\n0;10;3,456\n";
    assertRefused(doubtful, "line 2", "'1,234'", "--decimal");
    assertThat(open(doubtful, with(Choice.DECIMAL, "comma")).valueAt(0, 0))
        .isCloseTo(1.234, within(1e-9));
    assertThat(open(doubtful, with(Choice.DECIMAL, "point")).valueAt(0, 0))
        .isCloseTo(1234, within(1e-6));

    String unknown = "a,b,c\n" + SQUARE;
    assertRefused(unknown, "'a', 'b', 'c'", "--x-column");
    assertThat(open(unknown, with(Choice.X_COLUMN, "b").with(Choice.Y_COLUMN, "a")).valueAt(10, 0))
        .isEqualTo(3);

    assertRefused(
        "38.5 115.5 1\n38.7 115.9 2\n38.9 115.1 3\n", "latitude before longitude", "--crs");
    assertRefused(CLEAN.replace("61.5", "<5"), "line 2", "'<5'", "--missing");
    assertThat(
            open(CLEAN.replace("61.5", "<5"), with(Choice.MISSING, "<5"))
                .data()
                .samples()
                .tally()
                .missing())
        .isOne();
  }

  @Test
  void aRowThatMayHaveSlippedIsAnError() {
    assertRefused(CLEAN.replace("61.5", "61,5"), "line 2", "5 cells", "4 columns");
    assertRefused(CLEAN.replace("38.5,88.5", "88.5"), "line 4", "cut short");
    assertRefused(CLEAN.replace("Dacheng", "\"Dacheng"), "quote");
    assertRefused(CLEAN.replace("Cixian,0.75,38.5,88.5", "Cixian;0.75;38.5;88.5"), "line 4");
    assertRefused(CLEAN.replace("39.75", "139.75"), "line 6", "not on the Earth");
    assertRefused(CLEAN.replace("0.25", "O.25"), "line 5", "'O.25'");
  }

  @Test
  void aFewRepeatsAreAveragedAloudAndSeveralDatesAreRefused() {
    MapFile twice = open(CLEAN + "Cixian 2,0.75,38.5,90.5\n");
    assertThat(twice.valueAt(0.75, 38.5)).isCloseTo(89.5, within(1e-6));
    assertThat(twice.data().warnings()).singleElement().asString().contains("mean");

    String dated =
        "x,y,v,date\n"
            + SQUARE.replace("\n", "0,2024-01-02\n")
            + SQUARE.replace("\n", ",2024-01-01\n");
    assertRefused(dated, "several dates", "--index", "--repeats");
    assertThat(open(dated, at(Map.of("date", 1), 0)).valueAt(10, 10)).isEqualTo(40);
    assertThat(open(dated, with(Choice.REPEATS, "mean")).valueAt(10, 10)).isEqualTo(22);
  }

  @Test
  void aSentinelIsDataWhereItFitsOrWhereTheUserSaysSo() {
    String sea = "x,y,depth\n0,0,-999\n10,0,-1200\n0,10,-800\n10,10,-900\n";
    String air = sea.replace(",-8", ",8").replace(",-12", ",12").replace(",-90", ",90");
    assertThat(open(sea).valueAt(0, 0)).isEqualTo(-999);
    assertThat(open(air).valueAt(0, 0)).isNaN();
    assertThat(open(air, with(Choice.MISSING, "none")).valueAt(0, 0)).isEqualTo(-999);
  }

  @Test
  void rowsLeftOutOfAGridAreHoles() {
    var table = new StringBuilder("x,y,v\n");
    for (int i = 0; i < 100; i++) {
      table.append(i == 22 || i % 10 == 6 ? "" : "%s,%s,%s\n".formatted(i % 10, i / 10, i));
    }
    MapFile map = open(table.toString());
    assertThat(map.data().samples().layout()).isEqualTo("grid of 10 x 10 cells");
    assertThat(map.valueAt(2, 2)).isNaN();
    assertThat(map.valueAt(6, 4.5)).isNaN();
    assertThat(map.valueAt(3.5, 7)).isCloseTo(73.5, within(1e-9));
  }

  @Test
  void coordinatesAreWhatTheirNamesAndUnitsSay() {
    assertThat(open("x (km),y (km),v\n" + SQUARE).placeAt(0, 0).value(5000, 0, 0)).isEqualTo(1.5);
    assertThat(open(SQUARE).crs().isGeoreferenced()).isFalse();
    assertThat(open("Lon (°W),Lat,v\n" + SQUARE).valueAt(-10, 0)).isEqualTo(2);
    MapFile doubtful = open(CLEAN.replace("lon,lat", "x,y"));
    assertThat(doubtful.crs().isGeoreferenced()).isFalse();
    assertThat(doubtful.data().warnings()).singleElement().asString().contains("--crs");
  }

  @Test
  void stationsOnBothSidesOfTheDateLineAreNeighbours() {
    MapFile map = open("lon,lat,v\n179,0,1\n-179,0.1,3\n179.2,1,1.2\n-179.5,1.3,2.5\n");
    assertThat(map.valueAt(-180, 0.5)).isCloseTo(2, within(1e-6));
    assertThat(map.placeAt(179.5, 0.5).value(111_316, 0, 0)).isCloseTo(2.5, within(1e-3));
    assertThat(map.valueAt(0, 0.5)).isNaN();
  }

  @Test
  void moreRowsThanTheLimitAreRefusedBeforeTheyAreParsed() {
    assertRefused("x,y,v\n0,0,bad\n" + "1,2,3\n".repeat(10_000_100), "more than 10,000,000 points");
  }

  private void assertClean(MapFile map) {
    assertThat(map.crs().isGeographic()).isTrue();
    assertThat(map.data().samples().tally().present()).isEqualTo(6);
    assertThat(map.valueAt(-0.5, 38.75)).isCloseTo(1204.25, within(1e-6));
    assertThat(map.valueAt(0, 39))
        .isCloseTo(open(CLEAN, MapOptions.DEFAULT).valueAt(0, 39), within(1e-6));
  }
}
