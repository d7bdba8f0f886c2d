package isobench.plants;

import org.jspecify.annotations.Nullable;

/** A user's file or argument is wrong. The message names the file, the place and the cause. */
public class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
