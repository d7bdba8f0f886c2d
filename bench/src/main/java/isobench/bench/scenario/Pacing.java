package isobench.bench.scenario;

import isobench.bench.scenario.document.Section;
import isobench.plants.Dimension;
import isobench.plants.Range;

/**
 * The clock, and how a real-time run keeps to it.
 *
 * @param speed plant seconds to a wall second
 * @param spinNs for hybrid waiting, how long before the deadline spinning starts
 * @param overrun what happens to a sample whose successor is already due
 * @param warmUpNs wall time spent warming the JIT before plant time starts
 * @param cpu the CPU to pin the loop to; negative for none
 * @param priority the SCHED_FIFO priority to ask for; 0 for none
 */
public record Pacing(
    Clock clock,
    double speed,
    Waiting waiting,
    long spinNs,
    Overrun overrun,
    long warmUpNs,
    int cpu,
    int priority) {

  /** Wake-ups from a sleep on a stock kernel are seldom later than this. */
  private static final long DEFAULT_SPIN_NS = 2_000_000;

  /** On two cores the optimising compiler is still at work after half of this. */
  private static final long DEFAULT_WARM_UP_NS = 3_000_000_000L;

  public enum Clock {
    /** As fast as it can, waiting for each answer, which costs no plant time. */
    LOCKSTEP,
    /** Lockstep, with each measured round trip charged to plant time. */
    LOCKSTEP_TIMED,
    /** Follows the wall clock, and never waits for the controller. */
    REALTIME
  }

  /** From the least CPU to the least lateness. */
  public enum Waiting {
    SLEEP,
    HYBRID,
    SPIN
  }

  /** Plant time never slips under any of them. */
  public enum Overrun {
    /** Send every late sample, back to back. */
    CATCH_UP,
    /** Send only the newest. */
    SKIP,
    /** End the run as broken. */
    END
  }

  static Pacing read(Section root) {
    Section realtime = root.section("realtime");
    return new Pacing(
        root.choice("clock", Clock.LOCKSTEP),
        realtime.number("speed", Dimension.NUMBER, Range.between(0.01, 1e6), 1),
        realtime.choice("wait", Waiting.HYBRID),
        realtime.timeNs("spin", 10, DEFAULT_SPIN_NS),
        realtime.choice("overrun", Overrun.CATCH_UP),
        realtime.timeNs("warm_up", 600, DEFAULT_WARM_UP_NS),
        (int) realtime.integer("cpu", 0, 1023, -1),
        (int) realtime.integer("priority", 0, 99, 0));
  }

  Pacing inLockstep() {
    return new Pacing(Clock.LOCKSTEP, speed, waiting, spinNs, overrun, warmUpNs, cpu, priority);
  }
}
