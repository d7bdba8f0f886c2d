package isobench.bench.study.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.cli.Cli;
import isobench.control.Shared;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds bench/examples/own-controller into a jar, and flies it in every way that a user can. */
class OwnControllerTest {
  private static final String PARAMETERS = "--set=controller.parameters={kp: 6, kd: 10, clip: 0.5}";

  /** Its output does not depend on the length of the flight, and a short one is quick over UDP. */
  private static final List<String> BRIEF = List.of("--set=duration=20", "--set=require=null");

  @TempDir private static Path folder;
  private static Path jar;
  private static Path scenario;
  private static Path inProcess;

  @BeforeAll
  static void build() throws IOException {
    Path example = Shared.root().resolve("bench/examples/own-controller");
    Path classes = folder.resolve("target/classes");
    jar = folder.resolve("target/clipped-pd.jar");
    scenario = Files.copy(example.resolve("scenario.yaml"), folder.resolve("scenario.yaml"));
    Path source = example.resolve("src/example/ClippedPd.java");
    String classPath = System.getProperty("java.class.path");
    tool("javac", "-encoding", "UTF-8", "-proc:none", "-cp", classPath, "-d", classes, source);
    tool("jar", "cf", jar, "-C", classes, ".", "-C", example.resolve("src"), "META-INF");
    inProcess = briefTrace(scenario);
  }

  private static void tool(String name, Object... args) {
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  private static Path briefTrace(Object... args) throws IOException {
    Path out = Files.createTempDirectory(folder, "run");
    List<Object> words = new ArrayList<>(List.of("run", "--out", out));
    words.addAll(List.of(args));
    words.addAll(BRIEF);
    Cli run = Cli.run(words.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return out.resolve("trace.csv");
  }

  @Test
  void itsScenarioPassesWithTheOffsetThatOnlyThisLawHas() {
    Cli run = Cli.run("run", scenario, "--json", "--out", folder.resolve("whole"));
    assertThat(run.status()).as(run.err()).isZero();
    // With no integral, kp·ε must supply the orbit's turn rate: 0.5/(6·4.0649).
    assertThat(run.json().at("/tracking/max_abs_error").asDouble()).isCloseTo(0.0205, within(1e-5));
  }

  @Test
  void theCommandLineCanNameTheJarAndTheClass() throws IOException {
    assertThat(briefTrace("circle", "--jar", jar, PARAMETERS)).hasSameBinaryContentAs(inProcess);
    assertThat(briefTrace("circle", "--jar", jar, "--class=example.ClippedPd$Factory", PARAMETERS))
        .hasSameBinaryContentAs(inProcess);
    assertThat(Files.mismatch(briefTrace("circle"), inProcess)).isPositive();
  }

  @Test
  void itFliesInAChildProcess() throws IOException {
    assertThat(briefTrace(scenario, "--controller=spawn")).hasSameBinaryContentAs(inProcess);
  }

  @Test
  void itFliesBehindTheControllerCommand() throws IOException {
    Process server = Cli.process("controller", "--listen=127.0.0.1:0", "--jar", jar).start();
    try (BufferedReader out = server.inputReader(UTF_8)) {
      String port = out.readLine().replaceAll(".*:", "");
      assertThat(briefTrace("circle", PARAMETERS, "--controller=udp://127.0.0.1:" + port))
          .hasSameBinaryContentAs(inProcess);
    } finally {
      server.destroyForcibly();
    }
  }

  @Test
  void itsRefusalReachesTheUser() {
    Cli run = Cli.run("run", "circle", "--jar", jar, "--out", folder.resolve("refused"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .contains("ClippedPd needs controller.parameters.kp")
        .doesNotContain("\tat ");
  }
}
