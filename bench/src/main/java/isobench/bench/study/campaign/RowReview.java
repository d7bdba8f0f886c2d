package isobench.bench.study.campaign;

import isobench.bench.output.files.OutputFile;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.Scenario;
import isobench.plants.Lean;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds whether this release stands by the rows that another left in a folder, by flying them
 * again. A row holds too little to tell: no height for an envelope to judge, and no map values.
 */
final class RowReview {
  /** So many are flown again even where no change is known that could touch them. */
  private static final int SPOT_CHECKS = 4;

  /**
   * What came of a review.
   *
   * @param outdated whether the rows are still only the other release's, so that none may be added
   * @param account what was found, in words; empty if the rows were this release's own
   */
  record Standing(boolean outdated, Optional<String> account) {
    static final Standing OWN = new Standing(false, Optional.empty());

    static Standing unreviewed(String release) {
      return outdated(release, "they have not all been checked yet");
    }

    private static Standing outdated(String release, String why) {
      return new Standing(
          true,
          Optional.of(
              "these rows are the verdicts of isobench %s, and not of this release: %s"
                  .formatted(release, why)));
    }
  }

  /** Ends the flying at the first flight that differs. */
  private static final class FlightDiffers extends RuntimeException {
    private static final long serialVersionUID = 1;

    FlightDiffers(String how) {
      super(how, null, false, false);
    }
  }

  private final Campaign campaign;
  private final CampaignFolder folder;
  private final RunDispatcher dispatcher;
  private final CampaignRunner.Watcher watcher;
  private final String release;
  private int stored;
  private int compared;
  private int failed;
  private int rejudged;
  private int passesLost;

  RowReview(
      Campaign campaign,
      CampaignFolder folder,
      RunDispatcher dispatcher,
      CampaignRunner.Watcher watcher) {
    this.campaign = campaign;
    this.folder = folder;
    this.dispatcher = dispatcher;
    this.watcher = watcher;
    release = folder.release();
  }

  /**
   * Adopts the rows if their flights are the same, with this release's verdicts on them.
   *
   * @throws RunBroke if the flying is stopped; a later review goes on from there
   */
  Standing review() {
    if (release.equals(Version.CURRENT)) {
      return Standing.OWN;
    }
    Path rows = folder.file(CampaignFolder.ROWS);
    RunsFile.resume(rows, campaign, row -> stored++).close();
    Optional<String> doubt = stored > 0 ? doubt() : Optional.empty();
    if (doubt.isPresent() && campaign.isTimed()) {
      return outdated(doubt.get() + ", and timed flights cannot be repeated to check them");
    }
    try {
      flyAgain(doubt.isPresent() ? stored : spotChecks());
      String account = account();
      if (rejudged > 0) {
        account += "; " + folder.replaceRows() + " keeps them as they were";
      }
      folder.adoptRows();
      return new Standing(false, Optional.of(account));
    } catch (FlightDiffers how) {
      return outdated(how.getMessage() + doubt.map(cause -> " (" + cause + ")").orElse(""));
    } catch (IOException failure) {
      throw OutputFile.broke(rows, failure);
    }
  }

  private Standing outdated(String why) {
    return Standing.outdated(release, why + "; fly them anew with another --out, or --restart");
  }

  /** Why any row might come out otherwise now. */
  private Optional<String> doubt() {
    Scenario nominal = campaign.nominal;
    boolean sixDof = nominal.vehicle().model().lean() != Lean.NONE || campaign.varies("plant.type");
    boolean required = !nominal.requirements().all().isEmpty() || campaign.varies("require");
    if (!release.equals(Version.FIRST)) {
      return Optional.of("the two releases may fly or judge differently");
    } else if (!nominal.site().checksum().isEmpty() || campaign.varies("field.type")) {
      return Optional.of("the reading of maps has been corrected since");
    } else if (sixDof && required) {
      return Optional.of("a 6-DOF flight is now held to a default envelope");
    }
    return Optional.empty();
  }

  /** A finished campaign must give its report with its board long gone. */
  private int spotChecks() {
    boolean repeatable = !campaign.isTimed() && !campaign.nominal.connection().where().isRemote();
    return repeatable ? Math.min(stored, SPOT_CHECKS) : 0;
  }

  /** Compares so many rows, and all the rest too if one of them is judged otherwise. */
  private void flyAgain(int atLeast) throws IOException {
    try (Stream<RunRow> rows = RunsFile.rows(folder.file(CampaignFolder.ROWS), campaign)) {
      Iterator<RunRow> old = rows.iterator();
      Path reviewed = folder.file(CampaignFolder.REVIEWED);
      try (RunsFile today = RunsFile.resume(reviewed, campaign, row -> compare(old, row))) {
        int resumed = compared;
        while (compared < (rejudged > 0 ? stored : atLeast)) {
          dispatcher.fly(
              campaign.plan,
              compared,
              rejudged > 0 ? stored : atLeast,
              row -> {
                compare(old, today.append(row));
                watcher.advanced(compared, resumed, failed);
              });
        }
      }
    }
  }

  private void compare(Iterator<RunRow> old, RunRow today) {
    if (!old.hasNext()) {
      return; // the user has deleted rows since the review began
    }
    RunRow then = old.next();
    Optional<String> difference = then.flightDifference(today);
    if (difference.isPresent()) {
      throw new FlightDiffers("in run %s, %s".formatted(then.run(), difference.get()));
    }
    compared++;
    failed += today.passed() ? 0 : 1;
    rejudged += then.isJudgedAs(today) ? 0 : 1;
    passesLost += then.passed() && !today.passed() ? 1 : 0;
  }

  private String account() {
    String rows = "%s rows are from isobench %s".formatted(stored, release);
    if (rejudged > 0) {
      return "%s; flown again, %s are now judged otherwise, and %s that passed now fail"
          .formatted(rows, rejudged, passesLost);
    }
    return compared == 0
        ? rows + ", and no change since is known to touch them"
        : "%s; %s were flown again, and came out the same".formatted(rows, compared);
  }
}
