package isobench.maps;

import static isobench.maps.CdfBytes.DOUBLE;
import static isobench.maps.CdfBytes.SHORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import isobench.maps.format.Correction;
import isobench.maps.format.MapOptions;
import isobench.maps.surface.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetcdfTest extends MapFolder {
  /** Stores 0 to 26, in records that need padding, over the meridian and from the north down. */
  static byte[] reanalysis(int version) {
    return new CdfBytes(version)
        .axis("time", "hours since 2020-01-01 00:00:00", 0, 6, 12)
        .axis("lat", "degrees_north", 52, 51, 50)
        .axis("lon", "degrees_east", 359, 0, 1)
        .variable(
            "pm",
            SHORT,
            "time lat lon",
            Map.of("scale_factor", 1e-9, "add_offset", 1e-7, "_FillValue", 8, "units", "kg m-3"),
            IntStream.range(0, 27).asDoubleStream().toArray())
        .bytes();
  }

  /** Written by jHDF, with no dimension scales, and with its variables in a group. */
  static byte[] hdf5(Path scratch) throws IOException {
    try (WritableHdfFile file = HdfFile.write(scratch)) {
      WritableGroup group = file.putGroup("product");
      group.putDataset("lon", new double[] {10, 11, 12});
      group.putDataset("lat", new float[] {40, 41});
      var values = group.putDataset("sst", new short[][] {{1, 2, 3}, {4, 5, -9}});
      values.putAttribute("missing_value", -9);
      values.putAttribute("add_offset", 273.0);
    }
    return Files.readAllBytes(scratch);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void unpacksTheChosenTime(int version) {
    MapFile map = open(reanalysis(version), at(Map.of("time", 2), 0));
    assertThat(map.valueAt(-1, 52)).isCloseTo(1.18e-7, within(1e-20));
    assertThat(map.valueAt(360.5, 50)).isCloseTo(1.255e-7, within(1e-20));
    assertThat(map.data().picks()).containsExactly("time 2 of 3: 2020-01-01T12:00");
    assertThat(map.data().units()).isEqualTo("kg m-3");
    assertThat(map.data().warnings()).isEmpty();
  }

  @Test
  void takesTheFirstTimeAloudAndRefusesOneThatIsNotThere() {
    MapFile map = open(reanalysis(1));
    assertThat(map.valueAt(1, 50)).isNaN();
    assertThat(map.data().warnings())
        .singleElement()
        .asString()
        .contains("first of the 3", "--index");
    assertRefused(reanalysis(1), at(Map.of("time", 3), 0), "3 step(s)");
    assertRefused(reanalysis(1), at(Map.of("level", 0), 0), "no dimension 'level'", "'time'");
  }

  @Test
  void blendsFromTheChosenTimeAndLoadsNoMoreThanItNeeds() {
    MapFile map = open(reanalysis(2), at(Map.of("time", 1), 7200));
    assertThat(map.placeAt(0, 51).value(0, 0, 7200)).isCloseTo(1.16e-7, within(1e-18));
    assertThat(open(reanalysis(2), at(Map.of("time", 0), 7200)).data().steps()).hasSize(2);
    assertRefused(reanalysis(2), at(Map.of("time", 2), 7200), "no later time step");
  }

  @Test
  void followsCfOnMissingDataInAnyOrderOfDimensions() {
    MapFile map =
        open(
            new CdfBytes(1)
                .axis("x", "km", 0, 1, 2)
                .axis("y", "km", 0, 1)
                .variable(
                    "v",
                    SHORT,
                    "x y",
                    Map.of("missing_value", new double[] {7, 8}, "valid_max", 100),
                    1,
                    2,
                    8,
                    101,
                    -32767,
                    6)
                .bytes());
    assertThat(map.data().samples().tally().missing()).isEqualTo(3);
    assertThat(map.valueAt(0, 1)).isEqualTo(2);
    assertThat(map.placeAt(0, 0).value(2000, 1000, 0)).isEqualTo(6);
  }

  @Test
  void readsUnsignedNumbersInASignedType() {
    var file = new CdfBytes(1).axis("x", "m", 0, 1).axis("y", "m", 0, 1);
    MapFile map =
        open(
            file.variable(
                    "v", SHORT, "y x", Map.of("_Unsigned", "true", "_FillValue", -1), -2, 1, 2, -1)
                .bytes());
    assertThat(map.valueAt(0, 0)).isEqualTo(65534);
    assertThat(map.valueAt(1, 1)).isNaN();
  }

  @Test
  void aCurvedGridGoesByItsLongitudesAndLatitudes() {
    MapFile map =
        open(
            new CdfBytes(1)
                .axis("rlon", "degrees", 0, 1)
                .axis("rlat", "degrees", 0, 1)
                .variable(
                    "pole", SHORT, "", Map.of("grid_mapping_name", "rotated_latitude_longitude"), 0)
                .variable(
                    "a", DOUBLE, "rlat rlon", Map.of("units", "degrees_east"), 10, 11, 10.2, 11.3)
                .variable(
                    "b", DOUBLE, "rlat rlon", Map.of("units", "degrees_north"), 50, 50.1, 51, 51.2)
                .variable(
                    "v",
                    DOUBLE,
                    "rlat rlon",
                    Map.of("coordinates", "a b", "grid_mapping", "pole"),
                    1,
                    2,
                    3,
                    4)
                .bytes());
    assertThat(map.data().variables()).containsExactly("v");
    assertThat(map.valueAt(10.2, 51)).isCloseTo(3, within(1e-9));
  }

  @Test
  void aGridMappingWithoutWktTiesItToTheEarth() {
    Map<String, Object> lambert =
        Map.of(
            "grid_mapping_name", "lambert_conformal_conic",
            "standard_parallel", new double[] {30, 60},
            "longitude_of_central_meridian", -97,
            "latitude_of_projection_origin", 30,
            "false_easting", 100,
            "earth_radius", 6_370_000);
    MapFile map =
        open(
            new CdfBytes(1)
                .axis("x", "km", 100, 101)
                .axis("y", "km", 0, 1)
                .variable("crs", SHORT, "", lambert, 0)
                .variable("v", DOUBLE, "y x", Map.of("grid_mapping", "crs"), 1, 2, 3, 4)
                .bytes());
    // The scale is true on a standard parallel, where a degree of this sphere is 111.177 km.
    assertThat(map.crs().fromLonLat(-97, 30.01))
        .containsExactly(new double[] {100, 1.11177}, within(1e-4));
  }

  @Test
  void readsHdf5() throws IOException {
    MapFile map = open(hdf5(folder.resolve("scratch")));
    assertThat(map.data().variable()).isEqualTo("sst");
    assertThat(map.valueAt(11, 41)).isEqualTo(278);
    assertThat(map.valueAt(12, 41)).isNaN();
  }

  @Test
  void sizesAreRefusedFromTheHeader() {
    assertRefused(claiming(100_000), MapOptions.DEFAULT, "limit");
    assertRefused(claiming(10_000), MapOptions.DEFAULT, "cut short");
  }

  private static byte[] claiming(int side) {
    return new CdfBytes(2)
        .axis("x", "m", 0, 1)
        .axis("y", "m", 0, 1)
        .dimension("x", side)
        .dimension("y", side)
        .variable("v", SHORT, "y x", Map.of(), 1, 2, 3, 4)
        .bytes();
  }

  @Test
  void aValidRangeInFloatingPointBoundsTheValuesAndOneInWholeNumbersThePackedOnes() {
    MapFile floating = open(packed(new double[] {0, 250}));
    assertThat(floating.data().samples().tally()).isEqualTo(new Samples.Tally(3, 1, 2, 250));
    assertThat(floating.data().corrections()).containsExactly(Correction.UNPACKED_VALID_RANGE);
    MapFile whole = open(packed(new int[] {0, 250}));
    assertThat(whole.data().samples().tally().present()).isEqualTo(1);
    assertThat(whole.data().warnings()).singleElement().asString().contains("leaves out 3 of 4");
  }

  @Test
  void aStepIsPickedByItsDateOrItsValue() {
    byte[] file =
        new CdfBytes(1)
            .axis("time", "hours since 2020-01-01 00:00:00 +00:00", 0, 30)
            .axis("level", "hPa", 1000, 850)
            .axis("y", "m", 0, 1)
            .axis("x", "m", 0, 1)
            .variable(
                "v",
                DOUBLE,
                "time level y x",
                Map.of(),
                IntStream.range(0, 16).asDoubleStream().toArray())
            .bytes();
    assertThat(open(file, at(Map.of("time", "2020-01-02", "level", 850), 0)).valueAt(0, 0))
        .isEqualTo(12);
    assertRefused(
        file, at(Map.of("time", "2020-01-02T07:00"), 0), "2020-01-01T00:00 to 2020-01-02T06:00");
  }

  /** GDAL's gdaltransform gave the place, on ED50's ellipsoid and shift. */
  @Test
  void aGridMappingsOwnDatumShiftIsApplied() {
    Map<String, Object> utm =
        Map.of(
            "grid_mapping_name",
            "transverse_mercator",
            "longitude_of_central_meridian",
            3,
            "scale_factor_at_central_meridian",
            0.9996,
            "false_easting",
            5e5,
            "semi_major_axis",
            6_378_388,
            "inverse_flattening",
            297,
            "towgs84",
            new double[] {-87, -98, -121});
    MapFile map =
        open(
            new CdfBytes(1)
                .axis("y", "m", 5e6, 6e6)
                .axis("x", "m", 5e5, 6e5)
                .variable("crs", DOUBLE, "", utm, 0)
                .variable("v", DOUBLE, "y x", Map.of("grid_mapping", "crs"), 1, 2, 3, 4)
                .bytes());
    assertThat(map.crs().fromLonLat(2.998813411, 45.151634634))
        .containsExactly(new double[] {5e5, 5e6}, within(0.05));
  }

  private static byte[] packed(Object range) {
    return new CdfBytes(1)
        .axis("y", "m", 0, 1)
        .axis("x", "m", 0, 1)
        .variable(
            "v",
            SHORT,
            "y x",
            Map.of("scale_factor", 0.01, "valid_range", range),
            200,
            9000,
            25_000,
            30_000)
        .bytes();
  }
}
