package isobench.bench.study.preflight;

import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Connection;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.conform.Conformance;
import isobench.bench.study.conform.ConformanceFinding;
import isobench.bench.study.preflight.CheckFlights.Flown;
import isobench.bench.study.stability.LinearLoop;
import isobench.wire.Transport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The checks of a controller that is beyond a real link. */
final class LinkChecks {
  private static final Figure MEDIAN = Figure.Measure.ROUND_TRIP.at(Figure.Percentile.P50);
  private static final Figure TAIL = Figure.Measure.ROUND_TRIP.at(Figure.Percentile.P999);

  private LinkChecks() {}

  /** What {@code conform} finds. A law of the user's own is held to the protocol alone. */
  static StageResult conformance(Scenario scenario) {
    List<ConformanceFinding> findings = new ArrayList<>();
    boolean papersLaw = LinearLoop.describes(scenario);
    Connection connection = scenario.connection();
    try (Transport transport = new Connector(connection, null).connect(false)) {
      var conformance =
          new Conformance(transport, Duration.ofNanos(connection.timeoutNs()), findings::add);
      if (papersLaw) {
        conformance.checkLaw();
      } else {
        conformance.checkProtocol(scenario.setup().law(), scenario.setup().parameters());
      }
    }
    List<ConformanceFinding> failed = with(ConformanceFinding.Outcome.FAIL, findings);
    int declined = with(ConformanceFinding.Outcome.DECLINED, findings).size();
    String detail =
        failed.isEmpty()
            ? "%s checks of the protocol%s pass%s"
                .formatted(
                    with(ConformanceFinding.Outcome.PASS, findings).size(),
                    papersLaw ? " and the law" : "",
                    declined > 0 ? ", and it declines " + declined : "")
            : "%s: %s%s%s"
                .formatted(
                    failed.get(0).check(),
                    failed.get(0).detail(),
                    failed.size() > 1 ? " (and " + (failed.size() - 1) + " more failed)" : "",
                    papersLaw ? "; if its law is your own, name that under controller.law" : "");
    return StageResult.of(Stage.CONFORMANCE, failed.isEmpty(), detail)
        .withAccount(findings.stream().map(ConformanceFinding::line).toList());
  }

  private static List<ConformanceFinding> with(
      ConformanceFinding.Outcome outcome, List<ConformanceFinding> findings) {
    return findings.stream().filter(finding -> finding.outcome() == outcome).toList();
  }

  /** Judges a flight that was charged its real round trips. */
  static StageResult timed(Flown flown) {
    Result result = flown.result();
    Scenario scenario = result.scenario();
    String trips =
        "a round trip takes %s, and %s at p99.9"
            .formatted(result.shown(MEDIAN), result.shown(TAIL));
    // Lockstep waits for each answer, where in real time the samples would queue or be dropped.
    if (flown.failure().isEmpty()
        && scenario.pacing().clock() != Pacing.Clock.REALTIME
        && 1e9 * roundTrip(result) > (double) scenario.periodNs()) {
      return StageResult.notRun(
          Stage.TIMED_FLIGHT,
          "%s, with a sample every %s, so only --clock realtime can show that the link keeps up"
              .formatted(trips, Words.time(scenario.periodNs())));
    }
    return flown.as(Stage.TIMED_FLIGHT, flown.inWords() + "; " + trips);
  }

  /** The median round trip (s) of the real link, without the delay that the scenario injects. */
  static double roundTrip(Result timed) {
    double real = timed.figure(MEDIAN) - timed.scenario().faults().standingDelay();
    return real > 0 ? real : 0;
  }
}
