package isobench.wire;

import com.fazecast.jSerialComm.SerialPort;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Loads jSerialComm's native part from folders that only this user can enter. Left to itself, the
 * library unpacks into a shared folder that anyone may write, and deletes under it, following
 * links. It takes its folders from two properties, once, as its class starts.
 */
final class SerialLibrary {
  private static final String TEMPORARY = "java.io.tmpdir";

  /** Its second choice, for where the temporary folder is full or may hold no programs. */
  private static final String HOME = "user.home";

  private static boolean loaded;

  private SerialLibrary() {}

  /** Loads it once, or throws a {@link LinkFailure} that says why it cannot. */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    String temporary = System.getProperty(TEMPORARY);
    String home = System.getProperty(HOME);
    String failure = "the serial library cannot unpack itself in " + temporary + " or " + home;
    List<Path> folders =
        Stream.of(temporary, home).flatMap(SerialLibrary::privateFolderIn).toList();
    if (folders.isEmpty()) {
      throw new LinkFailure(failure + ": neither can be written; name a folder in TMPDIR");
    }
    PrintStream err = System.err;
    var stackTraces = new ByteArrayOutputStream();
    try {
      System.setProperty(TEMPORARY, folders.get(0).toString());
      System.setProperty(HOME, folders.get(folders.size() - 1).toString());
      System.setErr(new PrintStream(stackTraces, true, StandardCharsets.UTF_8));
      SerialPort.getVersion();
      loaded = true;
    } catch (LinkageError e) {
      String cause =
          stackTraces
              .toString(StandardCharsets.UTF_8)
              .lines()
              .findFirst()
              .map(line -> line.replaceFirst("^\\S+: ", ""))
              .orElse("its native part does not load from there");
      throw new LinkFailure(failure + ": " + cause + "; name another folder in TMPDIR", e);
    } finally {
      System.setErr(err);
      System.setProperty(TEMPORARY, temporary);
      System.setProperty(HOME, home);
      folders.forEach(folder -> remove(folder.toFile()));
    }
  }

  private static Stream<Path> privateFolderIn(String parent) {
    try {
      return Stream.of(Files.createTempDirectory(Path.of(parent), ".isobench-serial"));
    } catch (IOException unwritable) {
      return Stream.empty();
    }
  }

  /** A loaded library stays loaded. Windows will not remove one, and there it is left. */
  private static void remove(File file) {
    for (File inside : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      remove(inside);
    }
    var unused = file.delete();
  }
}
