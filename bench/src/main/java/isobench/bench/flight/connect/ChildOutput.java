package isobench.bench.flight.connect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * A spawned controller's standard output. The server's reports to its parent are taken out of it,
 * and all else goes on to standard error, so that the pipe never fills.
 */
final class ChildOutput {
  enum Report {
    LISTENING,
    /** The jar or the class is wrong. */
    BAD_INPUT,
    ENDING
  }

  /** A report is a zero, this, its kind, a space, its text and a zero, all in one write. */
  private static final String MARK = "\0isobench:";

  private static final int LONGEST_REPORT = 1000; // characters, within what a pipe writes at once

  /** A process that the controller started may hold the pipe open for ever. */
  private static final long LAST_WORDS_MS = 500;

  private final Map<String, String> reports = new ConcurrentHashMap<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  ChildOutput(InputStream pipe) {
    Thread copier = new Thread(() -> copy(pipe), "isobench-child-output");
    copier.setDaemon(true);
    copier.start();
  }

  /** For the child. */
  static void report(PrintStream parent, Report kind, String text) {
    String cut = text.substring(0, Math.min(text.length(), LONGEST_REPORT));
    parent.writeBytes((MARK + kind + " " + cut + "\0").getBytes(UTF_8));
    parent.flush();
  }

  Optional<String> reported(Report kind) {
    return Optional.ofNullable(reports.get(kind.name()));
  }

  /** Waits until what a child that has ended wrote is passed on. */
  void awaitEnd() {
    ended.completeOnTimeout(false, LAST_WORDS_MS, TimeUnit.MILLISECONDS).join();
  }

  private void copy(InputStream pipe) {
    byte[] chunk = new byte[8192];
    var held = new ByteArrayOutputStream(); // what may be the start of a report
    try (pipe) {
      for (int length; (length = pipe.read(chunk)) > 0; ) {
        int passed = 0;
        for (int i = 0; i < length; i++) {
          if (held.size() > 0 || chunk[i] == 0) {
            System.err.write(chunk, passed, i - passed);
            passed = i + 1;
            hold(held, chunk[i]);
          }
        }
        System.err.write(chunk, passed, length - passed);
      }
    } catch (IOException closed) {
      // As good as the end.
    }
    ended.complete(true);
  }

  private void hold(ByteArrayOutputStream held, byte next) {
    if (held.size() >= MARK.length() && next == 0) {
      String[] words = held.toString(UTF_8).substring(MARK.length()).split(" ", 2);
      reports.put(words[0], words[words.length - 1]);
      held.reset();
      return;
    } else if (held.size() < MARK.length() && next != MARK.charAt(held.size())) {
      System.err.writeBytes(held.toByteArray());
      held.reset();
      if (next != 0) {
        System.err.write(next);
        return;
      }
    }
    held.write(next);
  }
}
