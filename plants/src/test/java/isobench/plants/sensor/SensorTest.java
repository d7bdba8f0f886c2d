package isobench.plants.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.plants.Range;
import isobench.plants.Window;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;

class SensorTest {
  private static final long PERIOD_NS = 100_000_000;
  private static final Window SECOND_SECOND = new Window(1_000_000_000, 2_000_000_000);

  private static final class Flaws {
    Window window = Window.ALWAYS;
    long delayNs;
    double rise;
    double fall;
    double scale = 1;
    double noiseShare;
    Range range = Range.ANY;
    double bias;
    double drift;
    double noise;
    double spikeShare;
    double quantum;
    boolean stuck;
    double dropout;

    double[] read(int count, long seed, IntToDoubleFunction truth) {
      var flaws =
          new SensorFlaws(
              "sensor",
              window,
              new Response(delayNs, rise, fall, scale),
              bias,
              drift,
              new Noise(noise, noiseShare, spikeShare, 50),
              quantum,
              range,
              stuck,
              dropout);
      Sensor sensor = new Sensor(List.of(flaws), PERIOD_NS, seed);
      return IntStream.range(0, count)
          .mapToDouble(i -> sensor.read(truth.applyAsDouble(i), i * PERIOD_NS))
          .toArray();
    }
  }

  private final Flaws flaws = new Flaws();

  @Test
  void noiseHasItsDeviationAndFollowsTheSeed() {
    flaws.noise = 0.5;
    double[] readings = flaws.read(40_000, 1, i -> 0);
    assertThat(Arrays.stream(readings).average().orElseThrow()).isCloseTo(0, within(0.01));
    assertThat(Arrays.stream(readings).map(x -> x * x).average().orElseThrow())
        .isCloseTo(0.25, within(0.01));
    assertThat(flaws.read(40_000, 1, i -> 0)).isEqualTo(readings);
    assertThat(flaws.read(40_000, 2, i -> 0)).isNotEqualTo(readings);
  }

  @Test
  void biasAndDriftActOnlyInTheirWindow() {
    flaws.window = SECOND_SECOND;
    flaws.bias = 2;
    flaws.drift = 10;
    double[] readings = flaws.read(21, 1, i -> 1);
    assertThat(new double[] {readings[9], readings[10], readings[15], readings[20]})
        .containsExactly(new double[] {1, 3, 8, 1}, within(1e-12));
  }

  @Test
  void aLagCoversAllButOneOverEOfAStepInItsTimeConstant() {
    flaws.rise = 0.5;
    assertThat(flaws.read(6, 1, i -> i == 0 ? 0 : 1)[5])
        .isCloseTo(1 - FastMath.exp(-1), within(1e-12));
  }

  @Test
  void aDelayRepeatsTheFirstReadingUntilItHasPassed() {
    flaws.delayNs = 2 * PERIOD_NS;
    assertThat(flaws.read(6, 1, i -> 10 + i)).containsExactly(10, 10, 10, 11, 12, 13);
  }

  @Test
  void readingsAreRoundedToTheQuantum() {
    flaws.quantum = 0.5;
    assertThat(flaws.read(4, 1, i -> 0.2 * i)).containsExactly(0, 0, 0.5, 0.5);
  }

  @Test
  void aStuckSensorRepeatsUntilItsWindowEnds() {
    flaws.window = SECOND_SECOND;
    flaws.stuck = true;
    double[] readings = flaws.read(21, 1, i -> i);
    assertThat(Arrays.copyOfRange(readings, 10, 20)).containsOnly(10);
    assertThat(readings[20]).isEqualTo(20);
  }

  @Test
  void spikesAndDropoutsComeAtTheirSharesAndLeaveTheNoiseAlone() {
    flaws.noise = 1;
    double[] noisy = flaws.read(20_000, 1, i -> 0);
    flaws.spikeShare = 0.1;
    flaws.dropout = 0.2;
    double[] spoilt = flaws.read(20_000, 1, i -> 0);
    double[] added =
        IntStream.range(0, noisy.length)
            .mapToDouble(i -> Math.abs(Math.rint(spoilt[i] - noisy[i])))
            .toArray();
    assertThat(Arrays.stream(added).filter(Double::isNaN).count()).isCloseTo(4000, within(200L));
    assertThat(Arrays.stream(added).filter(x -> x == 50).count()).isCloseTo(1600, within(150L));
    assertThat(Arrays.stream(added).filter(x -> x > 0 && x != 50).count()).isZero();
  }

  @Test
  void riseAndFallEachHaveTheirOwnTimeConstant() {
    flaws.rise = 0.2;
    flaws.fall = 1.5;
    assertThat(flaws.read(3, 1, i -> i == 0 ? 0 : 1)[2])
        .isCloseTo(1 - FastMath.exp(-1), within(1e-12));
    assertThat(flaws.read(16, 1, i -> i == 0 ? 1 : 0)[15])
        .isCloseTo(FastMath.exp(-1), within(1e-12));
  }

  @Test
  void scaleActsOnTheTrueValueAndNotOnTheBias() {
    flaws.scale = 1.5;
    flaws.bias = 2;
    assertThat(flaws.read(2, 1, i -> 10 * i)).containsExactly(2, 17);
  }

  @Test
  void proportionalNoiseGrowsWithTheReadingAndAddsToTheRestInSquares() {
    flaws.noise = 3;
    flaws.noiseShare = 0.01;
    for (double[] each : new double[][] {{0, 3}, {400, 5}, {-400, 5}}) {
      double[] readings = flaws.read(20_000, 1, i -> each[0]);
      double variance =
          Arrays.stream(readings).map(x -> (x - each[0]) * (x - each[0])).average().orElseThrow();
      assertThat(Math.sqrt(variance)).isCloseTo(each[1], within(0.1));
    }
  }

  @Test
  void readingsSaturateAtTheEndsOfTheRangeAndADropoutStaysOne() {
    flaws.range = Range.between(0, 25);
    assertThat(flaws.read(5, 1, i -> 10 * i - 10)).containsExactly(0, 0, 10, 20, 25);
    assertThat(flaws.read(1, 1, i -> Double.NaN)[0]).isNaN();
  }
}
