package isobench.bench.flight;

import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLong;
import isobench.bench.scenario.Pacing;
import java.io.File;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Gives the calling thread the best place that Linux allows, until closed: a CPU of its own, and
 * SCHED_FIFO, where they are asked for.
 */
final class ThreadPlacement implements AutoCloseable {
  private static final int MASK_WORDS = 16; // glibc's cpu_set_t, of 1024 bits

  private final NativeLong maskBytes = new NativeLong((long) MASK_WORDS * Long.BYTES);
  private final Map<String, String> grants = new LinkedHashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();

  ThreadPlacement(Pacing pacing) {
    if (pacing.cpu() >= 0) {
      ask("cpu", "pinned to CPU " + pacing.cpu(), system -> pin(system, pacing.cpu()));
    }
    if (pacing.priority() > 0) {
      ask(
          "priority",
          "SCHED_FIFO " + pacing.priority(),
          system -> raise(system, pacing.priority()));
    }
  }

  /** What came of each request, in words. */
  Map<String, String> grants() {
    return grants;
  }

  private void ask(String request, String wanted, Consumer<Scheduler> call) {
    try {
      call.accept(Scheduler.load());
      grants.put(request, wanted + ": granted");
    } catch (LastErrorException refused) {
      grants.put(request, wanted + ": refused, " + refused.getMessage());
    } catch (LinkageError unavailable) {
      grants.put(request, wanted + ": refused, this system has no such call");
    }
  }

  private void pin(Scheduler system, int cpu) {
    int self = system.gettid();
    BitSet allowed = allowed(system);
    BitSet only = new BitSet();
    only.set(cpu);
    if (!allow(system, self, only)) {
      throw new LastErrorException("this process may use only " + allowed);
    }
    undo.push(() -> threads().forEach(thread -> allow(system, thread, allowed)));
    // A pinned loop cannot step aside, so the JVM's other threads must. On one CPU they cannot.
    BitSet others = (BitSet) allowed.clone();
    others.clear(cpu);
    threads().stream()
        .filter(thread -> thread != self)
        .forEach(thread -> allow(system, thread, others));
  }

  private void raise(Scheduler system, int priority) {
    int policyBefore = system.sched_getscheduler(Scheduler.THIS_THREAD);
    int[] priorityBefore = new int[1];
    system.sched_getparam(Scheduler.THIS_THREAD, priorityBefore);
    system.sched_setscheduler(Scheduler.THIS_THREAD, Scheduler.FIFO, new int[] {priority});
    undo.push(() -> system.sched_setscheduler(Scheduler.THIS_THREAD, policyBefore, priorityBefore));
  }

  private BitSet allowed(Scheduler system) {
    long[] mask = new long[MASK_WORDS];
    system.sched_getaffinity(Scheduler.THIS_THREAD, maskBytes, mask);
    return BitSet.valueOf(mask);
  }

  /** False if the CPUs are not to be had, or the thread has ended. */
  private boolean allow(Scheduler system, int thread, BitSet cpus) {
    return system.sched_setaffinity(
            thread, maskBytes, Arrays.copyOf(cpus.toLongArray(), MASK_WORDS))
        == 0;
  }

  private static List<Integer> threads() {
    String[] ids = new File("/proc/self/task").list();
    return ids == null ? List.of() : Arrays.stream(ids).map(Integer::valueOf).toList();
  }

  @Override
  public void close() {
    undo.forEach(Runnable::run);
  }
}
