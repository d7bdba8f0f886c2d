package isobench.bench.flight.ardupilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import isobench.bench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the tests of the real ArduPlane and of its stand-in share. */
final class Autopilots {
  private static final String VARIABLE = "ISOBENCH_ARDUPLANE";

  private Autopilots() {}

  /** The real ArduPlane, which cannot be part of the project. */
  static Path real() {
    String path = System.getenv().getOrDefault(VARIABLE, "");
    assumeTrue(!path.isEmpty(), VARIABLE + " names no ArduPlane SITL program");
    return Path.of(path);
  }

  /** As {@link Cli#fly}, under this program and with its summary as JSON. */
  static Cli run(String scenario, Path binary, Path out, String... changes) {
    Stream<String> usual = Stream.of("--json", "--autopilot=" + binary);
    return Cli.fly(scenario, out, Stream.concat(usual, Stream.of(changes)).toArray(String[]::new));
  }

  /** The change that lays these lines over the bench's parameters. */
  static String parameters(Path folder, String... lines) throws IOException {
    return "plant.autopilot.parameters=" + Files.write(folder.resolve("own.param"), List.of(lines));
  }

  static double figure(Cli run, String name) {
    return run.json().path("tracking").required(name).asDouble();
  }

  static void assertSameTrace(Path one, Path other) {
    assertThat(one.resolve("trace.csv")).hasSameBinaryContentAs(other.resolve("trace.csv"));
  }

  /** Replays a run's folder, which must give the same trace. */
  static Cli assertReplays(Path run) {
    Path again = run.resolveSibling(run.getFileName() + "-again");
    Cli replay = Cli.run("replay", run, "--json", "--out", again);
    assertThat(replay.json().at("/replay/identical").asBoolean()).as(replay.err()).isTrue();
    assertSameTrace(run, again);
    return replay;
  }

  /** One column of a run's trace. */
  static double[] column(Path run, String name) throws IOException {
    List<String> lines = Files.readAllLines(run.resolve("trace.csv"));
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(it -> Double.parseDouble(it.split(",", -1)[index]))
        .toArray();
  }
}
