package isobench.bench.study.campaign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import isobench.bench.output.files.OutputFolder;
import isobench.bench.scenario.text.FileErrors;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A campaign's folder. It knows whose rows it holds, and takes one writer at a time. */
final class CampaignFolder implements AutoCloseable {
  static final String ROWS = "runs.csv";
  static final String SUMMARY = "summary.json";
  static final String REPORT = "report.html";

  /** Holds the fingerprint of the rows' plan. Its lock ends with the process, killed or not. */
  private static final String OWNER = ".isobench-campaign";

  private static final int FINGERPRINT_BYTES = 64;

  private final Path folder;
  private final RandomAccessFile owner;

  private CampaignFolder(Path folder) throws IOException {
    this.folder = folder;
    OutputFolder.make(folder);
    owner = new RandomAccessFile(folder.resolve(OWNER).toFile(), "rw");
  }

  /**
   * Takes the folder for a plan.
   *
   * @param restart whether to discard the rows that are there, whichever campaign's they are
   */
  static CampaignFolder open(Path folder, Plan plan, boolean restart) {
    String fingerprint = plan.fingerprint();
    try {
      CampaignFolder opened = new CampaignFolder(folder);
      try {
        opened.take(fingerprint, restart);
      } catch (IOException | RuntimeException refused) {
        opened.close();
        throw refused;
      }
      return opened;
    } catch (IOException failure) {
      throw new BadInput(
          folder + ": cannot be the output folder: " + Words.cause(failure), failure);
    }
  }

  /** Refuses a folder that holds the rows of another plan. */
  static void requireNoOther(Path folder, Plan plan) {
    if (Files.isRegularFile(folder.resolve(OWNER))) {
      try (RandomAccessFile owner = new RandomAccessFile(folder.resolve(OWNER).toFile(), "r")) {
        requireNoOther(folder, ownerOf(owner), plan.fingerprint(), "undo the change");
      } catch (IOException failure) {
        throw FileErrors.unreadable(folder, failure);
      }
    }
  }

  private static void requireNoOther(Path folder, String found, String wanted, String remedy) {
    if (!found.isEmpty() && !found.equals(wanted) && Files.exists(folder.resolve(ROWS))) {
      throw new BadInput(
          folder.resolve(ROWS)
              + ": these rows are of a different campaign: its seed, varied keys, scenario, map,"
              + " controller or version of isobench differs; choose another --out, or "
              + remedy);
    }
  }

  private static String ownerOf(RandomAccessFile owner) throws IOException {
    byte[] bytes = new byte[FINGERPRINT_BYTES];
    return new String(bytes, 0, Math.max(0, owner.read(bytes)), US_ASCII);
  }

  private void take(String fingerprint, boolean restart) throws IOException {
    if (!lock()) {
      throw new BadInput(folder + ": another campaign is writing here; choose another --out");
    }
    String found = ownerOf(owner);
    if (!restart) {
      requireNoOther(folder, found, fingerprint, "discard them with --restart");
    }
    if (restart || !found.equals(fingerprint) || !Files.exists(file(ROWS))) {
      // The old rows go first, so that a kill never leaves them under the new fingerprint.
      OutputFolder.claim(folder, List.of(ROWS, SUMMARY, REPORT));
      owner.seek(0);
      owner.write(fingerprint.getBytes(US_ASCII));
    }
  }

  private boolean lock() throws IOException {
    try {
      return owner.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    }
  }

  /** Removes the summary and the report, which more rows are about to make untrue. */
  void withdrawVerdict() {
    OutputFolder.claim(folder, List.of(SUMMARY, REPORT));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    try {
      owner.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
