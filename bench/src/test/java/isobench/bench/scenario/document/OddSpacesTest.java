package isobench.bench.scenario.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.bench.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tilde stands for the no-break space, and a semicolon for a line's end. */
class OddSpacesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "extends:~circle | 1",
        "duration:~300;extends: circle | 1",
        "extends: circle;plant:;~~speed: 1 | 3",
        "extends: circle;plant:;  speed:~1 | 3",
        "extends: circle;plant: {speed: 1,~type: dubins} | 2",
        "extends: circle;plant:;  type: dubins~ | 3",
        "extends: circle;~;duration: 1 | 2",
        "extends: circle;duration~: 1 | 2",
        "extends: circle;duration: 1~# s | 2"
      })
  void oneThatMisleadsYamlIsNamedWithItsLine(String text, int line) throws IOException {
    String file = saved(text);
    assertThatThrownBy(() -> Scenario.load(file))
        .hasMessageStartingWith(file + ":" + line + ": ")
        .hasMessageContaining("no-break space (U+00A0)");
  }

  @Test
  void oneInANameOrACommentIsText() throws IOException {
    assertThat(Scenario.load(saved("extends: circle # a~remark;name: essai~1")).name())
        .isEqualTo("essai\u00a01");
  }

  private String saved(String text) throws IOException {
    return Files.writeString(
            folder.resolve("a.yaml"), text.replace('~', '\u00a0').replace(';', '\n'))
        .toString();
  }
}
