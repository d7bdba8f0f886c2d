package isobench.bench.flight;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;

/** The calls of Linux's sched(7). Elsewhere, loading or calling throws a {@link LinkageError}. */
interface Scheduler extends Library {
  int THIS_THREAD = 0;
  int OTHER = 0;
  int FIFO = 1;
  int IDLE = 5;

  static Scheduler load() {
    return Native.load("c", Scheduler.class);
  }

  int gettid();

  int sched_getaffinity(int thread, NativeLong bytes, long[] mask) throws LastErrorException;

  int sched_setaffinity(int thread, NativeLong bytes, long[] mask);

  int sched_getscheduler(int thread) throws LastErrorException;

  int sched_getparam(int thread, int[] priority) throws LastErrorException;

  int sched_setscheduler(int thread, int policy, int[] priority) throws LastErrorException;
}
