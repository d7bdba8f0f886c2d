package isobench.bench.study.preflight;

import static isobench.bench.study.preflight.Preflighted.planted;
import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.JudgedFlight;
import isobench.bench.study.stability.Route;
import isobench.control.ControllerFactory;
import isobench.control.Gains;
import isobench.control.Laws;
import isobench.wire.ControllerServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A controller on a real socket. At one sample a second, no round trip on loopback matters. */
@Timeout(180)
class RemotePreflightTest {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  @TempDir Path out;

  private Preflighted against(Object where, String... more) {
    Stream<String> usual =
        Stream.of(
            "--controller=" + where,
            "--set=realtime.warm_up=0",
            "--set=preflight={runs: 2, delay_margin: 0.2}",
            "--set=duration=300",
            "--set=require.after=150");
    return Preflighted.of(planted("sound"), out, Stream.concat(usual, Stream.of(more)).toArray());
  }

  @Test
  void itsLinkIsCheckedAndEveryFlightGoesOverIt() throws IOException {
    try (var server = ControllerServer.listen(ANY_PORT, Laws::create)) {
      Preflighted flown = against(server);
      assertThat(flown.names("pass")).as(flown.json().toPrettyString()).hasSize(9);
      assertThat(flown.detail("conformance")).contains("the protocol and the law");
      assertThat(flown.read("timed-flight/summary.json"))
          .contains("lockstep-timed", "round_trip_us");
      Scenario scattered = Scenario.load(out.resolve("campaign-scenario.yaml").toString());
      assertThat(scattered.connection().where().text()).isEqualTo(server.toString());
      assertThat(scattered.faults().standingDelay()).as("the measured round trip").isPositive();
      assertThat(flown.notTested()).contains("no hardware in the loop", "real time");
    }
  }

  @Test
  void aLawThatIsALittleOffFliesWellAndFailsConformance() {
    ControllerFactory off =
        setup -> {
          Gains asked = setup.gains();
          return Laws.create(
              setup.with(
                  new Gains(1.02 * asked.c1(), asked.c2(), asked.c3(), asked.c4(), asked.c5()),
                  setup.options()));
        };
    try (var server = ControllerServer.listen(ANY_PORT, off)) {
      against(server).assertNoGoOnlyFor("conformance");
    }
  }

  @Test
  void aControllerThatIsNotThereIsStatus3AndNothingPasses() {
    String where;
    try (var server = ControllerServer.listen(ANY_PORT, Laws::create)) {
      where = server.toString();
    }
    Preflighted flown = against(where, "--set=link.timeout=0.1");
    assertThat(flown.status()).isEqualTo(3);
    assertThat(flown.names("not-run")).hasSize(9);
    assertThat(flown.json().get("reason").asText()).contains("no controller answered");
  }

  @ParameterizedTest
  @CsvSource({"0.9, PASS", "1.1, NOT_RUN"})
  void lockstepCannotClearALinkThatIsSlowerThanItsSamples(
      double roundTrip, StageResult.Ending ending) {
    Scenario scenario = Scenario.load(planted("sound"));
    JudgedFlight flight = JudgedFlight.fly(scenario, Route.of(scenario).orElseThrow());
    Result quick = flight.result();
    Map<Figure, Double> figures =
        Map.of(Figure.Measure.ROUND_TRIP.at(Figure.Percentile.P50), roundTrip);
    var slow =
        new Result(
            scenario,
            quick.outcome(),
            figures,
            quick.checks(),
            quick.timings(),
            quick.isoline(),
            quick.grants());
    var flown =
        new CheckFlights.Flown(
            new JudgedFlight(slow, Optional.empty(), 0, 1, 1, false), Optional.empty());
    assertThat(LinkChecks.timed(flown).ending()).isEqualTo(ending);
  }
}
