package isobench.bench.flight.loop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverdueNapTest {
  @ParameterizedTest
  @ValueSource(longs = {30_000, 4_000_000})
  void comesOnceForAnAnswerTwiceAsLateAsUsualAndNeverNearADeadline(long usualNs) {
    var nap = new OverdueNap();
    for (int i = 0; i < 500; i++) {
      nap.answered(i % 50 == 0 ? 100 * usualNs : usualNs);
    }

    assertThat(nap.lengthNs(7, usualNs * 3 / 2, 1_000_000)).isZero();
    assertThat(nap.lengthNs(7, 3 * usualNs, 200_000)).isZero();
    assertThat(nap.lengthNs(7, 3 * usualNs, 1_000_000)).isPositive();
    assertThat(nap.lengthNs(7, 4 * usualNs, 900_000)).isZero();
    assertThat(nap.lengthNs(8, 3 * usualNs, 1_000_000)).isPositive();
  }
}
