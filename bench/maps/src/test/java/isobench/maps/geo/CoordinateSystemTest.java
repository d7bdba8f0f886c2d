package isobench.maps.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.plants.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemTest {
  private static final String ESRI_UTM =
      """
      PROJCS["WGS_1984_UTM_Zone_31N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",
      SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],
      UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
      PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],
      PARAMETER["Central_Meridian",3.0],PARAMETER["Scale_Factor",0.9996],
      PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

  private final double[] pair = new double[2];

  /** The lengths of a degree on WGS 84, as geodesy's tables give them. */
  @ParameterizedTest
  @CsvSource({"0, 111320, 110574", "45, 78847, 111132", "-60, 55800, 111412"})
  void aPlaneHasTrueMetresAtItsOrigin(double latitude, double east, double north) {
    var plane = new LocalPlane(10, latitude);
    assertThat(100 / (plane.mapX(100, 0) - 10)).isCloseTo(east, within(1.0));
    assertThat(100 / (plane.mapY(0, 100) - latitude)).isCloseTo(north, within(1.0));
  }

  @Test
  void aPlaneRunsOverTheDateLineAndThePole() {
    new LocalPlane(179.99, 0).toLonLat(2226.4, 0, pair);
    assertThat(pair[0]).isCloseTo(-179.99, within(1e-6));
    new LocalPlane(20, 89.99).toLonLat(0, 2233.9, pair);
    assertThat(pair).containsExactly(new double[] {-160, 89.99}, within(1e-6));
  }

  @Test
  void distortionIsWhatThePlaneDoesToADegree() {
    var plane = new LocalPlane(0, 0);
    double stretch = 1 / (plane.mapX(1.5e6 + 0.5, 0) - plane.mapX(1.5e6 - 0.5, 0)) / 111_319.49;
    assertThat(plane.distortion(1.5e6, 0)).isCloseTo(stretch - 1, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"lonlat, 100, 55", "EPSG:32631, 5, 50", "EPSG:3857, -70, 60", "EPSG:2263, -74, 40.7"})
  void aFrameAgreesWithItsProjectionAndItsOwnSlopes(String name, double lon, double lat) {
    CoordinateSystem crs = CoordinateSystem.parse(name);
    double[] start = crs.fromLonLat(lon, lat);
    MapFrame frame = crs.frameAt(start[0], start[1], 3e5 / crs.unit());
    double x = 2e5;
    double y = -1e5;
    new LocalPlane(lon, lat).toLonLat(x, y, pair);
    assertThat(new double[] {frame.mapX(x, y), frame.mapY(x, y)})
        .containsExactly(crs.fromLonLat(pair[0], pair[1]), within(0.1 / crs.unit()));

    double[] gradient = {2, 3};
    frame.toMetres(x, y, gradient);
    double east =
        2 * (frame.mapX(x + 1, y) - frame.mapX(x - 1, y))
            + 3 * (frame.mapY(x + 1, y) - frame.mapY(x - 1, y));
    double north =
        2 * (frame.mapX(x, y + 1) - frame.mapX(x, y - 1))
            + 3 * (frame.mapY(x, y + 1) - frame.mapY(x, y - 1));
    assertThat(gradient[0]).isCloseTo(east / 2, withinPercentage(1e-4));
    assertThat(gradient[1]).isCloseTo(north / 2, withinPercentage(1e-4));
  }

  @Test
  void webMercatorsMetresAreHalfMetresAtSixtyDegrees() {
    CoordinateSystem crs = CoordinateSystem.parse("EPSG:3857");
    MapFrame frame = crs.frameAt(0, 8_399_737.89, 1e4);
    assertThat(frame.mapX(1000, 0)).isCloseTo(1000 * 111_319.49 / 55_800.0, within(0.05));
  }

  /** The meridian arc to 45° is 4,984,944.38 m, and UTM scales it by 0.9996. */
  @ParameterizedTest
  @ValueSource(strings = {ESRI_UTM, "32631", "epsg:32631", "+proj=utm +zone=31 +datum=WGS84"})
  void oneSystemMayBeWrittenInSeveralWays(String text) {
    assertThat(CoordinateSystem.parse(text).fromLonLat(3, 45))
        .containsExactly(new double[] {500_000, 0.9996 * 4_984_944.38}, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:999999",
        "furlongs",
        "+proj=nothing",
        "PROJCS[\"cut",
        "VERT_CS[\"h\"]",
        "PROJCS[\"x\",PROJECTION[\"Krovak\"]]"
      })
  void anUnknownSystemIsBadInput(String text) {
    assertThatThrownBy(() -> CoordinateSystem.parse(text)).isInstanceOf(BadInput.class);
  }
}
