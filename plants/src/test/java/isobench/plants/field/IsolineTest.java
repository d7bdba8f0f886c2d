package isobench.plants.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.plants.field.GaussianField.Bump;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsolineTest {
  private static final Field GAUSSIANS =
      new GaussianField(
          List.of(
              new Bump(100, 2000, 2000, 6e6),
              new Bump(150, -3000, -2000, 4e6),
              new Bump(50, -2000, 3000, 8e6)));

  private final double[] foot = new double[4];

  @ParameterizedTest
  @CsvSource({"1, 1", "1e-3, 1e9", "1e5, 1e-9", "100, -5"})
  void tracesACircleAtAnyScale(double length, double value) {
    Field field = new CircularField(30 * value, 0.1 / length, 5 * length, 5 * length);
    double radius = 10 * Math.log(1.5) * length;
    Isoline line = Isoline.trace(field, 20 * value, 15 * length, -5 * length, 0).orElseThrow();

    assertThat(line.closed()).isTrue();
    assertThat(line.higherInside()).isEqualTo(value > 0);
    assertThat(line.length()).isCloseTo(2 * Math.PI * radius, withinPercentage(1e-3));
    assertThat(line.tightestRadius()).isCloseTo(radius, withinPercentage(0.01));
    assertThat(line.curvature(0) * radius).isCloseTo(-Math.signum(value), within(1e-4));
    assertThat(line.minGradient()).isCloseTo(2 * Math.abs(value) / length, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1e-9, 0", "4.05, 0", "3, -3", "0, 0.5", "-40, 30", "900, 100"})
  void findsTheNearestPointOfACircleFromAnywhere(double x, double y) {
    double radius = 10 * Math.log(1.5);
    assertThat(Isoline.nearest(new CircularField(30, 0.1, 0, 0), 20, x, y, 0, foot)).isTrue();
    assertThat(Math.hypot(foot[0], foot[1])).isCloseTo(radius, withinPercentage(1e-3));
    assertThat(Math.hypot(foot[0] - x, foot[1] - y))
        .isCloseTo(Math.abs(Math.hypot(x, y) - radius), withinPercentage(0.01));
    assertThat(Math.hypot(foot[2], foot[3])).isCloseTo(2, withinPercentage(0.1));
  }

  @Test
  void neverLeapsOverThePeakToTheFarSide() {
    Field field = new CircularField(30, 0.1, 0, 0);
    for (int step = 1; step < 4000; step++) {
      double x = step / 100.0;
      assertThat(Isoline.nearest(field, 20, x, 0, 0, foot)).isTrue();
      assertThat(foot[0]).as("from %s", x).isCloseTo(10 * Math.log(1.5), within(0.01));
    }
  }

  /**
   * The figures are for the stretched field of section 7.3, from the reference model that
   * docs/plants.md describes.
   */
  @Test
  void measuresTheNorthernLoopOfTheGaussians() {
    Isoline line = Isoline.trace(GAUSSIANS, 50, 0, 2000, 0).orElseThrow();
    assertThat(line.length()).isCloseTo(17_700, within(50.0));
    assertThat(line.minGradient()).isCloseTo(0.0070, within(1e-4));
    assertThat(line.maxGradient()).isCloseTo(0.0353, within(1e-4));
    assertThat(line.tightestRadius()).isCloseTo(964, withinPercentage(1));
  }

  @Test
  void nearestAgreesWithASearchOfEveryVertex() {
    List<Isoline> lines =
        List.of(
            Isoline.trace(GAUSSIANS, 50, 0, 2000, 0).orElseThrow(),
            Isoline.trace(GAUSSIANS, 50, -3000, -4000, 0).orElseThrow());
    var random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double x = random.nextDouble(-8000, 8000);
      double y = random.nextDouble(-8000, 8000);
      double least = Double.POSITIVE_INFINITY;
      for (Isoline line : lines) {
        for (int i = 0; i < line.size(); i++) {
          least = Math.min(least, Math.hypot(line.x(i) - x, line.y(i) - y));
        }
      }
      assertThat(Isoline.nearest(GAUSSIANS, 50, x, y, 0, foot)).isTrue();
      assertThat(GAUSSIANS.value(foot[0], foot[1], 0)).isCloseTo(50, within(1e-3));
      assertThat(Math.hypot(foot[0] - x, foot[1] - y))
          .isLessThan(least * (least < 3000 ? 1.03 : 1.1));
    }
  }

  @Test
  void aLevelThatTheFieldNeverTakesHasNoLine() {
    assertThat(Isoline.nearest(GAUSSIANS, 500, 0, 0, 0, foot)).isFalse();
    assertThat(Isoline.trace(GAUSSIANS, -1, 0, 0, 0)).isEmpty();
  }

  @Test
  void anOpenLineRunsFromEdgeToEdgeWithHigherValuesOnItsRight() {
    Field slope =
        new Field() {
          @Override
          public double value(double x, double y, double seconds) {
            return Math.abs(y) <= 100 ? x : Double.NaN;
          }

          @Override
          public void gradient(double x, double y, double seconds, double[] gradient) {
            gradient[0] = 1;
            gradient[1] = 0;
          }
        };
    Isoline line = Isoline.trace(slope, 0, 3, 20, 0).orElseThrow();
    assertThat(line.closed()).isFalse();
    assertThat(line.y(0)).isCloseTo(-100, within(0.01));
    assertThat(line.length()).isCloseTo(200, within(0.01));
    assertThat(line.heading(0)).isCloseTo(Math.PI / 2, within(1e-12));
    assertThat(line.tightestRadius()).isInfinite();
  }
}
