package isobench.bench.flight.loop;

/** Something that happens at an instant of a flight. */
public enum Mark {
  /** An injected fault lost a sample. */
  SAMPLE_LOST,
  /** An injected fault lost a command. */
  COMMAND_LOST,
  /** The loop woke a whole period late, or more. */
  OVERRUN,
  /** The controller had forgotten the run, and was set up again. */
  RESTART,
  /** Commands stopped for long enough that the plant took its failsafe. */
  FAILSAFE_BEGAN,
  /** A command came again. */
  FAILSAFE_ENDED,
  /** The vehicle crashed, diverged or left the map, which ends the flight. */
  VEHICLE_LOST
}
