package isobench.bench.cli;

import isobench.bench.study.run.ProgressListener;
import java.io.PrintStream;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The progress of long work: a bar on a terminal, and elsewhere, as in a log, a line now and then.
 */
final class LoggedProgress implements ProgressListener, AutoCloseable {
  private static final long BETWEEN_LINES_NS = 10_000_000_000L;

  private final PrintStream out;
  private final boolean terminal;
  private final Progress bar;
  private final LongSupplier clockNs;
  private long printedNs;

  LoggedProgress() {
    this(System.err, Progress.canDraw(), System::nanoTime);
  }

  LoggedProgress(PrintStream out, boolean terminal, LongSupplier clockNs) {
    this.out = out;
    this.terminal = terminal;
    bar = new Progress(out, terminal);
    this.clockNs = clockNs;
    printedNs = clockNs.getAsLong();
  }

  @Override
  public synchronized void advanced(double share, Supplier<String> words) {
    bar.show(share, words);
    long nowNs = clockNs.getAsLong();
    if (!terminal && nowNs - printedNs >= BETWEEN_LINES_NS) {
      printedNs = nowNs;
      out.println(words.get());
    }
  }

  @Override
  public void close() {
    bar.close();
  }
}
