package isobench.plants.fixedwing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.control.Command;
import isobench.plants.Launch;
import isobench.plants.TestFlight;
import isobench.plants.Truth;
import isobench.plants.dynamics.Loads;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.Complex_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The X8's trim is that of Gryte et al. (ICUAS 2018). The UltraStick's, and the modes of both, are
 * those of the reference model that docs/plants.md describes.
 */
class StockAircraftTest {
  private static final Map<String, Double> NO_RUDDER =
      Map.of("side_force_rudder", 0.0, "roll_moment_rudder", 0.0, "yaw_moment_rudder", 0.0);

  private static TestFlight flight(String name, double speed, Map<String, Double> overrides) {
    return TestFlight.of("fixed-wing " + name, overrides, new Launch(0, 0, 0, speed));
  }

  @ParameterizedTest
  @CsvSource({
    "x8, 18, alpha, 0.0308",
    "x8, 18, elevator, 0.0370",
    "x8, 18, throttle, 0.1219",
    "ultrastick-25e, 17, alpha, 0.0543",
    "ultrastick-25e, 17, elevator, -0.0790"
  })
  void trims(String name, double speed, String key, double expected) {
    assertThat(flight(name, speed, Map.of()).model.trim().get(key).value())
        .isCloseTo(expected, within(1.5e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "x8, 18, -34.67 0 -7.00 11.05 0.242 3.237 -0.039 0.706 -0.170 0",
    "ultrastick-25e, 17, -16.21 0 -11.74 9.46 -1.81 5.22 -0.075 0.573 -0.014 0"
  })
  void eachPartOfEachModeIsRightWithinThreePercent(String name, double speed, String row) {
    double[] expected = Stream.of(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    List<Complex_F64> modes = flight(name, speed, Map.of()).model.modes();
    double[] found =
        modes.stream()
            .filter(it -> it.imaginary >= 0)
            .flatMapToDouble(it -> Arrays.stream(new double[] {it.real, it.imaginary}))
            .toArray();

    assertThat(modes).hasSize(8);
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], within(0.03 * Math.abs(expected[i])));
    }
  }

  @Test
  void theX8sDragIsThePublishedPolynomial() {
    double alpha = 0.1;
    double beta = 0.2;
    var controls = new Controls();
    controls.elevator = 0.3;
    AirData air =
        new AirData()
            .set(
                Math.cos(alpha) * Math.cos(beta), Math.sin(beta), Math.sin(alpha) * Math.cos(beta));
    var loads = new Loads();
    new Aerodynamics(StockAircraft.X8).ofTheAir(air, 0, 0, 0, controls, loads);
    double drag = -(loads.forceX * Math.cos(alpha) + loads.forceZ * Math.sin(alpha));

    double published =
        0.0197
            + 0.079091 * alpha
            + 1.05547 * alpha * alpha
            + 0.063347 * 0.09
            - 0.005843 * beta
            + 0.147812 * beta * beta;
    assertThat(drag / (1.225 / 2 * 0.75)).isCloseTo(published, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"aerosonde", "aerosonde-2012"})
  void aWingWithNoRudderTrimsAndTurnsOnEitherPropulsion(String name) {
    TestFlight flight = flight(name, 25, NO_RUDDER);
    Truth straight = flight.fly(5);
    assertThat(straight.roll).isCloseTo(0, within(1e-4));
    assertThat(straight.altitude).isCloseTo(100, within(1e-2));
    assertThat(flight.model.trim().containsKey("sideslip"))
        .as("only a propeller's torque takes sideslip")
        .isEqualTo(name.equals("aerosonde"));
    assertThat(flight.model.parts()).doesNotContain("rudder").contains("left_elevon");

    flight.turn(0.05, 25, 30);
    assertThat(flight.course()).isCloseTo(1.5, within(0.15));
    assertThat(flight.truth.altitude).isCloseTo(100, within(0.1));
  }

  @Test
  void elevonsShareTheirStops() {
    double travel = 0.1;
    TestFlight flight = flight("x8", 18, Map.of("surface_limit", travel));
    flight.plant.command(new Command().setTurnRate(-1));
    double most = 0;
    double saturation = 0;
    for (int tick = 0; tick < 100; tick++) {
      flight.fly(0.01);
      flight.plant.sample(flight.truth);
      most =
          Math.max(most, Math.abs(flight.truth.controls[0]) + Math.abs(flight.truth.controls[1]));
      saturation += flight.truth.saturation;
    }

    assertThat(most).isBetween(0.99 * travel, travel + 1e-12);
    assertThat(saturation).isPositive();
  }

  @Test
  void anElevonThatSticksTrailingEdgeDownRollsAwayFromItsSideAndPitchesDown() {
    TestFlight flight = flight("x8", 18, Map.of());
    flight.plant.impair("left_elevon", 1, true, 0.3);
    Truth truth = flight.fly(0.1);

    assertThat(truth.roll).isGreaterThan(0.01);
    assertThat(truth.pitch).isLessThan(0.0308 - 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "aerosonde, 30",
    "aerosonde, 20",
    "aerosonde-2012, 30",
    "x8, 18",
    "ultrastick-25e, 17"
  })
  void noStockAircraftIsDoubtedInItsCruise(String name, double speed) {
    assertThat(flight(name, speed, Map.of()).model.doubts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "30, drag_elevator, 1.5, negative drag",
    "30, drag_elevator, 0.95, any sailplane",
    "14, mass, 11, near the stall",
    "30, surface_limit, 0.05, the elevator takes 2.6 of its 2.9 deg",
    "32.3, mass, 11, the throttle is at",
    "30, actual.lift_alpha, 9, lift_alpha is 9.00",
    "30, roll_moment_p, 0.5, roll_moment_p is positive",
    "30, pitch_moment_alpha, 1, statically unstable",
    "30, inertia_z, 17.59, no body has these inertias"
  })
  void aNumberThatCannotBeRightIsDoubted(double speed, String key, double value, String doubt) {
    assertThat(flight("aerosonde", speed, Map.of(key, value)).model.doubts())
        .anyMatch(it -> it.contains(doubt));
  }
}
