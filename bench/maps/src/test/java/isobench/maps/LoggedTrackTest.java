package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.maps.format.Choice;
import isobench.maps.format.Correction;
import isobench.maps.surface.Samples;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as receivers and loggers write them. */
class LoggedTrackTest extends MapFolder {
  /**
   * Each writes a place from its whole minutes past 47° and 8°, which are {@code %1$s} and {@code
   * %2$s}.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lat,ns,lon,ew,v | 47%1$s.0000,S,008%2$s.0000,W | -1",
        "lat,lon,v | 47%1$s.0000,8%2$s.0000 | 1",
        "GPS_Lat,GPS_Lon,v | 47%1$s.0000N,008%2$s.0000E | 1",
        "a,b,c,d,v | 47%1$s.0000,N,008%2$s.0000,E | 1",
        "lat,ns,lon,ew,v | %3$s,S,%4$s,W | -1",
        "a,b,c,d,v | 4.7%1$s0E3,N,8.%2$sE2,E | 1",
        "lat,lon,v | %5$s,%6$s | 1",
        "GPS_ABS_LAT,GPS_ABS_LONG,v | %3$s,%4$s | 1",
        "GPSLatitude,GPSLongitude,v | %3$s,%4$s | 1",
        "GPS[0].Lat,GPS[0].Lng,v | %3$s,%4$s | 1",
        "WIND_LAT,WIND_LON,drone_lat (deg),drone_lon (deg),v | 1,2,%3$s,%4$s | 1",
        "ref_lat,ref_lon,gps2_lat,gps2_lon,v | 1,2,%3$s,%4$s | 1",
      })
  void everyWayToWriteDegreesGivesTheSamePlaces(String header, String form, int sign) {
    var text = new StringBuilder(header + "\n");
    for (int north : new int[] {12, 30, 48}) {
      for (int east : new int[] {15, 30, 45}) {
        double lat = 47 + north / 60.0;
        double lon = 8 + east / 60.0;
        text.append(
            form.formatted(north, east, lat, lon, Math.round(lat * 1e7), Math.round(lon * 1e7))
                + ","
                + (100 * north + east)
                + "\n");
      }
    }
    MapFile map = open(text.toString(), with(Choice.VALUE, "v"));
    assertThat(map.crs().isGeographic()).isTrue();
    assertThat(map.valueAt(sign * 8.75, sign * 47.2)).isCloseTo(1245, within(1e-6));
  }

  @Test
  void lengthsWithALetterOrALongitudinalNameStayLengths() {
    assertThat(
            open("x,e,y,n,v\n500000,E,4000000,N,1\n500100,E,4000000,N,2\n500000,E,4000100,N,3\n")
                .valueAt(500_100, 4e6))
        .isCloseTo(2, within(1e-9));
    assertThat(open("offset_long,offset_lat,v\n0,0,1\n1500,0,2\n0,1500,3\n").crs().isGeographic())
        .isFalse();
    assertRefused("lat,lon,v\n115.5,138.5,1\n116.5,138.5,2\n115.5,139.5,3\n", "swapped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lon,lat | 0,0 | 8.4 | 47.2",
        "lon,lat | 8.41,0 | 8.4 | 47.2",
        "lon,lat | -999,-999 | 8.4 | 47.2",
        "x,y | 0,0 | 500000 | 4000000",
        "x,y | -9999,-9999 | 500000 | 4000000"
      })
  void rowsWithNoFixAreLeftOut(String names, String place, double x, double y) {
    MapFile map =
        open(
            "%s,v\n%s,50\n%s,%s,1\n%s,%s,2\n%s,%s,3\n"
                .formatted(names, place, x, y, x + 0.1, y, x, y + 0.1));
    assertThat(map.data().samples().tally().max()).isEqualTo(3);
    assertThat(map.data().warnings()).singleElement().asString().contains("left out 1 row");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y", "lon,lat"})
  void aGridsOwnOriginIsData(String names) {
    MapFile map =
        open(names + ",v\n0,0,1\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n2,1,6\n0,2,7\n1,2,8\n2,2,9\n");
    assertThat(map.valueAt(0, 0)).isEqualTo(1);
    assertThat(map.data().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'NA,240,12,ppm,ok', 3",
    "'150,240,12,ppm,ok; ', 4",
    "'150,240,12,ppm,ok;NA,NA,5,ppm,off', 4"
  })
  void aFlawAtTheTopOfATableWithNoHeaderCostsNoOtherRow(String top, int points) {
    String text =
        top.replace(';', '\n') + "\n300,400,7,ppm,ok\n900,400,8,ppm,ok\n300,900,9,ppm,ok\n";
    MapFile map =
        open(text, with(Choice.X_COLUMN, "1").with(Choice.Y_COLUMN, "2").with(Choice.VALUE, "3"));
    assertThat(map.data().samples().count()).isEqualTo(points);
    assertThat(map.valueAt(900, 400)).isCloseTo(8, within(1e-9));
  }

  @Test
  void aHeaderOfColumnNumbersIsNoPoint() {
    MapFile map = open("0,1,2\n100.5,100.5,1\n200.5,100.5,2\n100.5,200.5,3\n200.5,200.5,4\n");
    assertThat(map.data().samples().count()).isEqualTo(4);
    assertThat(map.data().corrections()).containsExactly(Correction.FIRST_ROW_IS_HEADER);
  }

  @Test
  void aReceptorBetweenAGridsLinesCutsNoGapInIt() {
    var text = new StringBuilder("x,y,v\n1050,1050,2100\n");
    for (int i = 0; i < 400; i++) {
      text.append("%s,%s,%s\n".formatted(i % 20 * 100, i / 20 * 100, i % 20 * 100 + i / 20 * 100));
    }
    assertThat(open(text.toString()).valueAt(1050, 300)).isCloseTo(1350, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12/30/2019 | 1/2/2020 | 1/10/2020 | 2020-01-02",
        "30/12/2019 | 02/01/2020 | 10/01/2020 | 2020-01-02",
        "03.12.19 | 02.01.20 | 01.02.20 | 2020-01-02",
        "30-Dec-2019 | 02-Jan-2020 | 01-Feb-2020 | 2020-01-02",
        "Dec 30, 2019 | Jan 2, 2020 | February 1, 2020 | 2020-01-02",
        "2020/1/1 9:00 | 2020/1/1 10:00 | 2020/1/10 8:00 | 2020-01-01T10:00",
        "12:30 AM | 9:00 AM | 1:00 PM | 09:00",
        "2,5 | 10,5 | 100 | 10.5",
        "20191230 | 20200102 | 20200110 | 20200102"
      })
  void datesAndLevelsAreIndexedInTheirOwnOrderOrByValue(
      String first, String second, String third, String middle) {
    var text = new StringBuilder("when;x;y;v\n");
    List<String> labels = List.of(first, second, third);
    for (int step : new int[] {2, 0, 1}) {
      text.append(
          "%1$s;0;0;%2$s\n%1$s;9;0;%2$s\n%1$s;0;9;%2$s\n".formatted(labels.get(step), step));
    }
    for (int step = 0; step < 3; step++) {
      assertThat(open(text.toString(), at(Map.of("when", step), 0)).valueAt(1, 1)).isEqualTo(step);
    }
    assertThat(open(text.toString(), at(Map.of("when", middle), 0)).valueAt(1, 1)).isEqualTo(1);
    assertRefused(
        text.toString().getBytes(UTF_8), at(Map.of("when", "1999-01-01"), 0), first, third);
  }

  @Test
  void datesThatReadEitherWayGetAWarning() {
    String text =
        "date,x,y,v\n"
            + "%1$s,0,0,%2$s\n%1$s,9,0,%2$s\n%1$s,0,9,%2$s\n".formatted("01/02/2020", 1)
            + "%1$s,0,0,%2$s\n%1$s,9,0,%2$s\n%1$s,0,9,%2$s\n".formatted("02/01/2020", 2);
    assertThat(open(text, at(Map.of("date", 0), 0)).data().warnings())
        .singleElement()
        .asString()
        .contains("month/day/year");
    assertThat(open(text, at(Map.of("date", "02/01/2020"), 0)).data().warnings()).isEmpty();
  }

  @Test
  void flightsAtTwoHeightsAreToldApartButRoughGroundIsNot() {
    var random = new Random(1);
    var stacked = new StringBuilder("x,y,Altitude (m),v\n");
    var rough = new StringBuilder(stacked);
    for (int i = 0; i < 400; i++) {
      String place = random.nextDouble(100) + "," + random.nextDouble(100) + ",";
      stacked.append(
          place + (30 + 20 * (i % 2) + 0.3 * random.nextGaussian()) + "," + i % 2 + "\n");
      rough.append(place + (30 + 5 * random.nextGaussian()) + ",1\n");
    }
    assertThat(open(rough.toString(), with(Choice.VALUE, "v")).data().warnings()).isEmpty();
    assertThat(open(stacked.toString(), with(Choice.VALUE, "v")).data().warnings().get(0))
        .contains("2 layers of 'Altitude (m)'", "--index 'Altitude=29.");
    MapFile upper = open(stacked.toString(), at(Map.of("Altitude", "45..55"), 0));
    assertThat(upper.data().samples().tally()).isEqualTo(new Samples.Tally(200, 0, 1, 1));
  }
}
