package isobench.plants.fixedwing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.control.Command;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.TestFlight;
import isobench.plants.Truth;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The aircraft under its autopilot. The step figures are those of the reference model that
 * docs/plants.md describes.
 */
class FixedWingTest {
  private static final String AEROSONDE = "fixed-wing aerosonde";

  @ParameterizedTest
  @CsvSource({"aerosonde, 13, 10.8", "aerosonde-2012, 10, 11.6"})
  void banksTenDegrees(String model, int stepsToNine, double peak) {
    var flight = TestFlight.of("fixed-wing " + model);
    flight.plant.command(new Command().setTurnRate(-9.81 * Math.tan(Math.toRadians(10)) / 30));
    int reached = 0;
    double highest = 0;
    for (int step = 1; step <= 500; step++) {
      reached = highest < 9 ? step : reached;
      highest = Math.max(highest, Math.toDegrees(flight.fly(0.01).roll));
    }

    assertThat(reached).isEqualTo(stepsToNine);
    assertThat(highest).isCloseTo(peak, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"aerosonde, 6.6", "aerosonde-2012, 6.9"})
  void climbsFiveMetres(String model, double peak) {
    // An altimeter that reads 5 m low is, to the loop, a step in the height to hold.
    var flight = TestFlight.of("fixed-wing " + model, Map.of("instruments.height_bias", -5.0));
    double highest = 0;
    for (int step = 0; step < 4000; step++) {
      highest = Math.max(highest, flight.fly(0.01).altitude - 100);
    }

    assertThat(highest).isCloseTo(peak, within(0.05));
    assertThat(flight.truth.altitude).isCloseTo(105, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"aerosonde, -8.73, 0.0472", "aerosonde-2012, -8.69, 0.0476"})
  void sideslipCostsASteadyTurnFivePercent(String model, double bank, double turnRate) {
    var flight = TestFlight.of("fixed-wing " + model);

    assertThat(steadyTurnRate(flight, 0.05)).isCloseTo(turnRate, within(5e-5));
    assertThat(Math.toDegrees(flight.truth.roll)).isCloseTo(bank, within(0.005));
  }

  @Test
  void theCourseLoopMakesThatUp() {
    var flight = TestFlight.of(AEROSONDE, Map.of("course_loop_frequency", 1.0));

    assertThat(steadyTurnRate(flight, 0.05)).isCloseTo(0.05, within(1e-6));
  }

  @Test
  void theCourseLoopDoesNotWindUpAtTheBankLimit() {
    var flight = TestFlight.of(AEROSONDE, Map.of("course_loop_frequency", 1.0));
    steadyTurnRate(flight, 5);
    flight.plant.command(new Command());

    assertThat(Math.toDegrees(flight.fly(8).roll)).isCloseTo(0, within(1.0));
  }

  @Test
  void theBankLimitBoundsTheTurn() {
    var usual = TestFlight.of(AEROSONDE);
    assertThat(usual.model.greatestTurnRate()).isCloseTo(0.189, within(5e-4));
    assertThat(steadyTurnRate(usual, -1)).isBetween(-0.189, -0.17);
    assertThat(Math.toDegrees(usual.truth.roll)).isCloseTo(30, within(0.5));

    var gentle = TestFlight.of(AEROSONDE, Map.of("bank_limit", 0.2));
    steadyTurnRate(gentle, -1);
    assertThat(gentle.truth.roll).isCloseTo(0.2, within(0.005));
  }

  @Test
  void aSteadyWindOnlyCarriesItAlong() {
    Truth still = TestFlight.of(AEROSONDE, Map.of(), launch(0, 0, Gusts.NONE)).fly(20);
    Truth carried = TestFlight.of(AEROSONDE, Map.of(), launch(5, -3, Gusts.NONE)).fly(20);

    assertThat(carried.x - still.x).isCloseTo(100, within(1e-6));
    assertThat(carried.y - still.y).isCloseTo(-60, within(1e-6));
  }

  @Test
  void gustsRockItAndItFliesOn() {
    var flight = TestFlight.of(AEROSONDE, Map.of(), launch(0, 0, Gusts.NAMED.get("low-moderate")));
    double furthest = 0;
    for (int second = 0; second < 300; second++) {
      furthest = Math.max(furthest, Math.abs(flight.fly(1).altitude - 100));
    }

    assertThat(furthest).isBetween(0.2, 10.0);
  }

  @Test
  void aStuckElevatorEndsOnTheGround() {
    var flight = TestFlight.of(AEROSONDE);
    flight.plant.impair("elevator", 1, true, 0.1);
    double altitude = flight.fly(60).altitude;

    assertThat(flight.plant.failure()).contains("hit the ground");
    assertThat(altitude).isBetween(-1.0, 0.0);
    assertThat(flight.fly(1).altitude).isEqualTo(altitude);
  }

  @Test
  void aStuckAileronIgnoresATurnUntilItIsMended() {
    var flight = TestFlight.of(AEROSONDE);
    flight.plant.impair("aileron", 1, true, Double.NaN);
    flight.plant.command(new Command().setTurnRate(0.05));
    assertThat(Math.toDegrees(flight.fly(3).roll)).isCloseTo(0, within(0.1));

    flight.plant.impair("aileron", 1, false, Double.NaN);
    assertThat(Math.toDegrees(flight.fly(3).roll)).isCloseTo(-8.7, within(0.2));
  }

  @Test
  void aStuckRudderMakesItCrab() {
    var flight = TestFlight.of(AEROSONDE);
    flight.plant.impair("rudder", 1, true, 0.1);

    assertThat(steadyTurnRate(flight, 0)).as("a positive rudder yaws left").isGreaterThan(0.01);
  }

  @Test
  void aWeakThrottleSettlesAtTheSpeedWhereThatTrims() {
    var flight = TestFlight.of(AEROSONDE);
    flight.plant.impair("throttle", 0.773508, false, Double.NaN);
    flight.fly(120);

    assertThat(flight.speed()).isCloseTo(25, within(0.01));
  }

  private static double steadyTurnRate(TestFlight flight, double commanded) {
    flight.plant.command(new Command().setTurnRate(commanded));
    flight.fly(60);
    double before = flight.course();
    flight.fly(1);
    return Math.IEEEremainder(flight.course() - before, 2 * Math.PI);
  }

  private static Launch launch(double windEast, double windNorth, Gusts gusts) {
    return new Launch(0, 0, 2, 30, 30, Double.NaN, windEast, windNorth, gusts, 1);
  }
}
