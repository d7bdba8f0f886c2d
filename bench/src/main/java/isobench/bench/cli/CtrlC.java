package isobench.bench.cli;

import isobench.bench.flight.connect.UserFrames;
import isobench.bench.flight.loop.RunBroke;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C, a polite kill or a controller's {@code System.exit} into an interrupt, so that a
 * command can finish its files and choose its own status.
 */
final class CtrlC implements AutoCloseable {
  private static final long GRACE_SECONDS = 20;

  /** For the shutdown hooks of a user's code, which may never return. */
  private static final long HOOKS_SECONDS = 3;

  private static final CompletableFuture<Integer> status = new CompletableFuture<>();
  private static final AtomicReference<@Nullable Thread> worker = new AtomicReference<>();

  /** Until closed, a signal interrupts the calling thread and waits for the program's status. */
  CtrlC() {
    worker.set(Thread.currentThread());
  }

  /** For a program that owns its process. */
  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(CtrlC::onShutdown));
  }

  /** Ends the program, which has done all that it will. */
  static void exit(int exitStatus) {
    status.complete(exitStatus);
    System.exit(exitStatus);
  }

  /** The JVM is already going down, and only a halt can still choose the status. */
  private static void onShutdown() {
    Thread toInterrupt = worker.get();
    Optional<String> exitCall = status.isDone() ? Optional.empty() : UserFrames.exitCall();
    if (toInterrupt != null) {
      exitCall.ifPresent(RunBroke::interruptsMean);
      toInterrupt.interrupt();
      Runtime.getRuntime()
          .halt(status.completeOnTimeout(Status.BROKE, GRACE_SECONDS, TimeUnit.SECONDS).join());
    }
    exitCall.ifPresent(cause -> Runtime.getRuntime().halt(Status.complain(Status.BROKE, cause)));
    CompletableFuture.delayedExecutor(HOOKS_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> Runtime.getRuntime().halt(status.getNow(Status.BROKE)));
  }

  @Override
  public void close() {
    worker.set(null);
  }
}
