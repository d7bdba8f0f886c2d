package isobench.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.control.Program;
import isobench.control.Shared;
import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL writes one map in many ways, and says where its places are on the Earth. */
class GdalAgreementTest extends MapFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-of COG -co COMPRESS=ZSTD -co PREDICTOR=YES",
        "-ot Int32 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
        "-ot Float64 -b 1 -b 1 -co INTERLEAVE=PIXEL -co COMPRESS=DEFLATE -co PREDICTOR=3",
        "-ot UInt16 -b 1 -b 1 -scale_1 0 1 0 2 -scale_2 0 1 0 1 -co INTERLEAVE=BAND -co TILED=YES",
        "-ot Int16 -scale 0 1 10 14 -a_nodata 10 -a_scale 0.25 -a_offset -2.5",
        "-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK YES",
        "-of netCDF -co FORMAT=NC2 -co WRITE_BOTTOMUP=NO",
        "-of netCDF -co FORMAT=NC4 -co COMPRESS=DEFLATE",
        "-of AAIGrid",
      })
  void everyFormHoldsTheSameCells(String arguments) throws Exception {
    MapFile map =
        MapFile.open(
            translate(arguments), with(Choice.VALUE, arguments.contains("-b 1") ? "2" : "Band"));
    assertThat(map.valueAt(500_015, 4_999_985)).isNaN();
    for (int cell = 1; cell < TiffBytes.WIDTH * TiffBytes.HEIGHT; cell++) {
      int i = cell % TiffBytes.WIDTH;
      int j = cell / TiffBytes.WIDTH;
      assertThat(map.valueAt(500_015 + 30 * i, 4_999_985 - 30 * j)).isEqualTo(100 * j + i);
    }
    assertThat(map.crs().fromLonLat(3, 45)[0]).isCloseTo(500_000, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "GTiff, +proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +datum=NAD83, -110, 44",
    "GTiff, +proj=lcc +lat_0=40 +lon_0=-74 +lat_1=41 +lat_2=40 +x_0=300000 +units=us-ft +datum=WGS84, -73, 41",
    "GTiff, +proj=stere +lat_0=-90 +lat_ts=-70 +lon_0=20 +datum=WGS84, 100, -75",
    "GTiff, +proj=sinu +R=6371007.181, 30, 10",
    "GTiff, +proj=utm +zone=34 +south +ellps=intl, 22, -30",
    "AAIGrid, EPSG:3035, 20, 60",
    "AAIGrid, EPSG:3857, 20, 60",
    "GTiff, EPSG:3994, 170, -41",
    "AAIGrid, EPSG:3413, 0, 80",
    "AAIGrid, EPSG:2263, -73.9, 40.7",
    "netCDF, +proj=merc +lat_ts=30 +lon_0=100 +datum=WGS84, 110, 25",
  })
  void aProjectionPutsPlacesWhereGdalDoes(String format, String system, double lon, double lat)
      throws Exception {
    MapFile map = MapFile.open(translate("-of " + format, "-a_srs", system), MapOptions.DEFAULT);
    String[] expected =
        run(lon + " " + lat, "gdaltransform", List.of("-s_srs", "OGC:CRS84", "-t_srs", system))
            .split(" ", -1);
    assertThat(map.crs().fromLonLat(lon, lat))
        .containsExactly(
            new double[] {Double.parseDouble(expected[0]), Double.parseDouble(expected[1])},
            within(3.0));
  }

  private Path translate(String arguments, String... more) throws Exception {
    Path out = folder.resolve(arguments.contains("netCDF") ? "out.nc" : "out.tif");
    List<String> all = new ArrayList<>(List.of(arguments.split(" ", -1)));
    all.addAll(List.of(more));
    all.addAll(List.of(save(new TiffBytes().set(42113, "0").bytes()).toString(), out.toString()));
    run("", "gdal_translate", all);
    return out;
  }

  private static String run(String input, String tool, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Shared.tool(tool).toString());
    return Program.succeedOn(input, command.toArray());
  }
}
