package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixed figures come from the reference model that docs/plants.md describes. */
class StabilityTest {
  private static Stability of(String example, String... assignments) {
    return Stability.of(Scenario.load(example, assignments)).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"20, 0.1043", "50, 0.1326", "100, 0.1425"})
  void predictsTheMarginOnThePapersCircle(int rate, double margin) {
    assertThat(of("circle", "sensor.rate=" + rate).margin())
        .isCloseTo(margin, withinPercentage(0.5));
  }

  @Test
  void fastSamplingTendsToTheContinuousLoop() {
    Stability stability = of("circle", "sensor.rate=20kHz");
    assertThat(stability.frequency()).isCloseTo(10.006512, withinPercentage(0.01));
    assertThat(stability.margin()).isCloseTo(0.1529835 - 50e-6, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"aerosonde", "aerosonde-2012"})
  void bothAircraftBearBetween194And196Hundredths(String model) {
    assertThat(of("fixed-wing", "plant.model=" + model).margin()).isBetween(1.94, 1.96);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crazyflie          | sensor.delay=80ms  | sensor.delay=100ms",
        "crazyflie-firmware | sensor.delay=60ms  | sensor.delay=80ms",
        "crazyflie-firmware | link.delay=40ms    | link.delay=80ms",
        "crazyflie-firmware | sensor.rate=20     | sensor.rate=10",
        "fixed-wing         | link.delay=1.5     | link.delay=2.5",
        "fixed-wing         | controller.gains.c1=0.4 | controller.gains.c1=3",
        "crazyflie-firmware | controller.filter={type: first-order, time_constant: 0.1}"
            + "             | controller.filter={type: first-order, time_constant: 0.4}"
      })
  void separatesTheFlightsThatSettleFromThoseThatSwing(
      String example, String settles, String swings) {
    assertThat(of(example, settles).stable()).isTrue();
    assertThat(of(example, swings).stable()).isFalse();
  }

  @Test
  void theMarginIsWhatIsLeftOfTheTotal() {
    Stability delayed = of("circle", "link.delay=30ms", "link.samples.delay=12.5ms");
    assertThat(delayed.totalMargin()).isCloseTo(0.1425, withinPercentage(0.5));
    assertThat(delayed.margin()).isCloseTo(0.1, withinPercentage(0.5));
    assertThat(of("circle", "link.delay=60").margin()).isCloseTo(-59.8575, withinPercentage(0.01));
  }

  /** Slow sampling makes the fraction of a sample in the delay matter. */
  @Test
  void smallErrorsDecayJustInsideTheMarginAndGrowJustOutside() {
    Random random = new Random(3);
    List<String> extras =
        List.of(
            "sensor.lag=0",
            "sensor.lag=0.3",
            "sensor.delay=0.26",
            "controller.filter={type: first-order, time_constant: 0.2}",
            "controller.filter={type: washout, corner: 3}",
            "controller.direction=counter-clockwise");
    for (String plant : List.of("dubins", "single-integrator")) {
      for (String extra : extras) {
        boolean logarithm = random.nextBoolean();
        double scale = logarithm ? 50 : 1;
        double c1 = scale * (0.6 + 0.8 * random.nextDouble());
        String gains =
            "{c1: %s, c2: %s, c3: %s, c4: %s}".formatted(c1, c1 / 20, 0.1 / scale, 1 / scale);
        Scenario scenario =
            Scenario.load(
                "circle",
                "field={type: range, peak: 1000050, slope: 1}",
                "plant={type: %s, speed: 1, step: 0.1, start: {x: 1000000.0001, y: 0, heading: %s}}"
                    .formatted(plant, extra.contains("counter") ? "90deg" : "-90deg"),
                "sensor={rate: " + (4 + random.nextInt(4)) + "}",
                "controller={level: 50, gains: %s, logarithm: %s}".formatted(gains, logarithm),
                extra);
        double margin = Stability.of(scenario).orElseThrow().margin();
        assertThat(growth(scenario, 0.985 * margin)).as(plant + " " + extra).isLessThan(1);
        assertThat(growth(scenario, 1.015 * margin)).as(plant + " " + extra).isGreaterThan(1);
      }
    }
  }

  private static double growth(Scenario scenario, double delay) {
    return error(scenario, delay, 500) / error(scenario, delay, 300);
  }

  private static double error(Scenario scenario, double delay, int until) {
    Scenario flight =
        Scenario.of(
            scenario
                .document()
                .set(
                    "link.delay=" + delay,
                    "duration=" + until,
                    "require={after: " + (until - 100) + "}"));
    return new Flight(flight).fly().figure(Figure.RMS_ERROR);
  }

  @Test
  void aTailwindRaisesTheGainAndCutsTheMargin() {
    Stability windy = of("fixed-wing", "wind.east=5");
    assertThat(windy.worst().speed()).isCloseTo(35, withinPercentage(0.1));
    assertThat(windy.margin()).isLessThan(0.9 * of("fixed-wing").margin());
  }

  @Test
  void hasNothingToSayOfAnotherLawOrAMissingLevel() {
    assertThat(Stability.of(Scenario.load("range"))).isEmpty();
    assertThat(Stability.of(Scenario.load("circle", "controller.class=my.Own"))).isEmpty();
    assertThat(Stability.of(Scenario.load("circle", "controller.level=31"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"c1=0", "c3=0", "c1=1e30", "c2=1e30", "c3=1e30", "c4=1e-300"})
  void absurdGainsAreUnstable(String gain) {
    assertThat(of("crazyflie", "controller.gains." + gain).warning()).isPresent();
    assertThat(of("circle", "controller.gains." + gain).warning()).isPresent();
  }

  @Test
  void aRunWarnsOnlyOfPlainInstabilityAndSetsItsLatencyAgainstTheMargin(@TempDir Path out) {
    String calm = runCircle(out, "link.delay=4.1ms");
    assertThat(calm).contains("p99.9 round trip 4.1 ms uses 3% of the 133 ms margin");
    assertThat(calm).doesNotContain("unstable");
    assertThat(runCircle(out, "link.delay=200ms").lines().filter(line -> line.contains("unstable")))
        .singleElement()
        .asString()
        .contains("200 ms", "133 ms");
  }

  private static String runCircle(Path out, String delay) {
    return Cli.run(
            "run",
            "circle",
            "--out",
            out,
            "--set",
            "sensor.rate=50",
            "--set",
            "duration=5",
            "--set",
            "require=",
            "--set",
            delay)
        .out();
  }
}
