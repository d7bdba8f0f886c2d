package isobench.bench.output.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.bench.flight.loop.RunBroke;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A folder of results, with one writer at a time. It lists the files that the bench wrote, and the
 * bench replaces or removes no others.
 */
public final class OutputFolder implements AutoCloseable {
  /** Its lock is the folder's, and ends with the process, killed or not. */
  private static final String LIST = ".isobench-files";

  private static final int LONGEST_NAME = 80;

  /** A process loses its lock when it closes the file by any handle, so it must open only one. */
  private static final Set<Path> TAKEN_HERE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path real;
  private final RandomAccessFile list;
  private final @Nullable Object identity;

  private OutputFolder(Path folder, Path real) throws IOException {
    this.folder = folder;
    this.real = real;
    list = new RandomAccessFile(folder.resolve(LIST).toFile(), "rw");
    identity = identity();
  }

  /** Where results go unless the user says: out/NAME, in letters that any file system takes. */
  public static Path defaultFor(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_.-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
    return Path.of(
        "out", safe.isEmpty() ? "run" : safe.substring(0, Math.min(safe.length(), LONGEST_NAME)));
  }

  /** Takes a folder until closed. One that another writer has is bad input. */
  public static OutputFolder take(Path folder) {
    try {
      make(folder);
      Path real = folder.toRealPath();
      if (TAKEN_HERE.add(real)) {
        OutputFolder taken;
        try {
          taken = new OutputFolder(folder, real);
        } catch (IOException failure) {
          TAKEN_HERE.remove(real);
          throw failure;
        }
        if (taken.lock()) {
          return taken;
        }
        taken.close();
      }
    } catch (IOException failure) {
      throw OutputFile.refusal(folder, failure);
    }
    throw new BadInput(folder + ": another run or campaign is writing here; choose another --out");
  }

  /** Takes a folder, and {@linkplain #clear clears} it for files of these names. */
  public static OutputFolder claim(Path folder, List<String> names) {
    OutputFolder taken = take(folder);
    try {
      taken.clear(names);
      return taken;
    } catch (RuntimeException refused) {
      taken.close();
      throw refused;
    }
  }

  private boolean lock() {
    try {
      return list.getChannel().tryLock() != null;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  /**
   * Makes the folder ready for files of these names. Earlier results under them are removed, so
   * that none is mistaken for this run's. A user's own file under one of them is bad input.
   */
  public void clear(List<String> names) {
    try {
      String text = listed();
      List<String> ours = text.lines().toList();
      for (String name : names) {
        Path file = file(name);
        if (!ours.contains(name) && Files.isRegularFile(file) && Files.size(file) > 0) {
          throw new BadInput(
              file
                  + ": isobench did not write this file, and will not replace it; move it, or choose another --out");
        }
      }
      var added = new StringBuilder(text.isEmpty() || text.endsWith("\n") ? "" : "\n");
      for (String name : names) {
        if (!ours.contains(name)) {
          added.append(name).append('\n');
        } else if (Files.isRegularFile(file(name))) {
          Files.delete(file(name));
        }
      }
      list.write(added.toString().getBytes(UTF_8));
    } catch (IOException failure) {
      throw OutputFile.broke(folder, failure);
    }
  }

  /** Removes every earlier result, whatever its name. */
  public void clearAll() {
    try {
      // The list is only a text file, and must not lead out of the folder.
      clear(listed().lines().filter(name -> name.matches("[\\w.-]+")).toList());
    } catch (IOException failure) {
      throw OutputFile.broke(folder, failure);
    }
  }

  private String listed() throws IOException {
    byte[] listed = new byte[Math.toIntExact(list.length())];
    list.seek(0);
    list.readFully(listed);
    return new String(listed, UTF_8);
  }

  /** The path of a file, while the folder is still the one that was taken. */
  public Path file(String name) {
    if (!Objects.equals(identity, identity())) {
      throw new RunBroke(
          RunBroke.Kind.BENCH,
          folder + ": it was moved or removed while results were being written there");
    }
    return folder.resolve(name);
  }

  private @Nullable Object identity() {
    try {
      return Files.readAttributes(folder.resolve(LIST), BasicFileAttributes.class).fileKey();
    } catch (IOException gone) {
      return null;
    }
  }

  /**
   * Makes a folder if need be. Early updates of JDK 17 take a link to one for a file in the way.
   */
  public static void make(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  @Override
  public void close() {
    try {
      list.close();
    } catch (IOException failure) {
      throw OutputFile.broke(folder, failure);
    } finally {
      TAKEN_HERE.remove(real);
    }
  }
}
