package isobench.bench.flight.loop;

/** The wall clock, handed in so that a test can pace an hour without waiting. */
@FunctionalInterface
public interface NanoClock {
  NanoClock SYSTEM = System::nanoTime;

  /** Nanoseconds from an arbitrary origin: compare two only by subtraction. */
  long nowNs();
}
