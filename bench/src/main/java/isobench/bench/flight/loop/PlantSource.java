package isobench.bench.flight.loop;

import isobench.bench.scenario.Vehicle;
import isobench.plants.Plant;
import isobench.plants.Window;

/** Gives one flight its plant, and keeps whatever that needs from outside, such as an autopilot. */
@FunctionalInterface
public interface PlantSource extends AutoCloseable {
  /** The plant at time 0. The observer is told, on the loop's thread, what its autopilot does. */
  Plant create(FlightObserver observer);

  /** How often (ns) the plant must be flown on in real time, if once a sample will not do. */
  default long strideNs() {
    return Window.NEVER;
  }

  /** The sensor has given a reading, or NaN. */
  default void measured(double reading) {}

  @Override
  default void close() {}

  /** For a plant that needs nothing. */
  static PlantSource of(Vehicle vehicle) {
    return observer -> vehicle.create();
  }
}
