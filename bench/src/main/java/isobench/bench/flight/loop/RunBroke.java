package isobench.bench.flight.loop;

import org.jspecify.annotations.Nullable;

/** A flight cannot go on. The message is the cause, fit to show to a user. */
public final class RunBroke extends RuntimeException {
  private static final long serialVersionUID = 1;

  public enum Kind {
    /** The vehicle crashed, or its equations diverged. */
    CRASH,
    OFF_THE_MAP,
    /** The scenario's failsafe ends the flight, and it acted. */
    FAILSAFE,
    /** It flew on, but not along the isoline. Only a study that judges that says so. */
    LOST,
    CONTROLLER,
    /** An outside autopilot did not start, or died or stalled. */
    AUTOPILOT,
    /** The bench itself: its clock, its files or its machine. */
    BENCH,
    INTERRUPTED
  }

  private static volatile String interruption = "interrupted";

  private final Kind kind;

  public RunBroke(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** A failure of the bench itself, with the exception behind it. */
  public RunBroke(String message, @Nullable Throwable cause) {
    super(message, cause);
    kind = Kind.BENCH;
  }

  /** The break of a thread that was interrupted. */
  public static RunBroke interrupted() {
    return new RunBroke(Kind.INTERRUPTED, interruption);
  }

  /** The process is ending for a cause other than a signal, which its interrupts then stand for. */
  public static void interruptsMean(String cause) {
    interruption = cause;
  }

  /** Throws that, if this thread has been interrupted. */
  public static void ifInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  /** What a break or a link's failure comes to. After an interrupt, either is only its symptom. */
  public static RunBroke of(RuntimeException failure) {
    if (Thread.currentThread().isInterrupted()) {
      return interrupted();
    }
    return failure instanceof RunBroke broke
        ? broke
        : new RunBroke(Kind.CONTROLLER, String.valueOf(failure.getMessage()));
  }

  public Kind kind() {
    return kind;
  }
}
