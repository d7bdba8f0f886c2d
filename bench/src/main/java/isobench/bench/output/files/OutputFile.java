package isobench.bench.output.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.text.FileErrors;
import isobench.plants.BadInput;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** A buffered file whose failures, such as a full disk, break the run with its name and cause. */
public final class OutputFile extends OutputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path file;
  private final OutputStream out;

  /** Creates or empties the file. */
  public OutputFile(Path file) {
    this.file = file;
    try {
      // A stream and not a channel, which an interrupt would close with the record unfinished.
      out = new BufferedOutputStream(new FileOutputStream(file.toFile()), BUFFER_BYTES);
    } catch (IOException failure) {
      throw broke(file, failure);
    }
  }

  private OutputFile(Path name, OutputStream sink) {
    file = name;
    out = new BufferedOutputStream(sink, BUFFER_BYTES);
  }

  /** One that throws everything away, for a warm-up. */
  public static OutputFile discarding() {
    return new OutputFile(Path.of(""), OutputStream.nullOutputStream());
  }

  /** Makes a file's folder, so that a path that cannot work is refused before any flight. */
  public static void prepare(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInput(file + ": is a folder; name the file to write");
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      OutputFolder.make(folder);
      if (!Files.isWritable(Files.exists(file) ? file : folder)) {
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException failure) {
      throw refusal(file, failure);
    }
  }

  /** A path that leads through a file is the user's slip. Any other failure is the machine's. */
  static RuntimeException refusal(Path path, IOException failure) {
    Path nearest = path.toAbsolutePath();
    while (nearest != null && !Files.exists(nearest)) {
      nearest = nearest.getParent();
    }
    boolean slip =
        failure instanceof FileAlreadyExistsException
            || (nearest != null
                && !nearest.equals(path.toAbsolutePath())
                && !Files.isDirectory(nearest));
    return slip
        ? new BadInput(FileErrors.unwritable(path, failure), failure)
        : broke(path, failure);
  }

  /**
   * Replaces a file of UTF-8 text in one step, so that a failure leaves the old one, and two
   * writers never mix. A link, a device or a file in a closed folder is written in place.
   */
  public static void replace(Path file, String text) {
    Path draft = file.resolveSibling(".isobench-" + UUID.randomUUID() + ".new");
    boolean plain =
        Files.notExists(file, NOFOLLOW_LINKS) || Files.isRegularFile(file, NOFOLLOW_LINKS);
    if (!plain || !Files.isWritable(file.toAbsolutePath().resolveSibling(""))) {
      write(file, text);
      return;
    }
    try {
      try {
        if (Files.exists(file)) {
          Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
        }
        try (OutputStream out = new FileOutputStream(draft.toFile())) {
          out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw broke(file, failure);
    }
  }

  /** Writes a whole file of UTF-8 text. */
  public static void write(Path file, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (OutputFile out = new OutputFile(file)) {
      out.write(bytes, 0, bytes.length);
    }
  }

  public Path path() {
    return file;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException failure) {
      throw broke(file, failure);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException failure) {
      throw broke(file, failure);
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException failure) {
      throw broke(file, failure);
    }
  }

  /** The failure of a run's file, however it was being written. */
  public static RunBroke broke(Path file, IOException failure) {
    return new RunBroke(FileErrors.unwritable(file, failure), failure);
  }
}
