package isobench.maps;

import static isobench.maps.FieldChecks.assertSmoothAlong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import isobench.maps.format.Correction;
import isobench.maps.format.MapOptions;
import isobench.maps.surface.Box;
import isobench.maps.surface.Surface;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each map is drawn from a formula, which is what its surface is held against. */
class InventedValuesTest extends MapFolder {
  private static final MapOptions EXACT =
      new MapOptions(Map.of(), Map.of(), OptionalDouble.of(0), 0, 0, false);
  private static final double NOISE = 0.1;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aNoisyTrackWithStopsGivesTheFieldThatItCrossed(int seed) {
    List<String> rows = track(new Random(seed));
    MapFile map = open(table(rows));
    assertThat(searched(open(table(rows), EXACT)).getMin()).isNegative();
    assertThat(map.data().warnings())
        .singleElement()
        .asString()
        .contains("exact fit", "averaged", "--smoothing");
    for (int x = 10; x < 200; x += 7) {
      for (int y = 10; y < 200; y += 7) {
        assertThat(map.valueAt(x, y)).isCloseTo(hill(x, y), within(3 * NOISE));
      }
    }
    // The hill is at 4 where its exponent is ln(3/2).
    assertThat(map.loops(4))
        .singleElement()
        .satisfies(
            loop ->
                assertThat(loop.line().length())
                    .isCloseTo(2 * Math.PI * 60 * Math.sqrt(Math.log(1.5)), withinPercentage(5)));
    assertSmoothAlong(map.surface(), 5, 20, 190, 170, 0.04);
    assertThat(map.surface().crossValidatedError()).isBetween(NOISE, 2 * NOISE);

    Collections.shuffle(rows, new Random(seed));
    assertThat(open(table(rows)).valueAt(77, 91)).isEqualTo(map.valueAt(77, 91));
  }

  @Test
  void aPlumeThatIsNarrowerThanATracksLinesKeepsItsHeight() {
    List<String> rows = track(new Random(1));
    for (int i = 0; i < 40; i++) {
      rows.add(row(28 + i / 10.0, 10, 12));
    }
    assertThat(open(table(rows)).valueAt(30, 10)).isCloseTo(12, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void stationsKeepTheirOwnValuesAndNoneGoesBelowZero(int seed) {
    var random = new Random(seed);
    List<double[]> stations = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      double[] station = {
        random.nextDouble(1e5), random.nextDouble(1e5), 2 + random.nextDouble(15)
      };
      stations.add(station);
      if (i % 20 == 0) {
        stations.add(new double[] {station[0] + 300, station[1] - 200, 60 + 20 * seed});
      }
    }
    MapFile map = open(table(stations.stream().map(at -> row(at[0], at[1], at[2])).toList()));
    assertThat(map.data().corrections()).containsExactly(Correction.BOUNDED_SURFACE);
    stations.forEach(at -> assertThat(map.valueAt(at[0], at[1])).isCloseTo(at[2], within(1e-6)));
    DoubleSummaryStatistics found = searched(map);
    assertThat(found.getMin()).isPositive().isCloseTo(map.surface().range().min(), within(1.5));
    assertThat(found.getMax()).isLessThan(1.05 * (60 + 20 * seed));
    assertSmoothAlong(map.surface(), 2e4, 3e4, 8e4, 6e4, 0.02);
  }

  @Test
  void oneBadPairAmongManyPointsIsFoundAndLeavesTheRestAsItWas() {
    var random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 6000; i++) {
      double x = random.nextDouble(200);
      double y = random.nextDouble(200);
      rows.add(row(x, y, hill(x, y)));
    }
    MapFile right = open(table(rows));
    assertThat(right.data().warnings()).isEmpty();
    assertThat(right.valueAt(77, 91)).isEqualTo(open(table(rows), EXACT).valueAt(77, 91));

    rows.addAll(List.of(row(30, 30, 2.2), row(30.02, 30, 4)));
    MapFile map = open(table(rows));
    assertThat(map.data().corrections()).containsExactly(Correction.BOUNDED_SURFACE);
    assertThat(map.valueAt(29.5, 30)).isBetween(1.9, 2.5);
    assertThat(map.valueAt(77, 91)).isCloseTo(hill(77, 91), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 0.5})
  void aGridWithAPlateauOrAThinColumnStaysWithinItsCells(double narrowest) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      int column = i % 8;
      int line = i / 8;
      double x = 10 * column + (column > 2 ? narrowest - 10 : 0);
      rows.add(
          row(x, 10 * line, (column == 3 || column == 4) && (line == 3 || line == 4) ? 100 : 0));
    }
    MapFile exact = open(table(rows), EXACT);
    assertThat(exact.surface().range().max())
        .isGreaterThan(125)
        .isCloseTo(searched(exact).getMax(), withinPercentage(1));
    assertThat(exact.data().warnings()).singleElement().asString().contains("invents values");
    MapFile map = open(table(rows));
    assertThat(searched(map).getMin()).isZero();
    assertThat(searched(map).getMax()).isCloseTo(100, within(1e-9));
    assertThat(map.valueAt(20 + narrowest, 30)).isEqualTo(100);
    assertSmoothAlong(map.surface(), 31, 2, 48, 66, 10);
  }

  @Test
  void aGridsErrorIsThatOfItsNoise() {
    var random = new Random(1);
    List<String> rows =
        IntStream.range(0, 41 * 41)
            .mapToObj(
                i -> row(i % 41, Math.floorDiv(i, 41), i % 41 + NOISE * random.nextGaussian()))
            .toList();
    assertThat(open(table(rows)).surface().crossValidatedError()).isBetween(NOISE, 1.5 * NOISE);
  }

  @Test
  void aLookUpOnASmoothFitAllocatesNothing() {
    Surface surface = open(table(track(new Random(1)))).surface();
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] gradient = new double[2];
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 3; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 10; i < 190; i++) {
        surface.gradient(i, 100 + surface.value(i, 100, 0), 0, gradient);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  private static double hill(double x, double y) {
    return 2 + 3 * Math.exp(-((x - 100) * (x - 100) + (y - 100) * (y - 100)) / 3600);
  }

  /** Eleven lines, with a reading every 2 m, and a stop on each. */
  private static List<String> track(Random random) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y <= 200; y += 20) {
      int stop = 2 * random.nextInt(100);
      for (int x = 0; x <= 200; x += 2) {
        for (int k = 0; k < (x == stop ? 15 : 1); k++) {
          rows.add(
              row(
                  x + 0.02 * random.nextGaussian(),
                  y + 0.02 * random.nextGaussian(),
                  hill(x, y) + NOISE * random.nextGaussian()));
        }
      }
    }
    return rows;
  }

  /** By brute force, between the outermost data. */
  private static DoubleSummaryStatistics searched(MapFile map) {
    Box box = map.data().samples().bounds();
    return IntStream.range(0, 101 * 101)
        .mapToDouble(
            i ->
                map.valueAt(
                    box.west() + box.width() * (i % 101) / 100,
                    box.south() + box.height() * Math.floorDiv(i, 101) / 100))
        .filter(value -> !Double.isNaN(value))
        .summaryStatistics();
  }

  private static String row(double x, double y, double value) {
    return x + "," + y + "," + value;
  }

  private static String table(List<String> rows) {
    return "x,y,v\n" + String.join("\n", rows);
  }
}
