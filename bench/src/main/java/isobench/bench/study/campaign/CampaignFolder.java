package isobench.bench.study.campaign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.text.FileErrors;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A campaign's folder. It knows whose rows it holds, and takes one writer at a time. */
final class CampaignFolder implements AutoCloseable {
  static final String ROWS = "runs.csv";
  static final String SUMMARY = "summary.json";
  static final String REPORT = "report.html";

  /**
   * Holds the fingerprint of the rows' plan, and on a second line the release that stands by them.
   */
  private static final String OWNER = ".isobench-campaign";

  /** The rows that were flown again to review another release's, as far as that has got. */
  static final String REVIEWED = ".runs-" + Version.CURRENT + ".csv";

  private static final int FINGERPRINT_BYTES = 64;
  private static final int OWNER_BYTES = 256;
  private static final Pattern RELEASE = Pattern.compile("[\\w.+-]+");

  private final Path folder;
  private final OutputFolder held;
  private final RandomAccessFile owner;

  private final String fingerprint;
  private String release = Version.CURRENT;

  private CampaignFolder(Path folder, Plan plan) throws IOException {
    this.folder = folder;
    fingerprint = plan.fingerprint();
    held = OutputFolder.take(folder);
    try {
      owner = new RandomAccessFile(folder.resolve(OWNER).toFile(), "rw");
    } catch (IOException failure) {
      held.close();
      throw failure;
    }
  }

  /**
   * Takes the folder for a plan.
   *
   * @param restart whether to discard the rows that are there, whichever campaign's they are
   */
  static CampaignFolder open(Path folder, Plan plan, boolean restart) {
    try {
      CampaignFolder opened = new CampaignFolder(folder, plan);
      try {
        opened.take(plan, restart);
      } catch (IOException | RuntimeException refused) {
        opened.close();
        throw refused;
      }
      return opened;
    } catch (IOException failure) {
      throw OutputFile.broke(folder, failure);
    }
  }

  /** Refuses a folder that holds the rows of another plan. */
  static void requireNoOther(Path folder, Plan plan) {
    if (Files.isRegularFile(folder.resolve(OWNER))) {
      try (RandomAccessFile owner = new RandomAccessFile(folder.resolve(OWNER).toFile(), "r")) {
        releaseOfRows(folder, ownerOf(owner), plan, "undo the change");
      } catch (IOException failure) {
        throw FileErrors.unreadable(folder, failure);
      }
    }
  }

  /** Empty if the folder has no campaign's rows. Those of another plan are refused. */
  private static Optional<String> releaseOfRows(
      Path folder, String owner, Plan plan, String remedy) {
    if (owner.isEmpty() || !Files.exists(folder.resolve(ROWS))) {
      return Optional.empty();
    } else if (owner.startsWith(plan.fingerprint())) {
      String release = owner.substring(FINGERPRINT_BYTES).strip();
      return Optional.of(RELEASE.matcher(release).matches() ? release : "unknown");
    } else if (owner.startsWith(plan.firstFingerprint())) {
      return Optional.of(Version.FIRST);
    }
    throw new BadInput(
        folder.resolve(ROWS)
            + ": these rows are of a different campaign: its seed, varied keys, scenario, map"
            + " or controller differs; choose another --out, or "
            + remedy);
  }

  private static String ownerOf(RandomAccessFile owner) throws IOException {
    byte[] bytes = new byte[OWNER_BYTES];
    return new String(bytes, 0, Math.max(0, owner.read(bytes)), US_ASCII);
  }

  private void take(Plan plan, boolean restart) throws IOException {
    Optional<String> found =
        restart
            ? Optional.empty()
            : releaseOfRows(folder, ownerOf(owner), plan, "discard them with --restart");
    if (found.isPresent()) {
      release = found.get();
    } else {
      // The old rows go first, so that a kill never leaves them under the new fingerprint.
      held.clear(List.of(ROWS, SUMMARY, REPORT));
      adoptRows();
    }
  }

  /** The release whose verdicts the rows hold. */
  String release() {
    return release;
  }

  /** Records that this release stands by the rows, which ends any review of them. */
  void adoptRows() throws IOException {
    Files.deleteIfExists(file(REVIEWED));
    owner.seek(0);
    owner.write((fingerprint + "\n" + Version.CURRENT + "\n").getBytes(US_ASCII));
    owner.setLength(owner.getFilePointer());
    release = Version.CURRENT;
  }

  /** Puts the reviewed rows in place of the stored ones, and gives the name of a copy of those. */
  String replaceRows() throws IOException {
    String copy = "runs-" + release + ".csv";
    held.clear(List.of(copy));
    Files.copy(file(ROWS), file(copy));
    withdrawVerdict(); // so that a kill never leaves an old pass beside rows that fail
    Files.move(file(REVIEWED), file(ROWS), StandardCopyOption.ATOMIC_MOVE);
    return copy;
  }

  /** Removes the summary and the report, which more rows are about to make untrue. */
  void withdrawVerdict() {
    held.clear(List.of(SUMMARY, REPORT));
  }

  Path file(String name) {
    return held.file(name);
  }

  @Override
  public void close() {
    try (held) {
      owner.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
