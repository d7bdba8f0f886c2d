package isobench.bench.flight.connect;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a user's code in the stacks of threads. */
public final class UserFrames {
  private UserFrames() {}

  /**
   * For a shutdown hook: says which code is ending the process, unless a signal or the bench is.
   */
  public static Optional<String> exitCall() {
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      List<StackTraceElement> callers =
          Stream.of(stack)
              .dropWhile(
                  frame ->
                      !(frame.getClassName() + "." + frame.getMethodName())
                          .equals("java.lang.Runtime.exit"))
              .toList();
      // The bench calls it straight from its main method, whose thread runs no user's code.
      if (!callers.isEmpty() && !callers.get(callers.size() - 1).getMethodName().equals("main")) {
        return place(callers).map(frame -> "the controller called System.exit at " + frame);
      }
    }
    return Optional.empty();
  }

  /** The innermost frame that is not the JDK's. */
  static Optional<String> place(List<StackTraceElement> stack) {
    return stack.stream()
        .filter(frame -> frame.getModuleName() == null)
        .findFirst()
        .map(
            frame ->
                "%s.%s (%s:%s)"
                    .formatted(
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber()));
  }
}
