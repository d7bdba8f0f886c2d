package isobench.bench.study.preflight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.scenario.PreflightSettings;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.study.stability.Route;
import isobench.plants.Gusts;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScatterTest {
  private static final int RUNS = 64;

  /** The scenarios that the campaign would fly. */
  private static List<Scenario> runsOf(String example, String... assignments) {
    Scenario own = Scenario.load(example, assignments);
    var check =
        new CampaignCheck(
            own, TrialScenario.of(own), Route.of(own).orElseThrow(), PreflightSettings.of(own));
    return IntStream.range(0, RUNS)
        .mapToObj(run -> Scenario.of(check.with(run, check.scatter.parts())))
        .toList();
  }

  /** The values stay within the ends, and come within a twentieth of the range of each. */
  private static void assertSpans(
      List<Scenario> runs, ToDoubleFunction<Scenario> value, double lowest, double highest) {
    DoubleSummaryStatistics seen = runs.stream().mapToDouble(value).summaryStatistics();
    double near = (highest - lowest) / 20;
    assertThat(seen.getMin()).isBetween(lowest - 1e-9, lowest + near);
    assertThat(seen.getMax()).isBetween(highest - near, highest + 1e-9);
  }

  private static double actual(Scenario run, String key) {
    return Double.parseDouble(run.document().text("plant.actual." + key).orElseThrow());
  }

  @Test
  void aFixedWingMeetsTheStandardScatterAboutItsOwnNumbers() {
    List<Scenario> runs =
        runsOf(
            "fixed-wing",
            "plant.speed=25",
            "wind={east: 3}",
            "plant.actual.mass=12",
            "sensor.model=pms5003");
    assertSpans(
        runs,
        it -> Math.hypot(it.vehicle().launch().windEast() - 3, it.vehicle().launch().windNorth()),
        0,
        5);
    assertSpans(
        runs,
        it -> Math.atan2(it.vehicle().launch().windNorth(), it.vehicle().launch().windEast() - 3),
        -Math.PI,
        Math.PI);
    assertSpans(runs, it -> actual(it, "mass"), 10.8, 13.2);
    assertSpans(runs, it -> actual(it, "pitch_moment_alpha"), -2.74 * 1.2, -2.74 * 0.8);
    assertSpans(runs, it -> it.site().x(), 1600 - 125, 1600 + 125);
    assertSpans(runs, it -> Math.toDegrees(it.site().heading()), -120, -60);
    assertSpans(runs, it -> new Sensing(it).scale(), 0.9, 1.1);
    assertSpans(runs, it -> new Sensing(it).lag(), 3, 5);
    assertThat(runs)
        .allSatisfy(
            run -> {
              assertThat(run.vehicle().launch().gusts()).isEqualTo(Gusts.NAMED.get("low-light"));
              assertThat(TrialScenario.loss(run)).isEqualTo(0.05);
              assertThat(run.document().section("plant.parameters").isEmpty()).isTrue();
            });
  }

  @Test
  void worseGustsAndLossOfItsOwnAreKept() {
    Scenario run =
        runsOf("fixed-wing", "plant.speed=25", "wind.gusts=low-moderate", "link.loss=20%").get(0);
    assertThat(run.vehicle().launch().gusts()).isEqualTo(Gusts.NAMED.get("low-moderate"));
    assertThat(TrialScenario.loss(run)).isEqualTo(0.2);
  }

  @Test
  void aQuadrotorMeetsAirThatSuitsItsSpeed() {
    List<Scenario> runs = runsOf("crazyflie-firmware", "sensor={model: tgs2620}");
    assertSpans(
        runs,
        it -> Math.hypot(it.vehicle().launch().windEast(), it.vehicle().launch().windNorth()),
        0,
        0.1);
    assertSpans(runs, it -> actual(it, "mass"), 0.027, 0.033);
    assertSpans(
        runs, it -> it.faults().sensor().get(0).response().fall(), 15.71 * 0.75, 15.71 * 1.25);
    assertThat(runs.get(0).vehicle().launch().gusts().horizontalSigma())
        .isCloseTo(1.06 / 60, within(1e-9));
  }

  @Test
  void onAMapTheStartIsScatteredInLongitudeAndLatitude() {
    // 150 m is 0.00135 deg of latitude.
    assertSpans(
        runsOf(
            "pm25",
            "plant={type: dubins, speed: 30, start: {lon: 115.5103, lat: 38.6475}}",
            "require={min_laps: 1}"),
        it -> Double.parseDouble(it.document().text("plant.start.lat").orElseThrow()),
        38.6475 - 0.00136,
        38.6475 + 0.00136);
  }

  @Test
  void aPlumeStaysWhereItIsInEveryWind() {
    List<Scenario> runs =
        runsOf(
            "fixed-wing",
            "plant.speed=25",
            "plant.start=on-isoline",
            "wind={east: 5}",
            "field={type: plume, height: 20, rate: 1e8, stability: B, slice: 300}",
            "controller.level=15");
    assertThat(runs)
        .map(it -> it.site().field().value(3000, 200, 0))
        .containsOnly(runs.get(0).site().field().value(3000, 200, 0))
        .doesNotContain(0.0);
    assertThat(runs).map(it -> it.vehicle().launch().windEast()).doesNotHaveDuplicates();
  }

  @Test
  void whatWasNotTestedFollowsTheScenario() {
    assertThat(notTested("fixed-wing"))
        .contains(
            "a perfect sensor",
            "ideal servos",
            "textbook autopilot",
            "no turbulence",
            "true state");
    assertThat(
            notTested(
                "x8",
                "sensor.model=pms5003",
                "plant.instruments.delay=20ms",
                "field.meander={size: 1, time: 9}",
                "controller.where=serial:/dev/ttyUSB0",
                "clock=realtime"))
        .isEqualTo("your autopilot: the textbook autopilot flew");
    assertThat(notTested("fixed-wing", "require.envelope=false", "sensor.noise=1"))
        .contains("the default envelope", "the spread between sensors");
  }

  private static String notTested(String example, String... assignments) {
    return String.join(
        "\n", NotTested.of(Scenario.load(example, assignments), Optional.empty(), List.of()));
  }
}
