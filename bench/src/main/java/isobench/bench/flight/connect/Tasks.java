package isobench.bench.flight.connect;

import java.util.concurrent.ExecutionException;

/** Carries a failure from one thread to the thread that waited for it. */
public final class Tasks {
  private Tasks() {}

  /** What the task threw, for the caller to throw. An error is thrown from here. */
  public static RuntimeException unchecked(ExecutionException failure) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }
}
