package isobench.bench.cli;

import isobench.bench.scenario.text.Words;
import isobench.bench.study.campaign.CampaignRunner;
import java.io.PrintStream;
import java.util.function.LongSupplier;

/** A campaign's progress, with the time that is left. */
final class CampaignProgress implements CampaignRunner.Watcher, AutoCloseable {
  private final LoggedProgress progress;
  private final int runs;
  private final LongSupplier clockNs;
  private final long startNs;

  CampaignProgress(int runs) {
    this(System.err, Progress.canDraw(), runs, System::nanoTime);
  }

  CampaignProgress(PrintStream out, boolean terminal, int runs, LongSupplier clockNs) {
    progress = new LoggedProgress(out, terminal, clockNs);
    this.runs = runs;
    this.clockNs = clockNs;
    startNs = clockNs.getAsLong();
  }

  @Override
  public void advanced(int done, int resumed, int failed) {
    double secondsLeft =
        (double) (clockNs.getAsLong() - startNs) / 1e9 * (runs - done) / (done - resumed);
    progress.advanced((double) done / runs, () -> words(done, failed, secondsLeft));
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
