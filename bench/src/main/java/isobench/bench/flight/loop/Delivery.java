package isobench.bench.flight.loop;

import isobench.control.Command;

/** A command that reaches the plant. It is reused: copy what you want to keep. */
public final class Delivery {
  public final Command command = new Command();

  /** The number of the sample that it answers. */
  public long seq;

  /** The plant time at which it arrives. */
  public long arrivalNs;

  /** The injected delays, and the wall time that the link took if that was measured. */
  public long roundTripNs;

  /** Time spent in the controller, by its own clock; 0 if it does not say or nothing is timed. */
  public long computeNs;

  /** Whether it took force, which a stale or repeated command does not. */
  public boolean applied;

  public void set(Delivery other) {
    command.set(other.command);
    seq = other.seq;
    arrivalNs = other.arrivalNs;
    roundTripNs = other.roundTripNs;
    computeNs = other.computeNs;
    applied = other.applied;
  }
}
