package isobench.bench.flight.loop;

/**
 * Is told of each event of a flight, by one thread at a time. It may end the flight by throwing
 * {@link RunBroke}.
 */
public interface FlightObserver {
  /** A sample instant, after the commands that arrived up to and at it. */
  default void sampled(Row row) {}

  /** A command reached the plant. They come in the order of their arrival. */
  default void delivered(Delivery delivery) {}

  /** Something happened to sample {@code seq}, or after it, at a plant time. */
  default void marked(Mark mark, long timeNs, long seq) {}

  /** An outside autopilot changed its pulses (µs, by channel). The array is reused. */
  default void servosMoved(long timeNs, int[] widths) {}

  default void noticed(AutopilotNotice notice) {}

  /**
   * A good moment to write out what is buffered. In a recorded run it comes about 5 times a second.
   */
  default void flush() {}

  /** The flight is over, however it ended. Always called, and last. */
  default void ended(Outcome outcome) {}
}
