package isobench.bench.flight.ardupilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.text.Resources;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The programs that these tests fly, and what they share. */
final class Autopilots {
  private static final String VARIABLE = "ISOBENCH_ARDUPLANE";

  private Autopilots() {}

  /** A copy of the scripted stand-in, which is not ArduPlane. */
  static Path standIn(Path folder) throws IOException {
    Shared.tool("python3");
    Path script = folder.resolve("stand in");
    Files.write(script, Resources.bytes("/isobench/ardupilot/stand-in.py"));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  /** The real one, which cannot be part of the project. */
  static Path real() {
    String path = System.getenv().getOrDefault(VARIABLE, "");
    assumeTrue(!path.isEmpty(), VARIABLE + " names no ArduPlane SITL program");
    return Path.of(path);
  }

  /** Runs a scenario into a folder. Each change is a --set, unless it is an option itself. */
  static Cli run(String scenario, Path binary, Path out, String... changes) {
    List<Object> line = new ArrayList<>(List.of("run", scenario, "--json", "--out", out));
    line.addAll(List.of("--autopilot", binary));
    Stream.of(changes).map(it -> it.startsWith("--") ? it : "--set=" + it).forEach(line::add);
    return Cli.run(line.toArray());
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
