package isobench.bench.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.loop.Signal;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import isobench.wire.LinkFailure;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RunReportTest {
  private static RunReport reportOf(Flight flight) {
    Track track = new Track();
    return new RunReport(flight.detailed().observer(track).fly(), track);
  }

  static RunReport neverStarted() {
    return reportOf(
        new Flight(Scenario.load("circle"))
            .controller(
                setup -> {
                  throw new LinkFailure("no such law");
                }));
  }

  /** AssertJ's own containsSubsequence takes a minute over a page of this size. */
  private static Consumer<String> inOrder(String... parts) {
    return html -> {
      int at = 0;
      for (String part : parts) {
        at = html.indexOf(part, at);
        assertThat(at).as("the place of %s", part).isNotNegative();
      }
    };
  }

  @Test
  void theVerdictComesFirstAndTheCommandLast() {
    String html =
        reportOf(new Flight(Scenario.load("faults", "require.max_bank=60deg")))
            .notes(List.of("mind the gusts"))
            .table(new Table("drift").row("a caller's cell"))
            .delayMargin(OptionalDouble.of(1.95))
            .command("isobench run faults")
            .html();
    assertThat(html)
        .satisfies(
            inOrder(
                ">PASS<",
                "requirements are met",
                "mind the gusts",
                ">Map<",
                ">Requirements<",
                "a caller's cell",
                ">Error<",
                "\"blackout\"",
                "\"failsafe\"",
                ">Round trip<",
                "\"command lost\"",
                ">Command<",
                ">Roll, right wing down<",
                ">Latency by percentile<",
                "delay margin is 1.95 s",
                "isobench run faults"));
  }

  @Test
  void aFailedRequirementLeadsItsTableWithANegativeMargin() {
    // A Dubins vehicle holds its 0.5 m/s, so the margin is known.
    Scenario scenario = Scenario.load("circle", "require.max_speed=0.4");
    assertThat(reportOf(new Flight(scenario)).html())
        .satisfies(
            inOrder(
                ">FAIL<",
                "<tr class=\"bad\">",
                "highest speed",
                "0.5 m/s",
                "≤ 0.4 m/s",
                "-0.1 m/s",
                "<tr class=\"good\">"));
  }

  @Test
  void theRoundTripIsShownAsAShareOfTheMargin() {
    Scenario scenario = Scenario.load("circle", "link.delay=25ms");
    assertThat(reportOf(new Flight(scenario)).delayMargin(OptionalDouble.of(0.1)).html())
        .satisfies(inOrder("delay margin is 100 ms", "p99.9 round trip", ">25 ms<", ">25%<"));
  }

  @Test
  void whatAPlantLacksIsLeftOut() {
    assertThat(reportOf(new Flight(Scenario.load("circle"))).html())
        .contains(">Error<", ">Error after 200 s<", ">Command<")
        .doesNotContain(">Roll", ">Altitude<", ">Ground speed<", ">Timing<", ">Reading");
  }

  @Test
  void aRealSensorsReadingAndAWingsAirDataAreShown() {
    assertThat(
            reportOf(
                    new Flight(
                        Scenario.load("x8", "duration=20", "require=", "sensor.model=pms5003")))
                .html())
        .contains(
            ">Reading, beside the mean field",
            ">Airspeed<",
            ">Angle of attack<",
            ">Surfaces<",
            ">Throttle<");
  }

  @Test
  void aBrokenRunShowsItsCauseAndItsFlightSoFar() {
    FlightObserver fullDisk =
        new FlightObserver() {
          @Override
          public void sampled(Row row) {
            if (row.seq == 500) {
              throw new RunBroke(RunBroke.Kind.BENCH, "the disk is full");
            }
          }
        };
    assertThat(reportOf(new Flight(Scenario.load("circle")).observer(fullDisk)).html())
        .satisfies(inOrder(">BROKE<", "the disk is full", "ended here", ">Error<"));
  }

  @Test
  void aRunWithNoSampleSaysSo() {
    assertThat(neverStarted().html())
        .satisfies(inOrder(">BROKE<", "no such law", ">Map<", "before its first sample"))
        .doesNotContain(">Error<");
  }

  /**
   * Noise in every signal, every kind of mark, and an overlay as bad, with the buckets all full.
   */
  @Test
  void staysUnderThreeMegabytesAtItsWorst() {
    Result result = new Flight(Scenario.load("faults")).fly();
    long wholeNs = 3600L << 36; // 69 hours, and a whole number of buckets
    int samples = 200_000;
    Random random = new Random(1);
    Track track = new Track();
    Row row = new Row();
    Delivery delivery = new Delivery();
    for (int i = 0; i < samples; i++) {
      row.timeNs = delivery.arrivalNs = wholeNs / samples * i;
      row.truth.x = 1000 * random.nextDouble();
      row.truth.y = 1000 * random.nextDouble();
      row.error = i == 0 ? 100 : random.nextDouble();
      row.reading = row.distance = row.turnRate = row.truth.roll = random.nextDouble();
      row.truth.pitch = row.truth.altitude = row.truth.velocityX = random.nextDouble();
      row.latenessNs = delivery.roundTripNs = random.nextInt(1_000_000);
      track.sampled(row);
      track.delivered(delivery);
      if (i % 400 == 0) {
        for (Mark mark : Mark.values()) {
          track.marked(mark, row.timeNs, i);
        }
      }
    }
    String html = new RunReport(result, track).overlay(Overlay.of("baseline", track)).html();
    assertThat(track.series(Signal.ERROR).x()).hasSize(7200);
    assertThat(html.getBytes(UTF_8).length).isBetween(2_000_000, 3_000_000);
  }
}
