package isobench.bench.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplingTest {
  @TempDir Path folder;

  private Campaign load(String yaml) throws IOException {
    return CampaignFixture.in(folder).load(yaml);
  }

  private static List<List<String>> texts(Campaign campaign) {
    return IntStream.range(0, campaign.size())
        .mapToObj(run -> campaign.runs.values(campaign.runs.shares(run)))
        .map(values -> values.stream().map(Value::text).toList())
        .toList();
  }

  private static double[] numbers(Campaign campaign, int key) {
    return texts(campaign).stream().mapToDouble(run -> Double.parseDouble(run.get(key))).toArray();
  }

  private static double shareBelow(double[] values, double limit) {
    return (double) Arrays.stream(values).filter(value -> value < limit).count() / values.length;
  }

  @Test
  void drawsFollowTheirDistributionsAndAreIndependent() throws IOException {
    Campaign campaign =
        load(
            """
            runs: 10000
            vary:
              link.delay: {uniform: [100ms, 0.3]}
              plant.start.heading: {normal: [90deg, 10deg]}
              controller.gains.c1: {log_uniform: [0.1, 100]}
              sensor.bias: {normal: [0, 1], within: [0, 100]}
              sensor.noise: {choice: [1, 2, 3, 4]}
            """);
    var close = within(0.02); // four standard errors
    double[] delays = numbers(campaign, 0);
    assertThat(shareBelow(delays, 0.1)).isZero();
    assertThat(shareBelow(delays, 0.15)).isCloseTo(0.25, close);
    assertThat(shareBelow(delays, 0.3001)).isOne();
    assertThat(shareBelow(numbers(campaign, 1), Math.toRadians(100))).isCloseTo(0.8413, close);
    assertThat(shareBelow(numbers(campaign, 1), Math.toRadians(70)))
        .isCloseTo(0.0228, within(0.006));
    double[] gains = numbers(campaign, 2);
    assertThat(shareBelow(gains, 1)).isCloseTo(1 / 3.0, close);
    assertThat(shareBelow(numbers(campaign, 3), 0)).isZero();
    assertThat(shareBelow(numbers(campaign, 3), 1)).isCloseTo(0.6827, close);
    assertThat(shareBelow(numbers(campaign, 4), 3.5)).isCloseTo(0.75, close);
    long both = IntStream.range(0, 10000).filter(i -> delays[i] < 0.2 && gains[i] < 1).count();
    assertThat((double) both / 1e4).isCloseTo(1 / 6.0, close);
  }

  @Test
  void listsAndGridsGiveEveryCombinationInTurn() throws IOException {
    Campaign campaign =
        load("vary: {sensor.rate: [0.1kHz, 50], link.delay: {grid: [0, 300ms, 4]}}");
    assertThat(texts(campaign).stream().map(run -> String.join(" ", run)))
        .containsExactly(
            "100 0", "100 0.1", "100 0.2", "100 0.3", "50 0", "50 0.1", "50 0.2", "50 0.3");
  }

  @Test
  void sobolPutsOneRunInEachSquareForEachCombination() throws IOException {
    String yaml =
        """
        runs: 128
        sampling: sobol
        vary:
          link.loss: {uniform: [0, 1]}
          sensor.rate: [10, 20]
          sensor.noise: {uniform: [0, 1]}
        """;
    List<List<String>> runs = texts(load(yaml));
    assertThat(
            runs.stream().map(run -> List.of(eighth(run.get(0)), run.get(1), eighth(run.get(2)))))
        .hasSize(128)
        .doesNotHaveDuplicates();
    assertThat(texts(load(yaml + "seed: 2"))).doesNotContainAnyElementsOf(runs);
  }

  private static String eighth(String share) {
    return Integer.toString((int) (8 * Double.parseDouble(share)));
  }

  @Test
  void moreRunsAndMoreKeysLeaveEarlierDrawsAlone() throws IOException {
    String delay = "link.delay: {uniform: [0, 1]}";
    double[] alone = numbers(load("runs: 20\nvary: {" + delay + "}"), 0);
    Campaign wider = load("runs: 50\nvary: {sensor.noise: {uniform: [0, 1]}, " + delay + "}");
    assertThat(numbers(wider, 1)).startsWith(alone);
  }

  @Test
  void aNarrowRangeFarFromZeroKeepsItsDigits() throws IOException {
    Campaign campaign = load("runs: 50\nvary: {plant.start.x: {uniform: [4000000, 4000000.01]}}");
    assertThat(numbers(campaign, 0)).doesNotHaveDuplicates();
  }

  @Test
  void roundingNeverTakesAValuePastItsEnds() {
    Spread angles = new Spread.Uniform(-Math.PI, Math.PI);
    assertThat(angles.at(1 - 1e-12).number()).isBetween(3.14159, Math.PI);
    assertThat(angles.at(1e-12).number()).isBetween(-Math.PI, -3.14159);
  }

  /** At either end, what was seen or something further out has a chance of 2.5%. */
  @Test
  void theIntervalIsClopperAndPearsons() {
    for (PassRate rate :
        List.of(new PassRate(81, 263), new PassRate(1, 29), new PassRate(19, 20))) {
      assertThat(chanceOfAtMost(rate.passed(), rate.runs(), rate.highest(0.95)))
          .isCloseTo(0.025, within(1e-8));
      assertThat(chanceOfAtMost(rate.passed() - 1, rate.runs(), rate.lowest(0.95)))
          .isCloseTo(0.975, within(1e-8));
    }
    assertThat(new PassRate(10_000_000, 10_000_000).lowest(0.95))
        .isCloseTo(Math.pow(0.025, 1e-7), within(1e-10));
    assertThat(new PassRate(99_999, 100_000).percent()).isEqualTo("99.999%");
  }

  private static double chanceOfAtMost(int passes, int runs, double rate) {
    double term = Math.pow(1 - rate, runs);
    double sum = term;
    for (int k = 1; k <= passes; k++) {
      term *= rate / (1 - rate) * (runs - k + 1) / k;
      sum += term;
    }
    return sum;
  }
}
