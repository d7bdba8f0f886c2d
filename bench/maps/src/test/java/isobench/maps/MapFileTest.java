package isobench.maps;

import static isobench.maps.FieldChecks.assertSmoothAlong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import isobench.maps.format.MapOptions;
import isobench.plants.field.Isoline;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapFileTest extends MapFolder {
  @Test
  void listsEachClosedIsolineWithAStartOnIt() {
    // A crater, whose rim has a line inside and outside; and a hill that the map's edge cuts.
    MapFile map =
        open(
            table(
                "x,y",
                false,
                (x, y) ->
                    bell(Math.hypot(x - 28, y - 30) - 15) + bell(Math.hypot(x - 60, y - 58))));
    List<Loop> loops = map.loops(Math.exp(-1));

    assertThat(loops).hasSize(2);
    assertThat(loops.get(0).line().length()).isCloseTo(2 * Math.PI * 20, withinPercentage(0.1));
    assertThat(loops.get(1).line().length()).isCloseTo(2 * Math.PI * 10, withinPercentage(0.1));
    assertThat(loops).extracting(loop -> loop.line().higherInside()).containsExactly(true, false);
    Loop outer = loops.get(0);
    double bearing = Math.atan2(outer.mapY() - 30, outer.mapX() - 28);
    assertThat(map.valueAt(outer.mapX(), outer.mapY())).isCloseTo(Math.exp(-1), within(1e-6));
    assertThat(Math.sin(bearing - outer.heading())).isCloseTo(1, within(1e-4)); // clockwise
    assertThat(map.loops(2)).isEmpty();
  }

  @Test
  void findsALoopAcrossTheSeamOfAGlobalGrid() {
    var text = new StringBuilder("lon,lat,v\n");
    for (int lon = 0; lon < 360; lon += 2) {
      for (int lat = -20; lat <= 20; lat += 2) {
        text.append(
            "%s,%s,%s\n".formatted(lon, lat, bell(Math.hypot(Math.IEEEremainder(lon, 360), lat))));
      }
    }
    assertThat(open(text.toString()).loops(Math.exp(-1)))
        .singleElement()
        .satisfies(
            loop ->
                assertThat(loop.line().length())
                    .isCloseTo(2 * Math.PI * 5 * 111e3, withinPercentage(1)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inMetresItIsSmoothAndALookUpAllocatesNothing(boolean scattered) {
    PlacedMap field =
        open(table("lon,lat", scattered, (x, y) -> bell(Math.hypot(x - 30, y - 40))))
            .placeAt(33, 43);
    assertSmoothAlong(field, -9e5, -7e5, 5e5, 3e5, 1e-6);

    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] foot = new double[4];
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 3; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 200; i++) {
        Isoline.nearest(field, 0.4, 1e3 * i, 0, 0, foot);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void threadsShareOneLoadUntilTheFileChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "x,y,v\n0,0,1\n1,0,2\n0,1,3\n1,1,4\n");
    List<MapFile> maps =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> MapFile.open(file, MapOptions.DEFAULT))
            .toList();
    assertThat(maps).allSatisfy(map -> assertThat(map).isSameAs(maps.get(0)));
    String checksum = maps.get(0).sha256();

    Files.writeString(file, "x,y,v\n0,0,10\n1,0,2\n0,1,3\n1,1,4\n");
    MapFile changed = MapFile.open(file, MapOptions.DEFAULT);
    assertThat(changed.valueAt(0, 0)).isEqualTo(10);
    assertThat(changed.sha256()).isNotEqualTo(checksum);
  }

  private static double bell(double distance) {
    return Math.exp(-distance * distance / 25);
  }

  private static String table(String names, boolean scattered, DoubleBinaryOperator formula) {
    var random = new Random(1);
    var text = new StringBuilder(names + ",v\n");
    for (int i = 0; i < 61 * 61; i++) {
      double x = i % 61 + (scattered ? random.nextDouble(0.5) : 0);
      double y = Math.floorDiv(i, 61) + (scattered ? random.nextDouble(0.5) : 0);
      text.append("%s,%s,%s\n".formatted(x, y, formula.applyAsDouble(x, y)));
    }
    return text.toString();
  }
}
