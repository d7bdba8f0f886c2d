package isobench.bench.flight;

import isobench.bench.flight.loop.RunBroke;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's compilers from starting anything until closed, by a compiler directive. One
 * compilation takes a core for milliseconds, and on two cores that is the controller's.
 */
public final class CompilerHold implements AutoCloseable {
  private static final String NOTHING = "[{match: \"*.*\", Exclude: true}]";
  private static final long LOOK_NS = 10_000_000;

  private static volatile boolean allowed;

  private final boolean possible;
  private boolean held;

  /**
   * For a process that has little to do but its timed flights. A method that is refused stays
   * uncompiled for good, which a campaign, or a host such as a test runner, should not bear.
   */
  public static void allow() {
    allowed = true;
  }

  /** Reaching the compilers loads many classes, which may undo their work, so it is done first. */
  CompilerHold() {
    possible = allowed && command("compilerQueue").isPresent();
  }

  /** Whether this process's compilers can be held. */
  boolean isPossible() {
    return possible;
  }

  /**
   * Waits until the compilers have nothing left to do, but no longer than until {@code untilNs}.
   */
  boolean awaitRest(long untilNs) {
    while (command("compilerQueue").orElse("").contains("::")) {
      RunBroke.ifInterrupted();
      if (System.nanoTime() - untilNs > 0) {
        return false;
      }
      LockSupport.parkNanos(LOOK_NS);
    }
    return true;
  }

  void begin() {
    held = addDirective();
  }

  boolean isHeld() {
    return held;
  }

  private static boolean addDirective() {
    try {
      Path file = Files.createTempFile("isobench", ".json");
      try {
        Files.writeString(file, NOTHING);
        return command("compilerDirectivesAdd", "\"" + file + "\"")
            .orElse("")
            .contains("directives added");
      } finally {
        Files.delete(file);
      }
    } catch (IOException noTemporaryFolder) {
      return false;
    }
  }

  /** What jcmd would print; empty on a JVM that has no such command. */
  private static Optional<String> command(String name, String... arguments) {
    boolean bare = arguments.length == 0;
    try {
      return Optional.of(
          String.valueOf(
              ManagementFactory.getPlatformMBeanServer()
                  .invoke(
                      new ObjectName("com.sun.management:type=DiagnosticCommand"),
                      name,
                      bare ? new Object[0] : new Object[] {arguments},
                      bare ? new String[0] : new String[] {String[].class.getName()})));
    } catch (JMException | RuntimeException absent) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    if (held) {
      held = false;
      var unused = command("compilerDirectivesRemove");
    }
  }
}
