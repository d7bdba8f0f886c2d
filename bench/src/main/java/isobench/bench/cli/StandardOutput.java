package isobench.bench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's results go. It remembers why a write failed, which {@code System.out} does not,
 * and a user's controller cannot write to it.
 */
final class StandardOutput extends OutputStream {
  private static final int OUT = 1;
  private static final int ERR = 2;

  interface Descriptors extends Library {
    int dup(int descriptor) throws LastErrorException;

    int dup2(int from, int to) throws LastErrorException;

    NativeLong write(int descriptor, byte[] bytes, NativeLong count) throws LastErrorException;
  }

  private static PrintStream stream = System.out;
  private static @Nullable StandardOutput ofProcess;

  private final OutputStream direct = new FileOutputStream(FileDescriptor.out);
  private @Nullable Descriptors system;
  private int moved;
  private @Nullable String failure;

  private StandardOutput() {}

  /** Takes over the process's own descriptor, for a program that owns its process. */
  static synchronized void install() {
    ofProcess = new StandardOutput();
    System.setOut(new PrintStream(ofProcess, true, UTF_8));
  }

  /** A command begins, whose results go to what is {@code System.out} at this moment. */
  static synchronized void begin() {
    stream = System.out;
  }

  static synchronized PrintStream stream() {
    return stream;
  }

  /** Sends all other output to standard error, that of native code included. */
  static synchronized void reserve() {
    if (ofProcess != null) {
      System.setOut(
          new PrintStream(
              new FileOutputStream(FileDescriptor.err) {
                @Override
                public void close() {
                  // The bench still needs it.
                }
              },
              true,
              UTF_8));
      ofProcess.moveAside();
    }
  }

  /** Why some of the results could not be written, if so. */
  static synchronized Optional<String> failure() {
    String cause = ofProcess == null ? null : ofProcess.failure;
    return stream.checkError()
        ? Optional.of(Objects.requireNonNullElse(cause, "it is closed"))
        : Optional.empty();
  }

  private void moveAside() {
    if (system == null) {
      try {
        Descriptors calls = Native.load("c", Descriptors.class);
        moved = calls.dup(OUT);
        calls.dup2(ERR, OUT);
        system = calls;
      } catch (LastErrorException | LinkageError unavailable) {
        // Then only what goes through System.out is kept apart.
      }
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (system == null) {
        direct.write(bytes, offset, length);
        return;
      }
      for (int done = 0; done < length; ) {
        byte[] rest = Arrays.copyOfRange(bytes, offset + done, offset + length);
        done += system.write(moved, rest, new NativeLong(rest.length)).intValue();
      }
    } catch (IOException | LastErrorException e) {
      failure = e.getMessage();
      throw new IOException(e);
    }
  }
}
