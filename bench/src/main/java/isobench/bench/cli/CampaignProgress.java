package isobench.bench.cli;

import isobench.bench.scenario.text.Words;
import isobench.bench.study.campaign.CampaignRunner;
import java.io.PrintStream;
import java.util.function.LongSupplier;

/** A campaign's progress: a bar on a terminal, and elsewhere, as in a log, a line now and then. */
final class CampaignProgress implements CampaignRunner.Watcher, AutoCloseable {
  private static final long BETWEEN_LINES_NS = 10_000_000_000L;

  private final PrintStream out;
  private final boolean terminal;
  private final Progress progress;
  private final int runs;
  private final LongSupplier clockNs;
  private final long startNs;
  private long printedNs;

  CampaignProgress(int runs) {
    this(System.err, Progress.canDraw(), runs, System::nanoTime);
  }

  CampaignProgress(PrintStream out, boolean terminal, int runs, LongSupplier clockNs) {
    this.out = out;
    this.terminal = terminal;
    progress = new Progress(out, terminal);
    this.runs = runs;
    this.clockNs = clockNs;
    startNs = clockNs.getAsLong();
    printedNs = startNs;
  }

  @Override
  public void advanced(int done, int resumed, int failed) {
    long nowNs = clockNs.getAsLong();
    double secondsLeft = (double) (nowNs - startNs) / 1e9 * (runs - done) / (done - resumed);
    progress.show((double) done / runs, () -> words(done, failed, secondsLeft));
    if (!terminal && nowNs - printedNs >= BETWEEN_LINES_NS) {
      printedNs = nowNs;
      out.println(words(done, failed, secondsLeft));
    }
  }

  @Override
  public void close() {
    progress.close();
  }

  private String words(int done, int failed, double secondsLeft) {
    String left =
        secondsLeft < 100
            ? Math.round(secondsLeft) + " s"
            : secondsLeft < 6000
                ? Math.round(secondsLeft / 60) + " min"
                : Words.number(secondsLeft / 3600, 2) + " h";
    return "%s of %s runs, %s failed, %s left".formatted(done, runs, failed, left);
  }
}
