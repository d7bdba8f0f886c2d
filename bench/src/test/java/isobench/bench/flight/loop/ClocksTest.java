package isobench.bench.flight.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real-time and timed clocks, on a simulated wall clock. */
class ClocksTest {
  private static final long MS = 1_000_000;
  private static final long SECOND = 1000 * MS;

  private Scenario scenario;
  private SimulatedLink link;

  private void prepare(String... assignments) {
    List<String> all =
        new ArrayList<>(
            List.of("clock=realtime", "realtime.warm_up=0", "realtime.wait=sleep", "duration=10"));
    all.addAll(List.of(assignments));
    scenario = EventRecorder.scenario("circle", all.toArray(String[]::new));
    link = new SimulatedLink(scenario.setup());
  }

  private EventRecorder flyInRealTime() {
    var pacing = scenario.pacing();
    return fly(new RealTime(link, link, pacing, pacing.speed()));
  }

  private EventRecorder fly(Pace pace) {
    return EventRecorder.of(
        new Flight(scenario)
            .driver((links, observer) -> new ClosedLoop(scenario, pace, observer).fly()));
  }

  private static double microseconds(EventRecorder events, Measure measure, Percentile percentile) {
    return 1e6 * events.result.timings().seconds(measure, percentile);
  }

  @Test
  void anHourOnAClockThatAlwaysWakesLateEndsWithinAPeriod() {
    prepare("duration=1h", "sensor.rate=20");
    link.oversleepNs = 3 * MS;
    EventRecorder events = flyInRealTime();
    assertThat(link.elapsedNs()).isBetween(3600 * SECOND, 3600 * SECOND + 50 * MS);
    assertThat(events.rows).hasSize(72_001);
    assertThat(microseconds(events, Measure.LATENESS, Percentile.P50))
        .isCloseTo(3000, withinPercentage(0.2));
    // Counted from the scheduled instant, so the lateness is not hidden.
    assertThat(microseconds(events, Measure.ROUND_TRIP, Percentile.P50))
        .isCloseTo(3100, withinPercentage(0.2));
  }

  @Test
  void theRoundTripSplitsIntoTransportAndCompute() {
    prepare();
    EventRecorder events = flyInRealTime();
    assertThat(microseconds(events, Measure.COMPUTE, Percentile.P99))
        .isCloseTo(7, withinPercentage(0.2));
    assertThat(microseconds(events, Measure.TRANSPORT, Percentile.P99))
        .isCloseTo(93, withinPercentage(0.2));
    assertThat(microseconds(events, Measure.COMMAND_AGE, Percentile.P99))
        .isCloseTo(100, withinPercentage(0.2));
    assertThat(events.traffic()).isEqualTo(new Outcome.Traffic(0, 0, 0, 0, 0, 0, 0, 0, 0));
  }

  @Test
  void hybridWaitingAbsorbsALateWakeUpAndSpinsOnlyBriefly() {
    prepare("realtime.wait=hybrid", "sensor.rate=1");
    link.oversleepNs = 500_000;
    EventRecorder events = flyInRealTime();
    assertThat(microseconds(events, Measure.LATENESS, Percentile.MAX)).isLessThanOrEqualTo(1);
    assertThat(link.polls * SimulatedLink.POLL_NS).isLessThan(scenario.durationNs() / 100);
  }

  @Test
  void theSpeedFactorShortensTheWallTimeAndLengthensTheAge() {
    prepare("realtime.speed=10");
    EventRecorder events = flyInRealTime();
    assertThat(link.elapsedNs()).isBetween(SECOND, SECOND + MS);
    assertThat(microseconds(events, Measure.ROUND_TRIP, Percentile.P50))
        .isCloseTo(100, withinPercentage(0.2));
    assertThat(microseconds(events, Measure.COMMAND_AGE, Percentile.P50))
        .isCloseTo(1000, withinPercentage(0.2));
  }

  @Test
  void ofTwentyQueuedCommandsOnlyTheNewestTakesForce() {
    prepare();
    link.roundTripNs = seq -> seq >= 100 && seq < 120 ? (119 - seq) * 10 * MS + 5 * MS : 100_000;
    EventRecorder events = flyInRealTime();
    assertThat(events.deliveries.stream().filter(each -> !each.applied).map(each -> each.seq))
        .hasSize(19)
        .allMatch(seq -> seq >= 100 && seq < 119);
    assertThat(events.traffic().stale()).isEqualTo(19);
    assertThat(events.traffic().missedDeadlines()).isEqualTo(19);
    assertThat(microseconds(events, Measure.COMMAND_AGE, Percentile.MAX)).isLessThan(10_000);
    assertThat(microseconds(events, Measure.ROUND_TRIP, Percentile.MAX))
        .isCloseTo(195_000, withinPercentage(0.2));
    assertThat(events.result.benchAtFault()).isEmpty();
  }

  @Test
  void aStallOfTheBenchIsCountedAndBlamedOnTheBench() {
    prepare("require.round_trip_max=50ms");
    link.stallAtNs = 995 * MS;
    link.stallNs = 210 * MS;
    EventRecorder events = flyInRealTime();
    assertThat(events.traffic().overruns()).isEqualTo(20);
    assertThat(link.sent).isEqualTo(1001);
    assertThat(microseconds(events, Measure.LATENESS, Percentile.MAX))
        .isCloseTo(205_000, withinPercentage(0.2));
    assertThat(events.result.passed()).isFalse();
    assertThat(events.result.benchAtFault().orElseThrow())
        .contains("the bench is at fault, not the controller");
    Delivery soonAfter =
        events.deliveries.stream().filter(each -> each.seq == 121).findFirst().orElseThrow();
    assertThat(soonAfter.roundTripNs).isEqualTo(100_000);
  }

  @Test
  void aSlowControllerIsNotBlamedOnTheBench() {
    prepare("require.round_trip_p99=1ms");
    link.roundTripNs = seq -> 4 * MS;
    EventRecorder events = flyInRealTime();
    assertThat(events.result.passed()).isFalse();
    assertThat(events.result.benchAtFault()).isEmpty();
  }

  @Test
  void aStallDoesNotExcuseAControllerThatDies() {
    prepare();
    stall(210 * MS);
    link.roundTripNs = seq -> seq > 500 ? SimulatedLink.NEVER : 100_000;
    Result result = flyInRealTime().result;
    assertThat(result.reason()).contains("did not answer");
    assertThat(result.benchAtFault()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "round_trip_max=20ms",
        "transport_max=20ms",
        "max_lost=0",
        "max_missed_deadlines=0"
      })
  void eachFigureIsBlamedOnTheSideThatSpoiledIt(String requirement) {
    for (boolean controllerStallsToo : List.of(false, true)) {
      prepare("require=", "require." + requirement);
      stall(210 * MS);
      // Of the samples that the bench sends in a burst, it answers only the newest.
      link.roundTripNs =
          seq ->
              (seq > 100 && seq < 120) || (controllerStallsToo && seq == 510)
                  ? SimulatedLink.NEVER
                  : controllerStallsToo && seq == 500 ? 50 * MS : 100_000;
      Result result = flyInRealTime().result;
      assertThat(result.passed()).isFalse();
      assertThat(result.benchAtFault().orElse("").startsWith("the bench is at fault"))
          .isEqualTo(!controllerStallsToo);
    }
  }

  @Test
  void aFailsafeIsBlamedOnTheSideThatWasAway() {
    prepare("failsafe={after: 300ms, action: end}");
    stall(400 * MS);
    assertThat(flyInRealTime().result.benchAtFault().orElseThrow())
        .startsWith("the bench is at fault");

    prepare("failsafe={after: 300ms, action: end}");
    stall(200 * MS);
    link.roundTripNs = seq -> seq > 500 ? SimulatedLink.NEVER : 100_000;
    Result result = flyInRealTime().result;
    assertThat(result.reason()).contains("failsafe");
    assertThat(result.benchAtFault()).isEmpty();
  }

  @Test
  void aTrackingErrorBesideAStallIsBlamedOnNeither() {
    prepare("require={max_abs_error: 0.001}");
    stall(210 * MS);
    assertThat(flyInRealTime().result.benchAtFault().orElseThrow()).contains("may or may not");
  }

  private void stall(long lengthNs) {
    link.stallAtNs = 995 * MS;
    link.stallNs = lengthNs;
  }

  @Test
  void skippingSendsOnlyTheNewestLateSampleAndStillRecordsEveryRow() {
    prepare("realtime.overrun=skip");
    link.stallAtNs = 995 * MS;
    link.stallNs = 210 * MS;
    EventRecorder events = flyInRealTime();
    assertThat(link.sent).isEqualTo(981);
    assertThat(events.rows).hasSize(1001);
    assertThat(events.traffic().lost()).isEqualTo(20);
  }

  @Test
  void anOverrunCanEndTheRun() {
    prepare("realtime.overrun=end");
    link.stallAtNs = 995 * MS;
    link.stallNs = 30 * MS;
    assertThat(flyInRealTime().result.outcome().broke().orElseThrow())
        .contains("bench", "25 ms late");
  }

  @Test
  void whatNeverCameIsCounted() {
    prepare();
    link.roundTripNs = seq -> seq % 10 == 5 ? SimulatedLink.NEVER : 100_000;
    EventRecorder events = flyInRealTime();
    assertThat(events.traffic().lost()).isEqualTo(100);
    assertThat(events.traffic().missedDeadlines()).isEqualTo(100);
  }

  @Test
  void aStalledControllerThatAnswersOnlyItsNewestSampleStillShowsInTheRoundTrip() {
    prepare();
    link.roundTripNs = seq -> seq >= 100 && seq < 120 ? SimulatedLink.NEVER : 100_000;
    EventRecorder events = flyInRealTime();
    assertThat(microseconds(events, Measure.ROUND_TRIP, Percentile.MAX))
        .isCloseTo(200_100, withinPercentage(0.2));
    assertThat(events.result.timings().histograms().get(Measure.ROUND_TRIP).getTotalCount())
        .isEqualTo(events.deliveries.size() + 20);
  }

  @Test
  void injectedLossAndReorderingAddNoRoundTripsOfTheirOwn() {
    prepare(
        "link={loss: 0.1, reorder: 0.1, samples: {loss: 0.1}}",
        "faults=[{at: 9.9, link: {blackout: true}}]");
    EventRecorder events = flyInRealTime();
    assertThat(events.result.timings().histograms().get(Measure.ROUND_TRIP).getTotalCount())
        .isEqualTo(events.deliveries.size());
  }

  @Test
  void aControllerThatDiesNearTheEndStillBreaksTheRun() {
    prepare();
    link.roundTripNs = seq -> seq > 900 ? SimulatedLink.NEVER : 100_000;
    assertThat(flyInRealTime().result.outcome().broke().orElseThrow())
        .contains("did not answer the last 100 samples");
  }

  @Test
  void everyClockChargesADelayAlike() {
    double[] injected = EventRecorder.of("circle", "duration=10", "link.delay=5.3ms").path();
    prepare("link.samples.delay=2ms", "link.commands.delay=3.2ms");
    EventRecorder realTime = flyInRealTime();
    assertThat(realTime.path()).containsExactly(injected, within(1e-9));
    prepare("clock=lockstep-timed");
    link.roundTripNs = seq -> 5_300_000;
    assertThat(fly(new Lockstep(link, link, true)).path()).isEqualTo(injected);
  }
}
