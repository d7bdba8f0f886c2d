package isobench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.Setup;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a user's controller does to its process, the run ends with a cause and its record. */
@Timeout(180)
public class UntidyControllerTest {
  private static final int AT_SAMPLE = 50;

  @TempDir Path out;

  /** Flies straight, and misbehaves once. */
  public abstract static class Untidy implements ControllerFactory {
    abstract void misbehave() throws IOException;

    @Override
    public Controller create(Setup setup) {
      return (sample, command) -> {
        try {
          if (sample.seq() == AT_SAMPLE) {
            misbehave();
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      };
    }
  }

  public static final class Noisy extends Untidy {
    public Noisy() {
      System.out.println("listening on nothing");
    }

    @Override
    void misbehave() throws IOException {
      System.out.println("through System.out");
      System.out.close();
      System.in.close();
      // As wrapped C code does, and more than a pipe holds.
      new PrintStream(new FileOutputStream(FileDescriptor.out)).println("native\0".repeat(20_000));
      Thread.currentThread().interrupt();
      Runtime.getRuntime().addShutdownHook(new Thread(new Semaphore(0)::acquireUninterruptibly));
    }
  }

  public static final class Exits extends Untidy {
    @Override
    @SuppressWarnings("SystemExitOutsideMain")
    void misbehave() {
      System.exit(0);
    }
  }

  public static final class Hangs extends Untidy {
    @Override
    void misbehave() {
      new Semaphore(0).acquireUninterruptibly();
    }
  }

  public static final class RunsOutOfMemory extends Untidy {
    @Override
    void misbehave() {
      throw new OutOfMemoryError("its own");
    }
  }

  public static final class GivesNaN implements ControllerFactory {
    @Override
    public Controller create(Setup setup) {
      return (sample, command) -> command.setTurnRate(sample.seq() < AT_SAMPLE ? 0 : Double.NaN);
    }
  }

  /** Both at once, since in-process the bench then waits seconds for the controller's hook. */
  @Test
  void itsOutputGoesToStandardError() throws Exception {
    var spawned = new FutureTask<>(() -> flyNoisily("spawn"));
    new Thread(spawned).start();

    for (Cli run : List.of(flyNoisily("in-process"), spawned.get())) {
      Path summary = out.resolve(run.json().get("controller").asText()).resolve("summary.json");
      assertThat(run.json().get("verdict").asText()).isEqualTo("pass");
      assertThat(run.out()).isEqualTo(Files.readString(summary));
      assertThat(run.err())
          .contains("listening on nothing", "through System.out", "native\0".repeat(20_000));
      assertThat(run.status()).isZero();
    }
  }

  private Cli flyNoisily(String where) throws IOException {
    return Cli.of(Cli.process(arguments(out.resolve(where), Noisy.class, where)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"in-process", "spawn"})
  void anExitIsNamed(String where) throws IOException {
    Object[] words = arguments(out, Exits.class, where);
    // In-process, it would end the tests' own JVM.
    Cli run = where.equals("spawn") ? Cli.run(words) : Cli.of(Cli.process(words));

    assertBroke(run, "called System.exit at " + Exits.class.getName());
  }

  @Test
  void aCallThatNeverReturnsIsNamed() throws IOException {
    assertBroke(
        Cli.run(arguments(out, Hangs.class, "in-process", "link.timeout=1s")),
        "did not return within 1 s (link.timeout), and is at " + Hangs.class.getName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"in-process", "spawn"})
  void anErrorIsNamed(String where) throws IOException {
    assertBroke(
        Cli.run(arguments(out, RunsOutOfMemory.class, where)),
        "threw java.lang.OutOfMemoryError: its own");
  }

  @Test
  void theFirstUnusableCommandIsNamed() {
    assertThat(Cli.run(arguments(out, GivesNaN.class, "in-process")).json().get("notes").toString())
        .contains("the answer to sample 50 at 0.5 s: its turn rate is NaN");
  }

  @Test
  void aSpawnedControllersWrongClassIsBadInput() {
    Cli run = Cli.run(arguments(out, String.class, "spawn"));
    assertThat(run.err()).contains("java.lang.String does not implement");
    assertThat(run.status()).isEqualTo(2);
  }

  private void assertBroke(Cli run, String cause) throws IOException {
    assertThat(run.err()).contains(cause).doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("samples").asInt()).isEqualTo(AT_SAMPLE);
    assertThat(Files.readAllLines(out.resolve("trace.csv"))).hasSize(1 + AT_SAMPLE);
    assertThat(out.resolve("report.html")).content().contains("BROKE");
  }

  private static Object[] arguments(Path folder, Class<?> factory, String where, String... more) {
    Stream<String> usual =
        Stream.of(
            "duration=1",
            "require=",
            "--json",
            "--class=" + factory.getName(),
            "--controller=" + where);
    return Cli.flight(
        "circle", folder, Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }
}
