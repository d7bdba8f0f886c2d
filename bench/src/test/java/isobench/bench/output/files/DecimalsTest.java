package isobench.bench.output.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  private static String text(double value) {
    byte[] bytes = new byte[Decimals.LONGEST];
    return new String(bytes, 0, Decimals.write(value, bytes, 0), US_ASCII);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "-0.0,0",
    "1,1",
    "100,100",
    "-2.5,-2.5",
    "0.01,0.01",
    "0.30000000000000004,0.3",
    "0.00001234,0.00001234",
    "2.5e-7,2.5e-7",
    "1e12,1e12",
    "999999999999.9,1e12",
    "3.141592653589793,3.14159265359",
    "5024359.72,5024359.72",
    "-1.5e-120,-1.5e-120",
    "1e308,1e308"
  })
  void writesTheShortestFormOfTwelveDigits(double value, String expected) {
    assertThat(text(value)).isEqualTo(expected);
  }

  @Test
  void everyNumberReadsBackToTwelveDigits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 50_000; i++) {
      double value = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-900, 1000));
      assertThat(Math.abs(Double.parseDouble(text(value)) / value - 1)).isLessThan(5.1e-12);
    }
  }
}
