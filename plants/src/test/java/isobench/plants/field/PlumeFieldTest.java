package isobench.plants.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlumeFieldTest {
  private static final PlumeField.Source SOURCE = new PlumeField.Source(100, -200, 20, 1e8);

  /** In a wind of 5 m/s towards (3, 4). */
  private static PlumeField plume(StabilityClass stability, double slice) {
    return new PlumeField(SOURCE, stability, 3, 4, slice, 10);
  }

  private static double at(PlumeField plume, double down, double aside) {
    return plume.value(100 + 0.6 * down - 0.8 * aside, -200 + 0.8 * down + 0.6 * aside, 0);
  }

  /** Worked from Briggs's table, 2 km downwind, 100 m aside and 50 m up. */
  @ParameterizedTest
  @CsvSource({
    "A, 401.66, 400.00, 48.07",
    "B, 292.12, 240.00, 93.52",
    "C, 200.83, 135.22, 201.59",
    "D, 146.06, 60.00, 409.05",
    "E, 109.54, 37.50, 470.40",
    "F, 73.03, 20.00, 288.94"
  })
  void agreesWithTheFormula(StabilityClass stability, double across, double up, double value) {
    assertThat(stability.across(2000)).isCloseTo(across, within(0.006));
    assertThat(stability.up(2000)).isCloseTo(up, within(0.006));
    assertThat(at(plume(stability, 50), 2000, 100)).isCloseTo(value, within(0.006));
  }

  @ParameterizedTest
  @EnumSource
  void allThatIsReleasedPassesThroughACrossSection(StabilityClass stability) {
    double cell = 5; // m
    double flux = 0;
    for (double z = cell / 2; z < 1200; z += cell) {
      PlumeField slice = plume(stability, z);
      for (double y = -1300; y < 1300; y += 4 * cell) {
        flux += 5 * (at(slice, 1000, y) - 10) * 4 * cell * cell;
      }
    }
    assertThat(flux).isCloseTo(1e8, withinPercentage(0.01));
  }

  @ParameterizedTest
  @EnumSource
  void itsGradientIsThatOfItsValues(StabilityClass stability) {
    PlumeField plume = plume(stability, 50);
    double[] gradient = new double[2];
    plume.gradient(1220, 1460, 0, gradient);
    double east = (plume.value(1220.01, 1460, 0) - plume.value(1219.99, 1460, 0)) / 0.02;
    double north = (plume.value(1220, 1460.01, 0) - plume.value(1220, 1459.99, 0)) / 0.02;
    assertThat(gradient[0]).isCloseTo(east, withinPercentage(1e-3));
    assertThat(gradient[1]).isCloseTo(north, withinPercentage(1e-3));
  }

  @Test
  void upwindAndAtTheSourceThereIsOnlyTheBackground() {
    PlumeField plume = plume(StabilityClass.B, 20);
    assertThat(at(plume, -50, 0)).isEqualTo(10);
    assertThat(at(plume, 0, 0)).isEqualTo(10);
  }
}
