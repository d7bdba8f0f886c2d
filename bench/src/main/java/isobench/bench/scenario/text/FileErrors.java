package isobench.bench.scenario.text;

import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** What a user is told of a file that cannot be used. */
public final class FileErrors {
  private FileErrors() {}

  /** For a file or folder that could not be read. */
  public static BadInput unreadable(Path file, IOException failure) {
    return new BadInput(file + ": cannot be read: " + Words.cause(failure), failure);
  }

  /** The message for a file that could not be written, which is bad input only before a flight. */
  public static String unwritable(Path file, IOException failure) {
    return file + ": cannot be written: " + Words.cause(failure);
  }

  /** The message for text that this system does not take as a path. */
  public static String noPath(String text, InvalidPathException invalid) {
    return Words.quoted(text) + " is not a path here: " + invalid.getReason();
  }
}
