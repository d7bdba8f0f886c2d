package isobench.plants.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensedFieldTest {
  private static final int DRAWS = 20_000;
  private static final double ONE_OVER_E = 0.3679;
  private static final Field LEVEL = new RangeField(1, 0, 0, 0);

  /** Far apart, so that the draws are independent, and all of one seed. */
  private static double[] draws(SensedField field, double east, double north, double later) {
    return IntStream.range(0, DRAWS)
        .mapToDouble(
            i ->
                field.value(
                    3137.0 * (i % 100) + east, 2719.0 * (i % 71) + north, 997.0 * i + later))
        .toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double covariance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).average().orElseThrow()
        - mean(a) * mean(b);
  }

  private static double correlation(double[] a, double[] b) {
    return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
  }

  private static SensedField turbulent(double intensity, double time, double wind, long seed) {
    return new SensedField(
        LEVEL,
        new Air(new Air.Turbulence(intensity, 500, time), Air.Meander.NONE, wind, -wind),
        seed);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.8})
  void turbulenceHasItsMeanSpreadAndCorrelations(double intensity) {
    SensedField field = turbulent(intensity, 60, 0, 1);
    double[] here = draws(field, 0, 0, 0);
    assertThat(Arrays.stream(here).min().orElseThrow()).isPositive();
    assertThat(mean(here)).isCloseTo(1, within(0.025 * intensity));
    assertThat(Math.sqrt(covariance(here, here))).isCloseTo(intensity, withinPercentage(4));
    for (double[] apart : new double[][] {{500, 0, 0}, {0, 500, 0}, {300, -400, 0}, {0, 0, 60}}) {
      assertThat(correlation(here, draws(field, apart[0], apart[1], apart[2])))
          .isCloseTo(ONE_OVER_E, within(0.03));
    }
    assertThat(correlation(here, draws(field, 5, 0, 0))).isGreaterThan(0.98);
    assertThat(correlation(here, draws(field, 2000, 0, 0))).isCloseTo(0, within(0.03));
  }

  @Test
  void theWindCarriesTheTurbulence() {
    SensedField field = turbulent(0.1, 60, 20, 1);
    double[] here = draws(field, 0, 0, 0);
    assertThat(correlation(here, draws(field, 1200, -1200, 60)))
        .isCloseTo(ONE_OVER_E, within(0.03));
    assertThat(correlation(here, draws(field, 0, 0, 60))).isCloseTo(0, within(0.03));
  }

  @Test
  void placeTimeAndSeedAloneDecideAValue() {
    SensedField asked = turbulent(0.1, 60, 3, 7);
    double[] first = draws(asked, 0, 0, 0);
    assertThat(asked.value(0, 0, 0))
        .isEqualTo(first[0])
        .isEqualTo(turbulent(0.1, 60, 3, 7).value(0, 0, 0));
    assertThat(correlation(first, draws(turbulent(0.1, 60, 3, 8), 0, 0, 0)))
        .isCloseTo(0, within(0.03));
  }

  /** A cone far away is a ramp of slope 1, so the value is the shift towards it. */
  private static double[] shifts(double east, double north, double atX, double later) {
    Field ramp = new RangeField(1e9, 1, -1e9 * east, -1e9 * north);
    var field =
        new SensedField(ramp, new Air(Air.Turbulence.NONE, new Air.Meander(50, 120), 0, 0), 1);
    return IntStream.range(0, DRAWS)
        .mapToDouble(i -> field.value(atX, 0, 613.0 * i + later))
        .toArray();
  }

  @Test
  void meanderShiftsTheWholeFieldByItsSizeAlongEachAxis() {
    double[] east = shifts(1, 0, 0, 0);
    double[] north = shifts(0, 1, 0, 0);
    for (double[] axis : List.of(east, north)) {
      assertThat(mean(axis)).isCloseTo(0, within(1.2));
      assertThat(Math.sqrt(covariance(axis, axis))).isCloseTo(50, withinPercentage(2));
    }
    assertThat(correlation(east, north)).isCloseTo(0, within(0.03));
    assertThat(correlation(east, shifts(1, 0, 0, 120))).isCloseTo(ONE_OVER_E, within(0.03));
    assertThat(correlation(east, shifts(1, 0, 5000, 0))).isCloseTo(1, within(1e-6));
  }
}
