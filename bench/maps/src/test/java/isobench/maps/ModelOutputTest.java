package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import java.nio.ByteBuffer;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What dispersion models write. */
class ModelOutputTest extends MapFolder {
  static final String SURFER = "DSAA\n3 2\n100 120\n200 210\n1 6\n1 2 3\n4 5\n1.70141E+38\n";
  static final String POST_FILE =
      """
      * AERMOD (21112): made up
      *        X             Y      AVERAGE CONC    DRY DEPO    ZELEV    AVE     NET ID   DATE(CONC)
      * ____________  ____________  ____________  __________   ______  ______  ________  ________
             0.00000       0.00000       1.00000     0.10000     9.00    1-HR            20010101
           100.00000       0.00000       2.00000     0.20000     9.00    1-HR  POL1      20010102
             0.00000     100.00000       3.00000     0.30000     9.00    1-HR            20010103
      """;

  @Test
  void aSurferGridRunsFromTheSouthWestAndMayEndInANote() {
    MapFile map = open(SURFER + "\n 1 HOUR AVERAGE\n NOX 1\n");
    assertThat(map.valueAt(120, 200)).isEqualTo(3);
    assertThat(map.valueAt(100, 210)).isEqualTo(4);
    assertThat(map.valueAt(120, 210)).isNaN();
    assertThat(map.data().warnings()).singleElement().asString().contains("10 m wide", "km");
    assertRefused(SURFER + "7 8\n", "line 9", "more than the 6");
    assertRefused(SURFER.replace("4 5\n", ""), "ends after 4 of its 6");
    assertRefused("DSAA\n3 2\n100 east", "line 3", "'east'");
    assertRefused("DSAA 90000 90000 0 1 0 1 0 1", "limit");
  }

  @Test
  void anAermodFileMayHaveSeveralResultsAndReceptorsOfNoNetwork() {
    assertRefused(POST_FILE, "'AVERAGE CONC', 'DRY DEPO';");
    assertThat(open(POST_FILE, with(Choice.VALUE, "dry")).valueAt(100, 0))
        .isCloseTo(0.2, within(1e-9));
    assertThat(open(POST_FILE, with(Choice.VALUE, "date")).data().samples().tally().present())
        .isEqualTo(3);
    assertRefused(
        POST_FILE.replace("3.00000", "*******").getBytes(UTF_8),
        with(Choice.VALUE, "aver"),
        "line 6");
  }

  /**
   * The second cell's centre is at (1500, 2500). GDAL's gdaltransform gave its place on the Earth.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 33, 45, -90, 40, -89.9797604, 40.0213257",
    "5, 17, 0, 400000, 4000000, -82.0951219, 36.1622492",
    "6, 1, 45, -98, 90, 51.0362435, 89.9692771",
    "7, 20, 0, -98, 0, -97.9856422, 0.0239297",
    "9, 33, 45, -98, 40, -97.9822863, 40.0223641"
  })
  void anIoapiGridLiesWhereItsAttributesPutIt(
      int type, double alpha, double beta, double x, double y, double lon, double lat) {
    MapFile map = open(ioapi(type, alpha, beta, x, y), at(Map.of("TSTEP", "2020-02-29T23:00"), 0));
    assertThat(map.valueAt(1500, 2500)).isEqualTo(6);
    assertThat(map.valueAt(1500, 3500)).isNaN();
    assertThat(map.crs().fromLonLat(lon, lat))
        .containsExactly(new double[] {1500, 2500}, within(0.05));
  }

  @Test
  void anIoapiFileBlendsItsHoursAndTakesASystemThatIsNotKnownFromTheUser() {
    assertThat(open(ioapi(2, 33, 45, -98, 40), at(Map.of(), 3600)).surface().value(500, 2500, 900))
        .isEqualTo(2);
    assertRefused(ioapi(4, 0, 0, 0, 0), MapOptions.DEFAULT, "grid type 4", "--crs");
    assertThat(open(ioapi(4, 0, 0, 0, 0), with(Choice.CRS, "metres")).valueAt(500, 2500))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3 4;5 6 7 8;9 8 7 6; | bare matrix | ncols",
        "[[1, 2], [3, 4]] | bare matrix | ncols",
        "lon,lat,pm25; | header but no rows | export",
        "Survey;Station x y value; | header but no rows | export",
        "a,b,c | header but no rows | export",
        "{\"type\": \"FeatureCollection\"} | GeoJSON | ogr2ogr",
        "[{\"x\": 1, \"y\": 2, \"v\": 3}] | JSON | to_csv",
        "<?xml version=\"1.0\"?>;<kml> | KML | ogr2ogr",
        "<?xml version=\"1.0\"?>;<gpx> | GPX | track_points",
        "$GPGGA,1,4713.5,N,00824.6,E;$GNRMC,1,A,4713.5,N,00824.6,E | NMEA sentences | grep GGA",
        "<!DOCTYPE html> | web page | raw file",
        "netcdf air { | CDL | ncgen",
        "MATLAB 5.0 MAT-file | MATLAB | writematrix",
        "SQLite format 3 | GeoPackage | ogr2ogr",
        "BZh91AY&SY | bzip2 | unpack"
      })
  void whatIsNotReadIsNamedWithACure(String lines, String name, String cure) {
    assertRefused(lines.replace(';', '\n'), name, cure);
  }

  @Test
  void hysplitsBinaryIsNamedWithItsConverter() {
    // A Fortran record of the weather model's name and seven numbers.
    byte[] start =
        ByteBuffer.allocate(60)
            .putInt(32)
            .put("GDAS".getBytes(UTF_8))
            .putInt(20)
            .putInt(36, 32)
            .array();
    assertRefused(start, MapOptions.DEFAULT, "HYSPLIT", "con2asc");
  }

  static byte[] ioapi(int type, double alpha, double beta, double x, double y) {
    return new CdfBytes(1)
        .attributes(
            Map.of(
                "GDTYP", type, "P_ALP", alpha, "P_BET", beta, "P_GAM", -98, "XCENT", x, "YCENT", y,
                "XORIG", 0, "YORIG", 2000, "XCELL", 1000, "YCELL", 1000))
        .dimension("TSTEP", 2)
        .dimension("VAR", 1)
        .dimension("DATE-TIME", 2)
        .dimension("ROW", 2)
        .dimension("COL", 2)
        .variable(
            "TFLAG",
            CdfBytes.DOUBLE,
            "TSTEP VAR DATE-TIME",
            Map.of(),
            2020060,
            220000,
            2020060,
            230000)
        .variable("O3", CdfBytes.DOUBLE, "TSTEP ROW COL", Map.of(), 1, 2, 3, 4, 5, 6, 7, -9.999e36)
        .bytes();
  }
}
