package isobench.bench.flight.connect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.bench.scenario.Where;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.plants.BadInput;
import isobench.wire.Answer;
import isobench.wire.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  private static final String SOURCE =
      """
      import isobench.control.*;
      public class Mine implements ControllerFactory {
        public Controller create(Setup setup) {
          return (sample, command) -> command.setTurnRate(sample.value() / 4);
        }
        public static class Other extends Mine {}
        public static class Fussy extends Mine { public Fussy(int need) {} }
        public static class Broken extends Mine { public Broken() { throw new Error("no file"); } }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws IOException {
    String source = Files.writeString(folder.resolve("Mine.java"), SOURCE).toString();
    String path = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", path, source))
        .isZero();
  }

  @Test
  void aJarsControllerFliesByNameOrAsAServiceInEitherProcess() throws IOException {
    assertThat(turnRate(Where.IN_PROCESS, jar("by name.jar", ""), "Mine")).isEqualTo(0.75);
    assertThat(turnRate(Where.IN_PROCESS, folder, "Mine$Other")).isEqualTo(0.75);
    assertThat(turnRate(Where.SPAWN, jar("a service.jar", "Mine"), null)).isEqualTo(0.75);
  }

  @Test
  void eachMistakeIsNamed() throws IOException {
    Path plain = jar("plain.jar", "");
    assertRefused(folder.resolve("absent.jar"), null, "no such file");
    assertRefused(folder.resolve("Mine.java"), null, "cannot be read as a jar");
    assertRefused(plain, null, "declares no controller");
    assertRefused(jar("two.jar", "Mine\nMine$Other"), null, "name one of [Mine, Mine$Other]");
    assertRefused(jar("typo.jar", "Mien"), null, "Mien");
    assertRefused(plain, "Yours", "no class is named Yours");
    assertRefused(plain, "java.lang.String", "does not implement");
    assertRefused(plain, "Mine$Fussy", "constructor that takes nothing");
    assertRefused(plain, "Mine$Broken", "threw java.lang.Error: no file");
  }

  private static void assertRefused(Path jar, String className, String cause) {
    assertThatThrownBy(() -> Plugins.load(jar, className))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(jar.toString(), cause);
  }

  private static double turnRate(Where where, Path jar, String className) {
    try (Link link = new Connector(Links.to(where, jar, className), null).open(false, false)) {
      link.begin(new Setup(CommandKind.TURN_RATE, 20, 0.5, 1000, new Gains(1, 1, 1, 1)));
      var answer = new Answer();
      link.exchange(new Sample().set(0, 0, 3), answer);
      return answer.command().turnRate();
    }
  }

  private static Path jar(String name, String services) throws IOException {
    Path jar = folder.resolve(name);
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String type : List.of("Mine", "Mine$Other", "Mine$Fussy", "Mine$Broken")) {
        out.putNextEntry(new JarEntry(type + ".class"));
        Files.copy(folder.resolve(type + ".class"), out);
      }
      out.putNextEntry(new JarEntry("META-INF/services/isobench.control.ControllerFactory"));
      out.write(services.getBytes(UTF_8));
    }
    return jar;
  }
}
