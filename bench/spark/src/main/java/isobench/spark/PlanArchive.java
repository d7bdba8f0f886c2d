package isobench.spark;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.campaign.Plan;
import isobench.maps.format.Sidecars;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Takes a plan's maps and jars to the workers. Spark puts the files that it sends into one folder,
 * where two of one name would collide, so they travel in an archive with a folder for each.
 */
final class PlanArchive {
  private static final String NAME = "isobench-archive";

  private PlanArchive() {}

  /** Sends the files, and gives the plan with their paths in the archive. */
  static Plan send(Plan plan, JavaSparkContext spark) {
    List<Path> files = plan.files();
    if (files.isEmpty()) {
      return plan;
    }
    try {
      Path archive = Files.createTempFile(NAME, ".zip");
      // A worker that joins late fetches it then.
      archive.toFile().deleteOnExit();
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
        zip.setLevel(Deflater.BEST_SPEED);
        for (int folder = 0; folder < files.size(); folder++) {
          for (Path file : Sidecars.with(files.get(folder))) {
            pack(file, folder + "/" + file.getFileName(), zip);
          }
        }
      }
      spark.sc().addArchive(archive.toUri() + "#" + NAME);
    } catch (IOException failure) {
      throw new RunBroke(
          "cannot pack " + files + " for the workers: " + Words.cause(failure), failure);
    }
    return plan.moved(file -> Path.of(files.indexOf(file) + "/" + file.getFileName()));
  }

  /** A controller's "jar" may be a folder of classes. */
  private static void pack(Path fileOrFolder, String name, ZipOutputStream zip) throws IOException {
    try (Stream<Path> tree = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(
            new ZipEntry(Path.of(name).resolve(fileOrFolder.relativize(file)).toString()));
        Files.copy(file, zip);
      }
    }
  }

  /** On a worker, the plan that was sent, with the paths of its own copies. */
  static Plan received(Plan sent) {
    return sent.moved(Path.of(SparkFiles.get(NAME)).toAbsolutePath().normalize()::resolve);
  }
}
