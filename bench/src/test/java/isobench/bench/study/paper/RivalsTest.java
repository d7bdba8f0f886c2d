package isobench.bench.study.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.document.Document;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The laws that circle a target, and the rate filters, against the reference model that
 * docs/plants.md describes. That one gave the laws the exact range rate, where the loop gives them
 * a difference of samples.
 */
class RivalsTest {
  @ParameterizedTest
  @CsvSource({
    // law, start, overshoot, settling time, steady error from and to, peak turn rate
    "GEOMETRIC,      outside, 0.050, 34.6,  1.15e-4, 1.3e-4, 0.43",
    "GEOMETRIC,      inside,  0.979, 29.4,  1.15e-4, 1.3e-4, 0.59",
    "TWO_SIDED,      outside, 1.001, 146.9, 2e-7,    4e-7,   0.07",
    "TWO_SIDED,      inside,  3.402, 161.1, 2e-7,    4e-7,   0.11",
    // The reference has 1.2e-3; the difference's half sample of lag widens the chatter.
    "SLIDING_MODE,   outside, 0,     46.5,  1e-3,    2e-3,   1",
    "SLIDING_MODE,   inside,  0.001, 37.3,  1e-3,    2e-3,   1",
    "PD_LIKE,        outside, 0,     79.9,  0,       1e-12,  30",
    "PD_LIKE,        inside,  0,     66.5,  0,       1e-12,  70",
    "PD_LIKE_SCALED, outside, 0,     79.4,  0,       1e-12,  3.05",
    "PD_LIKE_SCALED, inside,  0,     65.1,  0,       1e-12,  7.05",
    "PI_LIKE,        outside, 0,     41.4,  0,       1e-12,  3.0",
    // The reference has 2.0, but the loop's first sample has no rate, and asks for c1·c3.
    "PI_LIKE,        inside,  0,     34.4,  0,       1e-12,  3.0",
  })
  void aRowOfTheTable(
      Rival law, String start, double over, double settles, double from, double to, double peak) {
    PaperFlight flight =
        new PaperFlight(start.equals("inside") ? law.fromInside() : law.fromOutside());
    assertThat(flight.overshoot()).isCloseTo(over, within(0.002));
    assertThat(flight.settlingTime(0.05)).isCloseTo(settles, within(0.11));
    assertThat(flight.steady(Figure.MAX_ABS_ERROR)).isBetween(from, to);
    assertThat(flight.peakTurnRate()).isCloseTo(peak, within(0.005 + 0.025 * peak));
  }

  @Test
  void atThePdLikeLawsApproachSpeedThePiLikeLawSettlesAsItDoes() {
    Rival slow = Rival.PI_LIKE_SLOW;
    assertThat(new PaperFlight(slow.fromOutside()).settlingTime(0.05))
        .isCloseTo(82.8, within(0.11));
    assertThat(new PaperFlight(slow.fromInside()).settlingTime(0.05)).isCloseTo(68.9, within(0.11));
  }

  @Test
  void at20HzThePdLikeLawNeedsItsGainsScaled() {
    assertThat(steadyError(Rival.PD_LIKE.fromOutside().set("sensor.rate=20"))).isGreaterThan(0.05);
    assertThat(steadyError(Rival.PD_LIKE_SCALED.fromOutside().set("sensor.rate=20")))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void eachOrbitsClockwiseFromThePapersEightStarts(Rival law) {
    for (String start : PaperScenarios.STARTS) {
      PaperFlight flight =
          new PaperFlight(
              law.fromOutside()
                  .set("field.center=[5, 5]", start, "duration=320", "require.after=300"));
      assertThat(flight.steady(Figure.MAX_ABS_ERROR)).as(start).isLessThan(0.01);
      assertThat(flight.steady(Figure.CLOCKWISE)).as(start).isGreaterThan(0.99);
    }
  }

  /** The reference limits the vehicle, with no anti-windup; under noise it has one seed. */
  @ParameterizedTest
  @CsvSource({
    // filter; clean: overshoot, settling time, steady error; under noise: steady error
    "'super-twisting, bound: 1',        0.004, 41.2, 4.1e-3, 0.026",
    "'first-order, time_constant: 0.1', 0,     41.6, 0,      0.011",
    "'washout, corner: 10',             0,     41.6, 0,      0.012",
  })
  void aRowOfTheFiltersTable(
      String filter, double overshoot, double settles, double steady, double noisy) {
    Document scenario =
        Rival.PI_LIKE
            .fromOutside()
            .set("plant.turn_rate_limit=1", "controller.filter={type: " + filter + "}");
    PaperFlight clean = new PaperFlight(scenario);
    assertThat(clean.overshoot()).isCloseTo(overshoot, within(0.0005));
    assertThat(clean.settlingTime(0.05)).isCloseTo(settles, within(0.11));
    assertThat(clean.steady(Figure.MAX_ABS_ERROR)).isCloseTo(steady, within(1e-12 + steady / 50));
    Seeds.assertMedianErrorBetween(scenario.set("sensor.noise=0.01"), 0.75 * noisy, 1.25 * noisy);
  }

  @Test
  void aLawAndItsParametersCrossTheWire(@TempDir Path folder) {
    for (String where : new String[] {"in-process", "spawn"}) {
      String[] brief = {"--set=duration=20", "--set=require=null"};
      Path out = folder.resolve(where);
      Cli run = Cli.run("run", "range", brief[0], brief[1], "--controller", where, "--out", out);
      assertThat(run.status()).as(run.err()).isZero();
    }
    assertThat(folder.resolve("spawn/trace.csv"))
        .hasSameBinaryContentAs(folder.resolve("in-process/trace.csv"));
  }

  @Test
  void aMisspeltParameterIsBadInput(@TempDir Path out) {
    Cli run = Cli.run("run", "range", "--set", "controller.parameters.gama=1", "--out", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no parameter gama; it takes gamma, delta, omega_max");
  }

  private static double steadyError(Document scenario) {
    return new PaperFlight(scenario).steady(Figure.MAX_ABS_ERROR);
  }
}
