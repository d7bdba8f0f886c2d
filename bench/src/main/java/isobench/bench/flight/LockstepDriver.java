package isobench.bench.flight;

import isobench.bench.flight.ardupilot.ArduPlaneFlight;
import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.loop.ClosedLoop;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Lockstep;
import isobench.bench.flight.loop.NanoClock;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.PlantSource;
import isobench.bench.scenario.Scenario;
import isobench.wire.Link;
import java.util.function.Function;

/**
 * Flies as fast as it can, and waits for each answer.
 *
 * @param relayed whether the observers get a thread of their own
 */
record LockstepDriver(Scenario scenario, boolean relayed) implements Driver {
  @Override
  public Outcome fly(Connector connector, FlightObserver observer) {
    try (PlantSource plants = ArduPlaneFlight.sourceFor(scenario, observer);
        Link link = connector.open(false, false)) {
      // A call within the process is no round trip, and its result stays free of the wall clock.
      NanoClock clock = scenario.connection().where().isInProcess() ? () -> 0 : NanoClock.SYSTEM;
      Function<FlightObserver, Outcome> fly =
          told -> {
            ClosedLoop loop =
                new ClosedLoop(scenario, plants, new Lockstep(link, clock, false), told);
            return connector.watched(
                loop,
                () -> {
                  link.begin(scenario.setup());
                  return loop.fly();
                });
          };
      return relayed ? Relay.to(observer, Relay.FREE_IDLE_NS).fly(fly) : fly.apply(observer);
    }
  }
}
