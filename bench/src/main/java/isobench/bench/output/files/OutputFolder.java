package isobench.bench.output.files;

import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A folder of results. It lists the files that the bench wrote, and the bench replaces or removes
 * no others.
 */
public final class OutputFolder {
  private static final String LIST = ".isobench-files";
  private static final int LONGEST_NAME = 80;

  private final Path folder;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Where results go unless the user says: out/NAME, in letters that any file system takes. */
  public static Path defaultFor(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_.-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
    return Path.of(
        "out", safe.isEmpty() ? "run" : safe.substring(0, Math.min(safe.length(), LONGEST_NAME)));
  }

  /**
   * Makes the folder ready for files of these names. Earlier results under them are removed, so
   * that none is mistaken for this run's. A user's own file under one of them is bad input.
   */
  public static OutputFolder claim(Path folder, List<String> names) {
    try {
      make(folder);
      Path list = folder.resolve(LIST);
      Set<String> ours = new TreeSet<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
      for (String name : names) {
        Path file = folder.resolve(name);
        if (!ours.contains(name) && Files.isRegularFile(file) && Files.size(file) > 0) {
          throw new BadInput(
              file
                  + ": isobench did not write this file, and will not replace it; move it, or choose another --out");
        }
      }
      for (String name : names) {
        if (!ours.add(name) && Files.isRegularFile(folder.resolve(name))) {
          Files.delete(folder.resolve(name));
        }
      }
      Files.write(list, ours);
      return new OutputFolder(folder);
    } catch (IOException failure) {
      throw new BadInput(
          folder + ": cannot be the output folder: " + Words.cause(failure), failure);
    }
  }

  /** The path of a file that was claimed. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /**
   * Makes a folder if need be. Early updates of JDK 17 take a link to one for a file in the way.
   */
  public static void make(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
