package isobench.bench.study.stability;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import java.util.Optional;

/**
 * A flight, and whether it is lost.
 *
 * @param lost why it is, as a clause such as "it strays 390 m from the isoline ..."
 * @param farthest from the isoline in the steady window (m); infinite if the line was out of sight
 * @param allowed the distance (m) beyond which it is lost
 * @param laps the path flown in the steady window, in lengths of the isoline
 * @param chatters whether its law does so by design
 */
public record JudgedFlight(
    Result result,
    Optional<String> lost,
    double farthest,
    double allowed,
    double laps,
    boolean chatters) {
  /** Flies the scenario as it is, on the calling thread. */
  public static JudgedFlight fly(Scenario scenario, Route route) {
    LostFlightJudge judge = new LostFlightJudge(scenario, route);
    return judge.verdict(new Flight(scenario).observer(judge).flyAsTrial());
  }

  public boolean leftEnvelope() {
    return LostFlightJudge.leftEnvelope(result).isPresent();
  }

  /** Why it is lost, or else which requirement it misses; empty if all is well. */
  public Optional<String> trouble() {
    return lost.or(() -> result.passed() ? Optional.empty() : Optional.of(result.reason()));
  }

  /**
   * Throws what kept it from starting, such as a missing controller, which says nothing of the
   * loop.
   */
  JudgedFlight ifStarted() {
    Optional<RunBroke> failure = result.outcome().failure();
    if (failure.isPresent()
        && (result.outcome().samples() == 0 || Thread.currentThread().isInterrupted())) {

      throw failure.get();
    }
    return this;
  }
}
