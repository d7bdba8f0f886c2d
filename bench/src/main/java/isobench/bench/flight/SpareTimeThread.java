package isobench.bench.flight;

import com.sun.jna.LastErrorException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A thread under SCHED_IDLE, which gives up its core at once to any other that has work. */
final class SpareTimeThread {
  private final Scheduler system;
  private final int id;

  private SpareTimeThread(Scheduler system, int id) {
    this.system = system;
    this.id = id;
  }

  /** Starts one, unless the system has no such policy. It takes no privilege. */
  static Optional<SpareTimeThread> start(String name, Runnable work) {
    var started = new CompletableFuture<Optional<SpareTimeThread>>();
    var lowered = new CompletableFuture<Boolean>();
    Thread thread =
        new Thread(
            () -> {
              try {
                Scheduler system = Scheduler.load();
                started.complete(Optional.of(new SpareTimeThread(system, system.gettid())));
              } catch (LinkageError unavailable) {
                started.complete(Optional.empty());
              }
              if (lowered.join()) {
                work.run();
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
    // From here, since a thread that had lowered itself might wait long for a core to say so.
    Optional<SpareTimeThread> spare = started.join().filter(it -> it.setPolicy(Scheduler.IDLE));
    lowered.complete(spare.isPresent());
    return spare;
  }

  /** Makes it an ordinary thread again, where the process has the right to. */
  void tryToRaise() {
    setPolicy(Scheduler.OTHER);
  }

  private boolean setPolicy(int policy) {
    try {
      return system.sched_setscheduler(id, policy, new int[1]) == 0;
    } catch (LastErrorException | LinkageError refused) {
      return false;
    }
  }
}
