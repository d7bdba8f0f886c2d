package isobench.bench.flight;

import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Outcome;
import java.util.Map;
import java.util.Optional;
import org.HdrHistogram.Histogram;

/** Gives the closed loop its link, its clock and its thread, and flies it once. */
public interface Driver {
  /** Flies it. A link to the scenario's controller is opened only if one is needed. */
  Outcome fly(Connector connector, FlightObserver observer);

  /** The collector's pauses in that flight (ns), if they were measured. */
  default Optional<Histogram> gcPauses() {
    return Optional.empty();
  }

  /** The round trips (ns) of the bench's own echo before that flight, if they were measured. */
  default Optional<Histogram> floor() {
    return Optional.empty();
  }

  /** What the system granted of the scenario's requests, by request. */
  default Map<String, String> grants() {
    return Map.of();
  }
}
