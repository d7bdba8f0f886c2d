package isobench.bench.flight;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Where;
import java.util.Optional;

/** How a timed flight's loop, controller and recorder share this machine's cores. */
public final class Cores {
  /** The key of a shortage among a result's grants. */
  public static final String REQUEST = "cores";

  /** In real time the recorder wakes seldom, since each waking may disturb the controller. */
  private static final long PACED_IDLE_NS = 20_000_000;

  /** At a faster pace the ring would fill before a starved recorder could be relieved. */
  private static final double SHORTEST_PERIOD_FOR_SPARE_TIME_NS = 200_000;

  private Cores() {}

  /** Starts the recorder, in spare time if there can be any. */
  static Relay relay(Scenario scenario, FlightObserver observer) {
    boolean realTime = scenario.pacing().clock() == Pacing.Clock.REALTIME;
    long idleNs = realTime ? PACED_IDLE_NS : Relay.FREE_IDLE_NS;
    boolean hurried = realTime && wallPeriodNs(scenario) < SHORTEST_PERIOD_FOR_SPARE_TIME_NS;
    return hurried || shortage(scenario).isPresent()
        ? Relay.to(observer, idleNs)
        : Relay.inSpareTimeTo(observer, idleNs);
  }

  /** A line for the user, if threads that never sleep leave the recorder no core. */
  static Optional<String> shortage(Scenario scenario) {
    return shortage(scenario, available());
  }

  static Optional<String> shortage(Scenario scenario, int cores) {
    int needed = neverSleeping(scenario) + 1;
    return cores >= needed
        ? Optional.empty()
        : Optional.of(
            "this machine has too few cores: spinning needs %s and it has %s, so the tail is the bench's own; use --set realtime.wait=%s"
                .formatted(needed, cores, cores > 1 ? "hybrid" : "sleep"));
  }

  /** False if an echo would share a core with a thread that spins, and so time only that. */
  static boolean leaveRoomForEcho(Scenario scenario, int cores) {
    return scenario.pacing().waiting() != Pacing.Waiting.SPIN
        || shortage(scenario, cores).isEmpty();
  }

  static int available() {
    return Runtime.getRuntime().availableProcessors();
  }

  private static int neverSleeping(Scenario scenario) {
    Pacing pacing = scenario.pacing();
    boolean realTime = pacing.clock() == Pacing.Clock.REALTIME;
    return switch (pacing.waiting()) {
      case SLEEP -> 0;
      case HYBRID -> realTime && (double) pacing.spinNs() >= wallPeriodNs(scenario) ? 1 : 0;
      case SPIN -> scenario.connection().where().equals(Where.SPAWN) ? 2 : 1;
    };
  }

  private static double wallPeriodNs(Scenario scenario) {
    return (double) scenario.periodNs() / scenario.pacing().speed();
  }
}
