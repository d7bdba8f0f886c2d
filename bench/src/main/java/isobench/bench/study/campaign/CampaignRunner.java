package isobench.bench.study.campaign;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.files.OutputFile;
import java.nio.file.Path;
import java.util.Optional;

/** Takes a campaign from wherever its folder has got to, on to its rows, summary and report. */
public final class CampaignRunner {
  /** Is told of progress, on the calling thread. */
  public interface Watcher {
    /** So many runs are done, of which some were there already and some have failed. */
    void advanced(int done, int resumed, int failed);
  }

  private final Campaign campaign;
  private final RunDispatcher dispatcher;
  private final Watcher watcher;

  public CampaignRunner(Campaign campaign, RunDispatcher dispatcher, Watcher watcher) {
    this.campaign = campaign;
    this.dispatcher = dispatcher;
    this.watcher = watcher;
  }

  /**
   * Flies the runs that the folder lacks. However that ends, the files tell of the rows so far.
   *
   * @param restart whether to discard the folder's rows first
   * @param command the shell command that repeats the campaign, for the report
   */
  public Findings fly(Path out, boolean restart, String command) {
    try (CampaignFolder folder = CampaignFolder.open(out, campaign.plan, restart)) {
      RowReview.Standing standing = RowReview.Standing.unreviewed(folder.release());
      Optional<String> stopped = Optional.empty();
      try {
        standing = new RowReview(campaign, folder, dispatcher, watcher).review();
      } catch (RunBroke stop) {
        stopped = causeOf(stop);
      }
      RowStatistics statistics = new RowStatistics(campaign);
      Findings findings;
      try (RunsFile rows =
          RunsFile.resume(folder.file(CampaignFolder.ROWS), campaign, statistics::add)) {
        folder.withdrawVerdict();
        int resumed = statistics.rows();
        long startNs = System.nanoTime();
        if (!standing.outdated()) {
          stopped = flyTheRest(rows, statistics);
        }
        double seconds = (double) (System.nanoTime() - startNs) / 1e9;
        findings =
            new Findings(campaign, statistics, out, command, resumed, seconds, stopped, standing);
      }
      OutputFile.write(folder.file(CampaignFolder.REPORT), CampaignReport.html(findings));
      OutputFile.write(folder.file(CampaignFolder.SUMMARY), findings.summary().pretty());
      return findings;
    }
  }

  /** Gives the cause, if it has to stop. */
  private Optional<String> flyTheRest(RunsFile rows, RowStatistics statistics) {
    int resumed = statistics.rows();
    try {
      if (resumed < campaign.size()) {
        dispatcher.fly(
            campaign.plan,
            resumed,
            campaign.size(),
            row -> {
              statistics.add(rows.append(row));
              watcher.advanced(
                  statistics.rows(), resumed, statistics.rows() - statistics.rate().passed());
            });
      }
      return Optional.empty();
    } catch (RunBroke stop) {
      return causeOf(stop);
    }
  }

  private static Optional<String> causeOf(RunBroke stop) {
    // An interrupt has done its work, and would now only spoil the report.
    Thread.interrupted();
    return Optional.of(String.valueOf(stop.getMessage()));
  }
}
