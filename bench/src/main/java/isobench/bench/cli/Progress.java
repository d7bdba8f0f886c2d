package isobench.bench.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.function.Supplier;

/** A progress bar on standard error, drawn only on a terminal. Any thread may update it. */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long REDRAW_NS = 100_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintStream out;
  private final boolean shown;
  private long drawnNs = System.nanoTime() - 2 * REDRAW_NS;

  Progress() {
    this(System.err, canDraw());
  }

  Progress(PrintStream out, boolean shown) {
    this.out = out;
    this.shown = shown;
  }

  /** One that does the same work and shows nothing, for a warm-up. */
  static Progress discarding() {
    return new Progress(new PrintStream(OutputStream.nullOutputStream()), canDraw());
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static boolean canDraw() {
    return Boolean.getBoolean("isobench.terminal") && !"dumb".equals(System.getenv("TERM"));
  }

  /** Shows the share that is done, from 0 to 1. The words are made only if they will be seen. */
  synchronized void show(double share, Supplier<String> words) {
    if (shown && System.nanoTime() - drawnNs > REDRAW_NS) {
      drawnNs = System.nanoTime();
      int done = (int) (WIDTH * Math.max(0, Math.min(1, share)));
      String bar = "#".repeat(done) + "-".repeat(WIDTH - done);
      out.printf(Locale.ROOT, "%s[%s] %3.0f%%  %s", CLEAR_LINE, bar, 100 * share, words.get());
      out.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (shown) {
      out.print(CLEAR_LINE);
      out.flush();
    }
  }
}
