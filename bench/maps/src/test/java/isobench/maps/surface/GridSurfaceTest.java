package isobench.maps.surface;

import static isobench.maps.FieldChecks.assertSmoothAlong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridSurfaceTest {
  private static final Fit PLAIN = new Fit(false, 1, 0, 0);
  private static final double[] UNEVEN = {0, 1, 2.5, 3, 4.5, 6, 7, 8.2, 9, 10};

  private final Random random = new Random(1);

  @Test
  void passesThroughNoiseWithHolesAndStaysSmoothRightUpToThem() {
    double[][] noise = new double[10][10];
    Surface surface =
        grid(
                UNEVEN,
                range(10),
                (x, y) ->
                    noise[Arrays.binarySearch(UNEVEN, x)][(int) y] =
                        random.nextInt(6) == 0 ? Double.NaN : random.nextDouble())
            .surface(PLAIN);
    for (int i = 0; i < 10; i++) {
      for (int j = 0; j < 10; j++) {
        assertThat(Double.valueOf(surface.value(UNEVEN[i], j, 0)))
            .isEqualTo(Double.valueOf(noise[i][j]));
      }
    }
    for (int line = 0; line < 10; line++) {
      assertSmoothAlong(surface, -1, random.nextDouble(10), 11, random.nextDouble(10), 1);
      assertSmoothAlong(surface, random.nextDouble(10), -1, random.nextDouble(10), 10, 1);
    }
  }

  @Test
  void isExactOnAParabolaOverUnevenAndDescendingAxes() {
    DoubleBinaryOperator parabola = (x, y) -> 3 + x * x - 2 * x * y + 0.5 * y * y - y;
    double[] descending = IntStream.range(0, 10).mapToDouble(i -> 9 - i).toArray();
    Surface surface = grid(UNEVEN, descending, parabola).surface(PLAIN);
    for (int trial = 0; trial < 200; trial++) {
      double x = random.nextDouble(10);
      double y = random.nextDouble(9);
      assertThat(surface.value(x, y, 0)).isCloseTo(parabola.applyAsDouble(x, y), within(1e-10));
    }
  }

  @Test
  void hasDataExactlyWhereTheNearestCellHas() {
    Surface surface =
        grid(range(5), range(5), (x, y) -> x == 2 && y == 2 ? Double.NaN : x).surface(PLAIN);
    assertThat(surface.value(1.49, 2, 0)).isCloseTo(1.49, within(1e-12));
    assertThat(surface.value(1.51, 2.4, 0)).isNaN();
    assertThat(surface.value(4.49, 4.49, 0)).isCloseTo(4.49, within(1e-12));
    assertThat(surface.value(4.51, 2, 0)).isNaN();
    assertThat(surface.value(Double.NaN, 2, 0)).isNaN();
  }

  @Test
  void aGlobalGridClosesTheCircleWithOrWithoutARepeatedColumn() {
    for (int columns : new int[] {36, 37}) {
      Cells cells = Cells.allocate(columns * 3L, true, 1, 0);
      for (int i = 0; i < cells.size(); i++) {
        cells.set(i, Math.sin(Math.toRadians(10.0 * (i % columns))));
      }
      Surface surface =
          Grid.byRows(GridAxis.even(0, 10, columns, true), GridAxis.even(0, 1, 3, false), cells)
              .surface(PLAIN);
      assertThat(surface.value(354, 1, 0)).isCloseTo(Math.sin(Math.toRadians(-6)), within(1e-5));
      assertThat(surface.value(-5, 1, 0)).isCloseTo(surface.value(355, 1, 0), within(1e-15));
    }
  }

  @Test
  void smoothingDampsAWaveAsAGaussianDoesAndKeepsSlopesAndHoles() {
    double wavenumber = 2 * Math.PI / 20;
    Surface surface =
        grid(
                range(81),
                range(9),
                (x, y) -> x == 5 && y == 5 ? Double.NaN : y + Math.cos(wavenumber * x))
            .surface(new Fit(false, 10, 30, 0)); // 3 cells
    double damping = Math.exp(-Math.pow(3 * wavenumber, 2) / 2);
    assertThat(surface.value(40, 1, 0)).isCloseTo(1 + damping, within(1e-3));
    assertThat(surface.value(5, 5, 0)).isNaN();
  }

  @Test
  void aRotatedGridKeepsItsValuesAndGradient() {
    // Cell (i, j) lies at x = 100 + 3i − 4j, y = 200 + 4i + 3j, and holds x.
    Grid grid = grid(range(6), range(6), (i, j) -> 100 + 3 * i - 4 * j);
    Surface surface = new SkewedGrid(grid, 100, 3, -4, 200, 4, 3).surface(PLAIN);
    assertThat(surface.value(98.5, 215, 0)).isCloseTo(98.5, within(1e-10));
    assertSmoothAlong(surface, 80, 210, 120, 225, 1);
  }

  @Test
  void timeStepsBlendLinearlyAndEnd() {
    Surface blend =
        new TimeBlend(
            IntStream.of(1, 3, 11)
                .mapToObj(k -> grid(range(3), range(3), (x, y) -> k * x).surface(PLAIN))
                .toList(),
            List.of(0.0, 100.0, 300.0));
    double[] gradient = new double[2];
    blend.gradient(1, 1, 150, gradient);
    assertThat(blend.value(2, 1, 50)).isEqualTo(4);
    assertThat(gradient[0]).isCloseTo(5, within(1e-12));
    assertThat(blend.value(2, 1, 300)).isEqualTo(22);
    assertThat(blend.value(2, 1, 301)).isNaN();
  }

  @Test
  void anAxisThatTurnsBackIsRefused() {
    assertThatThrownBy(() -> GridAxis.of(new double[] {0, 2, 1}, false))
        .hasMessageContaining("steadily");
  }

  private static double[] range(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  private static Grid grid(double[] xs, double[] ys, DoubleBinaryOperator formula) {
    Cells cells = Cells.allocate((long) xs.length * ys.length, true, 1, 0);
    for (int i = 0; i < cells.size(); i++) {
      cells.set(i, formula.applyAsDouble(xs[i % xs.length], ys[i / xs.length]));
    }
    return Grid.byRows(GridAxis.of(xs, false), GridAxis.of(ys, false), cells);
  }
}
