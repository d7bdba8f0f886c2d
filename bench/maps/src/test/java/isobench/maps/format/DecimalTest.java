package isobench.maps.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  @Test
  void givesTheSameBitsAsTheJdk() {
    var random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double number = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      String format = "%." + random.nextInt(20) + (random.nextBoolean() ? "e" : "f");
      String text = String.format(Locale.ROOT, format, number);
      assertThat(Decimal.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @Test
  void readsFortransFormsAndDecimalCommas() {
    assertThat(Decimal.parse("1.5D+002")).isEqualTo(150);
    assertThat(Decimal.parse(",500E+02", ',')).isEqualTo(50);
    assertThat(Decimal.parse("-99999.")).isEqualTo(-99999);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "1e", "1e+", "e5", "1.2.3", "1,5", "0x10", "1f", "1d", "NaN", "1 2"})
  void anythingElseIsNotANumber(String text) {
    assertThat(Decimal.parse(text)).isNaN();
  }
}
