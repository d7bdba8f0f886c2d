package isobench.bench.scenario.text;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.plants.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0.12345,0.123",
    "999.9,1000",
    "137280.4,137280",
    "1.2e-6,1.2e-6",
    "-3.456e-5,-3.46e-5",
    "2e12,2e12"
  })
  void numbersAreShort(double value, String expected) {
    assertThat(Words.number(value)).isEqualTo(expected);
  }

  @Test
  void quantitiesTakeTheUnitThatSuitsThem() {
    assertThat(Words.quantity(0.0041, Dimension.TIME)).isEqualTo("4.1 ms");
    assertThat(Words.quantity(Math.PI / 12, Dimension.ANGLE)).isEqualTo("15 deg");
  }

  @Test
  void usersTextStaysTextInAShellAndOnATerminal() {
    assertThat(Words.shellWord("link.delay=50ms")).isEqualTo("link.delay=50ms");
    assertThat(Words.shellWord("it's $HOME")).isEqualTo("'it'\\''s $HOME'");
    assertThat(Words.printable("a\033[2Jb")).isEqualTo("a [2Jb");
  }
}
