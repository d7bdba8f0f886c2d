package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixed margins come from the reference model that docs/plants.md describes. */
class MarginTest {
  private static Cli margin(String example, String... assignments) {
    List<String> args = new ArrayList<>(List.of("margin", example, "--json", "--set", "require="));
    List.of(assignments).forEach(assignment -> args.addAll(List.of("--set", assignment)));
    return Cli.run(args.toArray());
  }

  private static void assertBothNear(Cli run, double margin, double percent) {
    assertThat(run.json().get("predicted").asDouble()).isCloseTo(margin, withinPercentage(percent));
    assertThat(run.json().get("measured").asDouble()).isCloseTo(margin, withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource({"20, 0.1043", "50, 0.1326", "100, 0.1425"})
  void onThePapersCircle(int rate, double margin) {
    Cli run = margin("circle", "sensor.rate=" + rate);
    assertThat(run.status()).isZero();
    assertBothNear(run, margin, 3);
  }

  @Test
  void onTheFixedWingsCircleTheAttitudeIsJudgedToo() {
    Cli run = margin("fixed-wing");
    assertBothNear(run, 1.95, 5);
    assertThat(run.json().get("beyond_measured").asText()).contains("command", "attitude");
  }

  @ParameterizedTest
  @ValueSource(strings = {"crazyflie", "crazyflie-firmware", "crazyflie-realtime", "pm25"})
  void theTwoAgree(String example) {
    JsonNode json = margin(example).json();
    assertThat(json.get("measured").asDouble())
        .isPositive()
        .isCloseTo(json.get("predicted").asDouble(), withinPercentage(15));
  }

  @Test
  void noiseAndScheduledFaultsAreNoPartOfIt() {
    assertBothNear(
        margin("circle", "sensor.noise=0.1", "faults=[{at: 3, for: 5, link: {blackout: true}}]"),
        0.1425,
        3);
  }

  @Test
  void theScenariosOwnDelayIsTakenOff() {
    assertBothNear(margin("circle", "link.samples.delay=42.5ms"), 0.1, 3);
  }

  @Test
  void tooMuchDelayGivesWhatMustBeRemoved() {
    Cli run = margin("circle", "link.delay=242.5ms");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("stable").asBoolean()).isFalse();
    assertBothNear(run, -0.1, 3);
  }

  @Test
  void gainsThatAreUnstableWithoutDelayHaveNone() {
    Cli run = Cli.run("margin", "fixed-wing", "--set", "controller.gains.c1=10");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("UNSTABLE fixed-wing: does not settle even with no delay");
  }

  @Test
  void findsWhereTheScenariosOwnRequirementsFailAndLeadsWithIt() throws IOException {
    String[] tight = {"duration=200", "require={after: 100, max_bank: 6deg}"};
    Scenario scenario = Scenario.load("fixed-wing", tight);
    Margin margin = Margin.of(scenario, Route.of(scenario).orElseThrow(), 2, words -> {});
    JsonNode json = new ObjectMapper().readTree(margin.json().pretty());
    double edge = json.get("within_requirements").asDouble();
    assertThat(edge).isLessThan(margin.measured().added()).isEqualTo(margin.smallest());
    assertThat(margin.lines().get(0))
        .startsWith("STABLE")
        .contains(Words.quantity(edge, Dimension.TIME));
    assertThat(
            new Flight(Scenario.of(scenario.document().set("link.delay=" + edge))).fly().passed())
        .isTrue();
    assertThat(
            new Flight(Scenario.of(scenario.document().set("link.delay=" + 1.03 * edge)))
                .fly()
                .passed())
        .isFalse();
    assertThat(json.get("beyond_requirements").asText()).contains("largest bank");
  }

  @Test
  void anotherLawIsMeasuredButNotPredicted() {
    JsonNode json =
        margin(
                "range",
                "duration=60",
                "controller={level: -10, law: pd-like, parameters: {c1: 20, c2: 3, delta: 1}}")
            .json();
    assertThat(json.get("predicted").isNull()).isTrue();
    // L = 10(s + 0.15)/s² crosses at 10 rad/s with 1.556 rad to spare; sampling costs 10 ms.
    assertThat(json.get("measured").asDouble()).isCloseTo(0.1456, withinPercentage(3));
  }

  @Test
  void aProbeDoesNotMistakeTwinsInStepForSettling() {
    Scenario scenario =
        Scenario.load(
            "crazyflie-realtime",
            "sensor.rate=100",
            "plant.model=paper",
            "controller.drag_feed_forward=0");
    SettlingProbe probe = new SettlingProbe(scenario, Route.of(scenario).orElseThrow(), 2);
    assertThat(probe.trouble(0.1)).isEmpty();
    for (double delay : new double[] {0.6, 1, 3}) {
      assertThat(probe.trouble(delay)).isPresent();
    }
  }

  /** The nudge leaves one twin ahead, so that it meets each bend first for ever after. */
  @Test
  void aProbeDoesNotMistakeTheBendsOfAMapForASwing() {
    Scenario scenario =
        Scenario.load(
            "pm25",
            "plant={type: dubins, speed: 30, step: 1, start: on-isoline}",
            "controller.gains={c1: 0.05, c2: 0.0002, c3: 0.2, c4: 40}",
            "duration=20000",
            "require={after: 10000, direction: clockwise}");

    assertThat(new Flight(scenario).fly().passed()).isTrue();
    assertThat(new SettlingProbe(scenario, Route.of(scenario).orElseThrow(), 2).trouble(0))
        .isEmpty();
  }

  @Test
  void aTrialThatNeverFailsEndsAtTheLongestDelay() {
    assertThat(DelayLimit.find(added -> Optional.empty(), 1, 2, 0.1, 0.01))
        .isEqualTo(new DelayLimit(true, 60, Optional.empty()));
  }

  @Test
  void aWrongGuessDoesNotChangeTheEdge() {
    for (double guess : new double[] {1e-3, 0.69, 50}) {
      DelayLimit edge =
          DelayLimit.find(
              added -> added > 0.5 ? Optional.of("late") : Optional.empty(),
              0.2,
              guess,
              0.01,
              0.001);
      assertThat(edge.added()).isBetween(0.499, 0.5);
    }
  }
}
