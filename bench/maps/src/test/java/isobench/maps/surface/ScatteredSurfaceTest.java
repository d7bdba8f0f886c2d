package isobench.maps.surface;

import static isobench.maps.FieldChecks.assertSmoothAlong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScatteredSurfaceTest {
  private static final Fit PLAIN = new Fit(false, 1, 0, 0);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, 1", "1e6, 1e-7", "1e-3, 1e9"})
  void passesThroughClusteredNoiseAtAnyScale(double length, double value) {
    List<double[]> rows = strewn(150, (x, y) -> random.nextDouble());
    strewn(150, (x, y) -> random.nextDouble())
        .forEach(row -> rows.add(new double[] {0.5 + row[0] / 50, 0.5 + row[1] / 50, row[2]}));
    rows.replaceAll(row -> new double[] {row[0] * length, row[1] * length, row[2] * value});
    Surface surface = points(rows).surface(PLAIN);
    for (double[] row : rows) {
      assertThat(surface.value(row[0], row[1], 0)).isCloseTo(row[2], within(1e-6 * value));
    }
  }

  @Test
  void followsASmoothFieldWithNoKink() {
    Surface surface = points(strewn(800, ScatteredSurfaceTest::hills)).surface(PLAIN);
    for (int trial = 0; trial < 300; trial++) {
      double x = random.nextDouble(0.1, 0.9);
      double y = random.nextDouble(0.1, 0.9);
      assertThat(surface.value(x, y, 0)).isCloseTo(hills(x, y), within(0.01));
    }
    assertSmoothAlong(surface, 0, 0.1, 1, 0.8, 1);
    assertSmoothAlong(
        points(strewn(60, (x, y) -> random.nextDouble())).surface(PLAIN), 0.3, 0.1, 0.6, 0.9, 10);
  }

  @Test
  void bridgesSurveyLinesThatAreFarApart() {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < 11 * 500; i++) {
      double x = random.nextDouble();
      double y = i % 11 / 10.0;
      rows.add(new double[] {x, y, hills(x, y)});
    }
    Surface surface = points(rows).surface(PLAIN);
    assertThat(surface.value(0.33, 0.45, 0)).isCloseTo(hills(0.33, 0.45), within(0.02));
  }

  @Test
  void neitherRowOrderNorRacingThreadsChangeABit() {
    List<double[]> rows = strewn(500, ScatteredSurfaceTest::hills);
    Surface first = points(rows).surface(PLAIN);
    Collections.shuffle(rows, random);
    Surface second = points(rows).surface(PLAIN);
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .mapToDouble(i -> second.value(i / 2000.0, 0.4, 0))
                .toArray())
        .isEqualTo(
            IntStream.range(0, 2000).mapToDouble(i -> first.value(i / 2000.0, 0.4, 0)).toArray());
  }

  @Test
  void hasNoDataOutsideThePointsNorInAWideGap() {
    List<double[]> rows = strewn(3000, ScatteredSurfaceTest::hills);
    rows.removeIf(row -> Math.hypot(row[0] - 0.5, row[1] - 0.5) < 0.2);
    Surface surface = points(rows).surface(PLAIN);
    assertThat(surface.value(1.01, 0.5, 0)).isNaN();
    assertThat(surface.value(0.5, 0.5, 0)).isNaN();
    assertThat(surface.value(0.5, 0.2, 0)).isFinite();
    assertThat(points(rows).surface(new Fit(false, 1, 0, 0.3)).value(0.5, 0.5, 0)).isFinite();
  }

  @Test
  void aRegionOfBlanksIsAHoleButOneSilentStationIsNot() {
    List<double[]> rows =
        strewn(1000, (x, y) -> Math.hypot(x - 0.5, y - 0.5) < 0.06 ? Double.NaN : x);
    rows.add(new double[] {0.2, 0.2, Double.NaN});
    Surface surface = points(rows).surface(PLAIN);
    assertThat(surface.value(0.5, 0.5, 0)).isNaN();
    assertThat(surface.value(0.2, 0.2, 0)).isCloseTo(0.2, within(1e-8));
  }

  @Test
  void smoothingRemovesNoiseAndKeepsASlope() {
    Surface surface =
        points(strewn(4000, (x, y) -> 2 * x + 0.1 * random.nextGaussian()))
            .surface(new Fit(false, 1, 0.1, 0));
    for (double x : new double[] {0.03, 0.5, 0.97}) {
      assertThat(surface.value(x, 0.5, 0)).isCloseTo(2 * x, within(0.025));
    }
  }

  @Test
  void pointsAllRoundTheGlobeLeaveNoSeam() {
    var builder = new Points.Builder();
    strewn(600, (x, y) -> random.nextDouble())
        .forEach(row -> builder.add(360 * row[0] - 180, 120 * row[1] - 60, row[2]));
    Surface surface = builder.build(true, false).surface(new Fit(true, 111e3, 0, 0));
    Box box = surface.extent();
    assertThat(surface.value(box.west(), 10, 0))
        .isCloseTo(surface.value(box.east(), 10, 0), within(1e-9));
    assertSmoothAlong(surface, box.west(), 10, box.west() + 15, 12, 0.1);
  }

  @Test
  void pointsOnOneLineAreRefused() {
    List<double[]> rows =
        IntStream.range(0, 9).mapToObj(i -> new double[] {0.1 * i, 0.3 * i, i}).toList();
    assertThatThrownBy(() -> points(rows).surface(PLAIN)).hasMessageContaining("one line");
  }

  @Test
  void stationsWithRoundedCoordinatesAreNotTakenForAGrid() {
    List<double[]> rows = strewn(200, ScatteredSurfaceTest::hills);
    rows.replaceAll(row -> new double[] {Math.rint(25 * row[0]), Math.rint(25 * row[1]), 1});
    assertThat(points(rows).asGrid(false)).isEmpty();
  }

  private static double hills(double x, double y) {
    return Math.sin(5 * x) * Math.cos(4 * y);
  }

  private List<double[]> strewn(int count, DoubleBinaryOperator formula) {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      rows.add(new double[] {x, y, formula.applyAsDouble(x, y)});
    }
    return rows;
  }

  private static Points points(List<double[]> rows) {
    var builder = new Points.Builder();
    rows.forEach(row -> builder.add(row[0], row[1], row[2]));
    return builder.build(false, false);
  }
}
