package isobench.bench.flight;

import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.loop.ClosedLoop;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Lockstep;
import isobench.bench.flight.loop.NanoClock;
import isobench.bench.flight.loop.Observers;
import isobench.bench.flight.loop.Pace;
import isobench.bench.flight.loop.RealTime;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.FlightMeter;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Where;
import isobench.control.ControllerFactory;
import isobench.wire.ControllerServer;
import isobench.wire.Link;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Flies the scenario's first moments over and over before plant time starts, so that the JIT has
 * compiled the very code that will be timed. A controller that the bench did not start sees none of
 * it: a stand-in takes its place.
 */
final class WarmUp {
  /** The wall time between samples, which is short so that the JIT's counters fill quickly. */
  private static final double PERIOD_NS = 60_000;

  private static final long SAMPLES_A_ROUND = 2_000;
  private static final long WRITER_IDLE_NS = 10_000_000;

  /** Answers every sample with a command of no effect. */
  private static final ControllerFactory STAND_IN =
      setup -> (sample, command) -> command.set(setup.kind(), 0, 0);

  private final Scenario scenario;

  private final Link link;

  private final Supplier<List<FlightObserver>> throwaways;

  WarmUp(Scenario scenario, Link link, Supplier<List<FlightObserver>> throwaways) {
    this.throwaways = throwaways;
    this.scenario = scenario;

    this.link = link;
  }

  void run() {
    if (scenario.pacing().warmUpNs() == 0) {
      return;
    }
    if (!scenario.connection().where().isRemote()) {
      flyOver(link);
    } else {
      try (var server =
              ControllerServer.listen(
                  new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), STAND_IN);
          Link standIn =
              new Connector(scenario.connection().at(Where.parse(server.toString())), null)
                  .open(scenario.pacing().waiting() == Pacing.Waiting.SPIN, false)) {
        flyOver(standIn);
      }
    }
  }

  private void flyOver(Link over) {
    Pacing pacing = scenario.pacing();
    over.begin(scenario.setup());
    long deadlineNs = System.nanoTime() + pacing.warmUpNs();
    FlightObserver round =
        new FlightObserver() {
          @Override
          public void sampled(Row row) {
            if (row.seq >= SAMPLES_A_ROUND || System.nanoTime() - deadlineNs > 0) {
              throw new RunBroke(RunBroke.Kind.BENCH, "warm");
            }
          }
        };
    while (deadlineNs - System.nanoTime() > 0) {
      over.begin(scenario.setup());
      Pace pace =
          pacing.clock() == Pacing.Clock.REALTIME
              ? new RealTime(
                  over, NanoClock.SYSTEM, pacing, (double) scenario.periodNs() / PERIOD_NS)
              : new Lockstep(over, NanoClock.SYSTEM, true);
      List<FlightObserver> observers =
          new ArrayList<>(List.of(new FlightMeter(scenario, true), round));
      observers.addAll(throwaways.get());
      try (Relay relay = Relay.to(new Observers(observers), WRITER_IDLE_NS)) {
        new ClosedLoop(scenario, pace, relay).fly();
      } catch (RunBroke ended) {
        // However a round ends, the real flight will meet the cause for itself.
      }
      RunBroke.ifInterrupted();
    }
  }
}
