package isobench.bench.flight.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.flight.Flight;
import isobench.bench.output.files.HistogramLog;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.control.Laws;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultsTest {
  private static final long SECOND = 1_000_000_000;

  private static double roundTrip(EventRecorder events, double percent) {
    return (double)
            events
                .result
                .timings()
                .histograms()
                .get(Measure.ROUND_TRIP)
                .getValueAtPercentile(percent)
        / 1e6;
  }

  @Test
  void aDelayIsNotRoundedToAStep() {
    var scenario =
        EventRecorder.scenario("circle", "duration=1", "plant.start.heading=0", "link.delay=5.3ms");
    EventRecorder events =
        EventRecorder.of(
            new Flight(scenario).controller(setup -> (sample, command) -> command.setTurnRate(1)));
    assertThat(events.rows.get(100).heading()).isCloseTo(1 - 0.0053, within(1e-12));
    assertThat(events.rows.get(0).turnRate).isZero();
  }

  @Test
  void aGaussianDelayComesBackOutOfTheHistogram() {
    EventRecorder events = EventRecorder.of("circle", "link.delay=20ms", "link.jitter=4ms");
    // The normal distribution's quantiles at 50, 84.13 and 99% are 0, 1 and 2.326 deviations.
    assertThat(roundTrip(events, 50)).isCloseTo(20, within(0.1));
    assertThat(roundTrip(events, 84.13)).isCloseTo(24, within(0.15));
    assertThat(roundTrip(events, 99)).isCloseTo(29.3, within(0.3));
    // The next overtakes when the difference, of deviation 4√2 ms, is beyond 10 ms: 3.85%.
    assertThat((double) events.traffic().stale()).isCloseTo(0.0385 * 30_000, withinPercentage(10));
  }

  @Test
  void delaysCanBeDrawnFromAnEarlierRun(@TempDir Path folder) throws IOException {
    Histogram earlier = new Histogram(3);
    earlier.recordValueWithCount(2_000_000, 90);
    earlier.recordValueWithCount(8_000_000, 10);
    Histogram other = new Histogram(3);
    other.recordValueWithCount(500_000_000, 1000);
    Path log = folder.resolve("timing.hlog");
    Files.writeString(
        log, HistogramLog.of(Map.of("round_trip", earlier, "lateness", other), SECOND));
    EventRecorder events = EventRecorder.of("circle", "link.histogram=" + log);
    assertThat(roundTrip(events, 89)).isCloseTo(2, withinPercentage(0.2));
    assertThat(roundTrip(events, 91)).isCloseTo(8, withinPercentage(0.2));
    assertThat(roundTrip(events, 100)).isCloseTo(8, withinPercentage(0.2));
  }

  @Test
  void oneSeedGivesOneTrace() {
    assertThat(EventRecorder.of("faults", "duration=100").path())
        .isEqualTo(EventRecorder.of("faults", "duration=100").path())
        .isNotEqualTo(EventRecorder.of("faults", "duration=100", "seed=2").path());
  }

  @Test
  void addingOneSourceOfChanceLeavesTheOthersAlone() {
    EventRecorder plain = EventRecorder.of("circle", "duration=20", "link.loss=10%");
    EventRecorder more =
        EventRecorder.of(
            "circle", "duration=20", "link.loss=10%", "link.jitter=1ms", "sensor.noise=0.001");
    assertThat(more.marks(Mark.COMMAND_LOST))
        .isNotEmpty()
        .isEqualTo(plain.marks(Mark.COMMAND_LOST));
  }

  @Test
  void lossesInBothDirectionsAreCountedAndNeverMadeGood() {
    EventRecorder events =
        EventRecorder.of("circle", "link.samples.loss=0.1", "link.commands.loss=0.2");
    assertThat((double) events.marks(Mark.SAMPLE_LOST).size()).isCloseTo(3000, withinPercentage(6));
    assertThat((double) events.traffic().lost())
        .isCloseTo(30_000 * (1 - 0.9 * 0.8), withinPercentage(3));
    assertThat(events.deliveries.size() + events.traffic().lost()).isEqualTo(events.rows.size());
  }

  @Test
  void burstsHaveTheirMeanLength() {
    List<EventRecorder.Marked> lost =
        EventRecorder.of("circle", "link.bursts={start: 2%, length: 5}").marks(Mark.COMMAND_LOST);
    long bursts =
        1
            + IntStream.range(1, lost.size())
                .filter(i -> lost.get(i).seq() != lost.get(i - 1).seq() + 1)
                .count();
    assertThat((double) lost.size() / (double) bursts).isCloseTo(5, withinPercentage(12));
    assertThat((double) bursts / (30_000 - lost.size())).isCloseTo(0.02, withinPercentage(12));
  }

  @Test
  void duplicatesAreCountedAndChangeNothing() {
    EventRecorder events =
        EventRecorder.of(
            "circle", "duration=20", "link.samples.duplicate=1", "link.commands.duplicate=1");
    assertThat(events.path()).isEqualTo(EventRecorder.of("circle", "duration=20").path());
    assertThat(events.traffic().duplicates()).isEqualTo(3 * 2001);
    assertThat(events.traffic().lost()).isZero();
  }

  @Test
  void anOvertakenFrameIsStaleInEitherDirection() {
    for (String direction : List.of("samples", "commands")) {
      EventRecorder events =
          EventRecorder.of(
              "circle",
              "link." + direction + ".reorder=0.1",
              "require={after: 200, max_abs_error: 0.05}");
      // It is overtaken unless the next is held back too.
      assertThat((double) events.traffic().stale())
          .isCloseTo(30_000 * 0.1 * 0.9, withinPercentage(8));
      assertThat(
              events.deliveries.stream()
                  .filter(each -> each.applied)
                  .map(each -> each.seq)
                  .toList())
          .isSorted();
      assertThat(events.result.passed()).isTrue();
    }
  }

  @Test
  void aBlackoutBringsTheFailsafeUntilCommandsReturn() {
    EventRecorder events =
        EventRecorder.of(
            "circle",
            "faults=[{name: dark, at: 100, for: 3, link: {blackout: true}}]",
            "require.recovery=[{fault: dark, within: 30, max_abs_error: 0.01}]");
    assertThat(events.marks(Mark.FAILSAFE_BEGAN))
        .containsExactly(new EventRecorder.Marked(Mark.FAILSAFE_BEGAN, 100_990_000_000L, 9999));
    assertThat(events.marks(Mark.FAILSAFE_ENDED))
        .containsExactly(new EventRecorder.Marked(Mark.FAILSAFE_ENDED, 103 * SECOND, 10_300));
    assertThat(events.rows.get(10_090).turnRate).isCloseTo(-0.1233, within(1e-3));
    assertThat(events.rows.get(10_290).heading()).isEqualTo(events.rows.get(10_100).heading());
    double lastOutside =
        events.rows.stream()
            .filter(row -> Math.abs(row.error) > 0.01)
            .mapToDouble(Row::seconds)
            .max()
            .orElseThrow();
    assertThat(lastOutside).isGreaterThan(104);
    assertThat(events.result.checks().get(0).value())
        .isCloseTo(lastOutside + 0.01 - 103, within(1e-9));
  }

  @Test
  void theFailsafeCanHoldOrEndTheFlight() {
    String blackout = "faults=[{at: 100, link: {samples: {blackout: true}}}]";
    EventRecorder held =
        EventRecorder.of("circle", "duration=110", blackout, "failsafe.action=hold");
    assertThat(held.rows.get(11_000).turnRate).isEqualTo(held.rows.get(9999).turnRate);
    assertThat(held.traffic().failsafes()).isEqualTo(1);
    EventRecorder ended = EventRecorder.of("circle", blackout, "failsafe={after: 2s, action: end}");
    assertThat(ended.result.outcome().broke().orElseThrow()).contains("no command came for 2 s");
    assertThat(ended.rows).hasSize(10_200);
  }

  @Test
  void timeGoesOnThroughADropoutAndTheNextReadingGivesNoKick() {
    var scenario =
        EventRecorder.scenario(
            "circle", "duration=120", "faults=[{at: 100, for: 5, sensor: {dropout: 1}}]");
    List<Long> emptyAtNs = new ArrayList<>();
    EventRecorder events =
        EventRecorder.of(
            new Flight(scenario)
                .controller(
                    setup -> {
                      var law = Laws.create(setup);
                      return (sample, command) -> {
                        if (!sample.hasValue()) {
                          emptyAtNs.add(sample.timeNs());
                        }
                        law.step(sample, command);
                      };
                    }));
    assertThat(emptyAtNs).hasSize(500).startsWith(100 * SECOND).isSorted().doesNotHaveDuplicates();
    assertThat(events.rows.subList(9900, 12_000))
        .allMatch(row -> Math.abs(row.turnRate + 0.1233) < 0.01);
  }

  @Test
  void aStuckAileronRollsTheAircraftOnlyFromItsTime() {
    EventRecorder healthy = EventRecorder.of("fixed-wing", "duration=60");
    EventRecorder damaged =
        EventRecorder.of(
            "fixed-wing",
            "duration=60",
            "faults=[{at: 30.5, for: 2, vehicle: {part: aileron, stuck_at: 3deg}}]");
    assertThat(damaged.rows.get(30).truth.roll).isEqualTo(healthy.rows.get(30).truth.roll);
    assertThat(damaged.rows.get(32).truth.roll)
        .isGreaterThan(healthy.rows.get(32).truth.roll + 0.2);
    assertThat(Math.abs(damaged.rows.get(60).truth.roll)).isLessThan(0.2);
  }

  @Test
  void aTimingRequirementFailsWhereNothingWasMeasured() {
    EventRecorder events = EventRecorder.of("circle", "duration=1", "require.lateness_p99=1s");
    assertThat(events.result.passed()).isFalse();
    assertThat(events.result.reason()).contains("not measured");
    assertThat(events.result.timings().seconds(Measure.LATENESS, Percentile.P99)).isNaN();
  }
}
