package isobench.plants.avionics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import isobench.plants.dynamics.StateLayout;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the closed forms of a lag, a ramp and a delay. */
class AvionicsTest {
  private static final double PERIOD = 0.01;
  private static final InstrumentFlaws.Misreading EXACT = new InstrumentFlaws.Misreading(0, 0);

  private final StateLayout layout = new StateLayout(0);
  private final Actuator surface = new Actuator("elevator", -1, 1, 0);

  @Test
  void aLagHoldsOverEachTickTheMeanOfItsExponential() {
    double lag = 0.03;
    var servo = new Servo(surface, lag, 0, PERIOD, layout);
    double[] memory = new double[layout.size()];
    for (int tick = 0; tick < 20; tick++) {
      servo.follow(memory, 0.5);
      double fall = Math.exp(-tick * PERIOD / lag) - Math.exp(-(tick + 1) * PERIOD / lag);
      assertThat(surface.position()).isCloseTo(0.5 * (1 - fall * lag / PERIOD), within(1e-12));
    }
  }

  @Test
  void aRateLimitMakesARampThatEndsOnTheStop() {
    var servo = new Servo(surface, 0, 2, PERIOD, layout);
    double[] memory = new double[layout.size()];
    for (int tick = 1; tick <= 60; tick++) {
      servo.follow(memory, 5);
      assertThat(surface.position()).isCloseTo(Math.min(1, 2 * PERIOD * tick), within(1e-12));
      assertThat(surface.isOnAStop()).isEqualTo(tick >= 50);
    }
  }

  @Test
  void aMendedServoStartsFromWhereItStuck() {
    var servo = new Servo(surface, 0, 2, PERIOD, layout);
    double[] memory = new double[layout.size()];
    Actuator.impair(List.of(surface), "elevator", 1, true, -0.5);
    servo.follow(memory, -0.5);
    Actuator.impair(List.of(surface), "elevator", 1, false, Double.NaN);
    servo.follow(memory, 1);

    assertThat(surface.position()).isCloseTo(-0.48, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0, false",
    "0.004, false",
    "0.02, false",
    "0.025, true",
    "0.137, false",
    "0.137, true",
    "0.5, true"
  })
  void aDelayShiftsASineAndHoldsAConstant(double seconds, boolean linear) {
    var line = new DelayLine(layout, "delay", 2, seconds, new Ticking(PERIOD, linear));
    double[] memory = new double[layout.size()];
    line.settle(memory, new double[] {0, 7});
    for (int tick = 0; tick < 600; tick++) {
      double[] signals = {Math.sin(2 * tick * PERIOD), 7};
      line.pass(memory, signals);
      assertThat(signals[1]).isCloseTo(7, within(1e-9));
      if (tick > 300) {
        assertThat(signals[0]).isCloseTo(Math.sin(2 * (tick * PERIOD - seconds)), within(1e-4));
      }
    }
    assertThat(layout.size()).isLessThanOrEqualTo(linear ? 6 : 28);
  }

  @Test
  void noiseIsWhiteAndNormalAboutItsBias() {
    var flawed = new InstrumentFlaws.Misreading(0.5, 2);
    var instruments =
        new Instruments(
            layout, "gyros", 0, List.of(flawed, EXACT, flawed), new Ticking(PERIOD, false), 1);
    int count = 100_000;
    double[] sums = new double[5];
    double last = 0;
    for (int tick = 0; tick < count; tick++) {
      double[] values = {10, 10, 10};
      instruments.read(new double[0], values);
      assertEquals(10, values[1]);
      double draw = (values[0] - 12) / 0.5;
      sums[0] += draw / count;
      sums[1] += draw * draw / count;
      sums[2] += Math.abs(draw) > 2 ? 1.0 / count : 0;
      sums[3] += draw * last / count;
      sums[4] += draw * (values[2] - 12) / 0.5 / count;
      last = draw;
    }

    assertThat(sums).containsExactly(new double[] {0, 1, 0.0455, 0, 0}, within(0.012));
    assertThat(sums[2]).isCloseTo(0.0455, within(0.002));
  }

  @Test
  void twoPartsCannotShareAName() {
    layout.reserve("washout", 1);

    assertThat(layout.reserve("servo", 2)).isEqualTo(1);
    assertThatThrownBy(() -> layout.reserve("servo", 1)).hasMessageContaining("servo");
  }
}
