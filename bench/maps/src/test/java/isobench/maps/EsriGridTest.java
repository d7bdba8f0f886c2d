package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isobench.maps.format.MapOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EsriGridTest extends MapFolder {
  static final String GRID =
      """
      ncols 3
      nrows 2
      xllcorner 500000
      yllcorner 4982900
      cellsize 10
      NODATA_value -1
      1 2 -1
      4 101325.125001 6
      """;

  @Test
  void cellsRunFromTheNorthWestHoweverTheyAreWritten() {
    for (byte[] content :
        List.of(
            GRID.getBytes(UTF_8),
            GRID.getBytes(UTF_16),
            GRID.replace(' ', '\t').replace("\n", "\r").replace('.', ',').getBytes(UTF_8),
            GRID.replace("xllcorner 500000", "XLLCENTER 500005")
                .replace("cellsize", "dx 10\ndy")
                .getBytes(UTF_8),
            GRID.replace("-1", "nan").getBytes(UTF_8),
            GRID.replace("NODATA_value -1\n", "").replace("-1", "-9999").getBytes(UTF_8))) {
      MapFile map = open(content);
      assertThat(map.valueAt(500_005, 4_982_915)).isEqualTo(1);
      assertThat(map.valueAt(500_015, 4_982_905)).isEqualTo(101325.125001);
      assertThat(map.valueAt(500_025, 4_982_915)).isNaN();
    }
  }

  @Test
  void aPrjFileTiesItToTheEarthAndIsReadAgainWhenItChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("dem.asc"), GRID);
    assertThat(MapFile.open(file, MapOptions.DEFAULT).crs().isGeoreferenced()).isFalse();

    Files.writeString(
        folder.resolve("dem.prj"), "Projection UTM\nZone 31\nDatum WGS84\nUnits METERS\n");
    double[] lonLat = new double[2];
    MapFile.open(file, MapOptions.DEFAULT)
        .placeAt(500_000, 4_982_950.4)
        .plane()
        .orElseThrow()
        .toLonLat(0, 0, lonLat);
    assertThat(lonLat).containsExactly(new double[] {3, 45}, within(1e-6));

    Files.writeString(folder.resolve("dem.prj"), "somewhere");
    assertThatThrownBy(() -> MapFile.open(file, MapOptions.DEFAULT))
        .hasMessageContainingAll("dem.prj", "--crs");
  }

  @Test
  void withoutOneItsLooksDecideAloud() {
    String fine = GRID.replace("cellsize 10", "cellsize 0.1");
    MapFile degrees = open(fine.replace("500000", "-0.1").replace("4982900", "48"));
    MapFile room = open(fine.replace("500000", "0").replace("4982900", "0"));
    assertThat(degrees.crs().isGeographic()).isTrue();
    assertThat(degrees.data().warnings()).singleElement().asString().contains("lon/lat", "--crs");
    assertThat(room.crs().isGeographic()).isFalse();
  }

  @Test
  void aHeaderThatDoesNotFitTheCellsIsRefused() {
    assertRefused(GRID.replace(" 6", ""), "cut short", "5 of its 6");
    assertRefused(GRID + "7\n", "line 9", "more than the 6");
    assertRefused(GRID.replace(" 6", " six"), "line 8", "'six'");
    assertRefused(GRID.replace("cellsize 10\n", ""), "without cellsize");
    assertRefused(GRID.replace("ncols 3\nnrows 2", "ncols 10000\nnrows 10000"), "cut short");
    assertRefused(
        GRID.replace("ncols 3\nnrows 2", "ncols 100000\nnrows 100000"), "limit is 400,000,000");
  }
}
