package isobench.bench.flight;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.scenario.Scenario;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoresTest {
  @ParameterizedTest
  @CsvSource({
    "realtime, spin, spawn, 1kHz, 2, hybrid",
    "realtime, spin, spawn, 1kHz, 3,",
    "realtime, spin, in-process, 1kHz, 2,",
    "realtime, spin, spawn, 100Hz, 1, sleep",
    "realtime, hybrid, spawn, 1kHz, 2,",
    "realtime, hybrid, spawn, 1kHz, 1, sleep",
    "realtime, hybrid, spawn, 100Hz, 1,",
    "lockstep-timed, spin, spawn, 1kHz, 2, hybrid",
    "lockstep-timed, hybrid, spawn, 1kHz, 1,"
  })
  void tooFewCoresAreNamedWithAWayOfWaitingThatFitsThem(
      String clock, String wait, String where, String rate, int cores, String advised) {
    Function<String, Optional<String>> shortage =
        waiting ->
            Cores.shortage(
                Scenario.load(
                    "circle",
                    "clock=" + clock,
                    "realtime.wait=" + waiting,
                    "controller.where=" + where,
                    "sensor.rate=" + rate),
                cores);
    if (advised == null) {
      assertThat(shortage.apply(wait)).isEmpty();
    } else {
      assertThat(shortage.apply(wait).orElseThrow()).endsWith("--set realtime.wait=" + advised);
      assertThat(shortage.apply(advised)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"spin, 2, false", "spin, 3, true", "hybrid, 1, true"})
  void theFloorIsNotFlownBesideEndsThatSpinOnTooFewCores(String wait, int cores, boolean flown) {
    Scenario scenario =
        Scenario.load("crazyflie-realtime", "controller.where=spawn", "realtime.wait=" + wait);
    assertThat(Cores.leaveRoomForEcho(scenario, cores)).isEqualTo(flown);
  }
}
