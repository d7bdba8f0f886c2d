package isobench.plants.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import isobench.control.Command;
import isobench.plants.BadInput;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.TestFlight;
import isobench.plants.Truth;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every plant alike. */
class EveryPlantTest {
  static final List<String> PLANTS = TestFlight.PLANTS;

  @ParameterizedTest
  @FieldSource("PLANTS")
  void startsInSteadyFlightWhereItIsTold(String name) {
    double speed = TestFlight.usualSpeed(name);
    var launch = new Launch(7, -4, 2.5, speed, speed, 50, 0, 0, Gusts.NONE, 0);
    var flight = TestFlight.of(name, Map.of(), launch);
    assertThat(flight.course()).isCloseTo(2.5, within(1e-12));
    double tilt = flight.truth.tilt;
    Truth truth = flight.fly(5);

    assertThat(truth.x).isCloseTo(7 + 5 * speed * Math.cos(2.5), within(0.01 * speed));
    assertThat(truth.y).isCloseTo(-4 + 5 * speed * Math.sin(2.5), within(0.01 * speed));
    assertThat(truth.altitude).isCloseTo(50, within(1e-3));
    assertThat(truth.tilt).isCloseTo(tilt, within(1e-4));
  }

  @ParameterizedTest
  @FieldSource("PLANTS")
  void aPositiveTurnRateOrbitsCounterClockwiseWithNoSpike(String name) {
    double speed = TestFlight.usualSpeed(name);
    double turnRate = speed > 1 ? 0.15 : 1;
    var flight = TestFlight.of(name);
    for (int step = 0; step < 150; step++) {
      flight.turn(turnRate, speed, 0.01);
    }
    assertThat(flight.truth.y).as("eastbound, left is north").isPositive();
    assertThat(flight.truth.roll).as("the left side is down").isNotPositive();

    for (double turned = 0; turned < 20 * Math.PI; ) {
      double before = flight.course();
      flight.turn(turnRate, speed, 0.01);
      double change = Math.IEEEremainder(flight.course() - before, 2 * Math.PI);
      assertEquals(turnRate, change / 0.01, 0.25 * turnRate);
      turned += change;
    }
  }

  @ParameterizedTest
  @FieldSource("PLANTS")
  void splittingItsStepsLeavesTheFlightAlone(String name) {
    double speed = TestFlight.usualSpeed(name);
    var whole = TestFlight.of(name);
    var split = TestFlight.of(name);
    whole.turn(0.1, speed, 2);
    Command same = new Command().set(whole.model.commandKind(), 0.1, 0.2);
    split.turn(0.1, speed, 2);
    whole.plant.command(same);
    split.plant.command(same);
    whole.fly(2.1);
    for (int piece = 0; piece < 3000; piece++) {
      split.fly(0.0007);
    }

    assertThat(split.plant.steps()).isEqualTo(whole.plant.steps());
    assertThat(split.truth.y).isCloseTo(whole.truth.y, within(1e-5));
  }

  @ParameterizedTest
  @FieldSource("PLANTS")
  void theWildestCommandsLeaveItFinite(String name) {
    var flight = TestFlight.of(name, Map.of("tilt_limit", Math.PI / 2));
    var random = new Random(5);
    for (int i = 0; i < 300; i++) {
      double size = Math.pow(Command.LARGEST_COMPONENT, random.nextDouble(-1, 1));
      double x = size * random.nextDouble(-1, 1);
      flight.plant.command(new Command().set(flight.model.commandKind(), x, size));
      Truth t = flight.fly(0.05);
      assertThat(t.x + t.y + t.altitude + flight.speed() + t.roll + t.pitch + t.tilt).isFinite();
    }
  }

  @ParameterizedTest
  @FieldSource("PLANTS")
  void flightsOfOneModelShareNothing(String name) {
    var first = TestFlight.of(name, Map.of(), gusty(name));
    first.turn(0.1, 1, 3);
    var second = new TestFlight(first.model, first.launch);
    second.turn(0.1, 1, 3);

    second.assertIsWhere(first);
  }

  @ParameterizedTest
  @FieldSource("PLANTS")
  void noStepAllocates(String name) {
    assertNoGarbage(TestFlight.of(name, Map.of(), gusty(name)));
  }

  @Test
  void norDoesOneNearTheStall() {
    assertNoGarbage(TestFlight.of("fixed-wing aerosonde", Map.of(), new Launch(0, 0, 0, 16)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed-wing x8", "fixed-wing ultrastick-25e", "crazyflie firmware"})
  void norOneWithRealInstruments(String name) {
    var flaws =
        Map.of(
            "instruments.delay",
            0.005,
            "instruments.attitude_noise",
            0.002,
            "instruments.velocity_noise",
            0.02);
    assertNoGarbage(TestFlight.of(name, flaws, gusty(name)));
  }

  private static void assertNoGarbage(TestFlight flight) {
    var command = new Command();
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // Loading a class or compiling a method allocates a little, once; a step would in every round.
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 200; i++) {
        flight.plant.command(command.set(flight.model.commandKind(), i < 100 ? 3 : -3, 0.1));
        flight.fly(0.0137);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }

    assertThat(flight.plant.failure()).isNull();
    assertThat(least).isZero();
  }

  @Test
  void aPlantThatDivergesSaysSoAndStaysFinite() {
    var flight = TestFlight.of("fixed-wing aerosonde", Map.of("pitch_moment_q", -1e9));
    flight.turn(0.1, 30, 5);

    assertThat(flight.plant.failure()).contains("diverged");
    assertThat(flight.truth.x + flight.truth.roll).isFinite();
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> TestFlight.of("blimp"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("type:", "blimp", "dubins", "crazyflie");
    assertThatThrownBy(() -> TestFlight.of("crazyflie bolt"))
        .hasMessageContainingAll("model:", "bolt", "paper, firmware");
    assertThatThrownBy(() -> TestFlight.of("dubins paper")).hasMessageContaining("leave it out");
  }

  private static Launch gusty(String name) {
    double speed = TestFlight.usualSpeed(name);
    return new Launch(0, 0, 1, speed, speed, Double.NaN, 0.2, 0.1, Gusts.NAMED.get("low-light"), 9);
  }
}
