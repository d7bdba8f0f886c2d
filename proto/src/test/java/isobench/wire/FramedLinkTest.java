package isobench.wire;

import static isobench.control.CommandKind.ACCELERATION;
import static isobench.control.CommandKind.TURN_RATE;
import static isobench.control.CommandKind.VELOCITY;
import static isobench.wire.Frames.PERIOD_NS;
import static isobench.wire.Frames.commandFrame;
import static isobench.wire.Frames.sample;
import static isobench.wire.Frames.setup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isobench.control.Laws;
import isobench.v1.Frame;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** The plant's side of the protocol, in simulated time. */
class FramedLinkTest {
  private final Answer answer = new Answer();
  private SimulatedWire wire = new SimulatedWire(Frames.COUNTER);
  private Link link = wire.link();

  @Test
  void aFifthOfAllFramesLostChangesNoCommandAndCostsLittleTime() {
    var random = new Random(2);
    wire.loses = () -> random.nextDouble() < 0.2;
    link.begin(setup(TURN_RATE));
    long startNs = wire.nowNs;
    int samples = 10_000;
    for (int seq = 0; seq < samples; seq++) {
      assertThat(turnRateFor(seq)).isEqualTo(seq + 1);
    }
    // An exchange fails with chance 1 − 0.8², so it takes 0.36 / 0.64 resends on average.
    assertThat((double) link.counts().resent() / samples).isCloseTo(0.5625, within(0.03));
    assertThat((wire.nowNs - startNs) / samples).isLessThan(600_000);
    assertThat(link.counts().stale()).isZero();
  }

  @Test
  void theTimerLearnsASlowControllerAndItsRepeatsAreNotStale() {
    wire.roundTripNs = 150_000_000;
    link.begin(setup(TURN_RATE));
    for (int seq = 0; seq < 200; seq++) {
      assertThat(turnRateFor(seq)).isEqualTo(seq + 1);
    }
    assertThat(link.counts().resent()).isBetween(1L, 15L);
    assertThat(link.counts().stale()).isZero();
  }

  @Test
  void thePlantMayStartFirst() {
    long upAtNs = wire.nowNs + 9_000_000_000L;
    wire.loses = () -> wire.nowNs < upAtNs;
    wire.inject(new byte[0]);
    link.begin(setup(TURN_RATE));
    assertThat(wire.nowNs - upAtNs).isBetween(0L, 60_000_000L);
    assertThat(turnRateFor(0)).isEqualTo(1);
    assertThat(link.counts()).as("counts start with plant time").isEqualTo(LinkCounts.NONE);
  }

  @Test
  void noControllerIsAFailureAtTheTimeout() {
    wire.loses = () -> true;
    assertFailsAtTheTimeout(
        () -> link.begin(setup(TURN_RATE)),
        "no controller answered at the simulated wire within 10 s");
  }

  @Test
  void aDeadControllerEndsLockstepAtTheTimeout() {
    link.begin(setup(TURN_RATE));
    wire.loses = () -> true;
    assertFailsAtTheTimeout(() -> turnRateFor(0), "no usable answer for 10 s");
  }

  @Test
  void aDeadControllerEndsRealTimeAtTheTimeout() {
    link.begin(setup(TURN_RATE));
    wire.loses = () -> true;
    assertFailsAtTheTimeout(() -> flyInRealTime(0, 2000), "no usable answer for 10 s");
  }

  @Test
  void aRestartedControllerIsSetUpAgainInLockstep() {
    link.begin(setup(TURN_RATE));
    turnRateFor(0);
    turnRateFor(1);
    wire.restartController();
    assertThat(turnRateFor(2)).isEqualTo(1);
    assertThat(link.counts().restarts()).isEqualTo(1);
  }

  @Test
  void aRestartInRealTimeCostsOneCommandAndKeepsTheHeading() {
    wire = new SimulatedWire(Laws::create);
    link = wire.link();
    link.begin(setup(VELOCITY));
    flyInRealTime(0, 30);
    double heading = Math.atan2(answer.command().y(), answer.command().x());
    wire.restartController();
    assertThat(flyInRealTime(30, 32)).isEqualTo(1);
    assertThat(Math.abs(heading)).isGreaterThan(0.1);
    assertThat(Math.atan2(answer.command().y(), answer.command().x()))
        .isCloseTo(heading, within(1e-12));
    assertThat(link.counts().restarts()).isEqualTo(1);
  }

  @Test
  void strayFramesAreCountedAndTheTrueAnswerIsStillTaken() {
    link.begin(setup(TURN_RATE));
    turnRateFor(0);
    int run = wire.run();
    for (double absurd : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e308}) {
      wire.inject(commandFrame(run, 1, absurd));
    }
    wire.inject(commandFrame(run ^ 1, 1, 0.5));
    wire.inject(commandFrame(run, 2, 0.5));
    wire.inject(commandFrame(run, -1, 0.5));
    wire.inject(Frames.sampleFrame(run, 1));
    assertThat(turnRateFor(1)).isEqualTo(2);
    assertThat(link.counts().rejected()).isEqualTo(7);
  }

  @Test
  void anOldAnswerInLockstepIsStale() {
    link.begin(setup(TURN_RATE));
    turnRateFor(0);
    wire.inject(commandFrame(wire.run(), 0, 0.5));
    assertThat(turnRateFor(1)).isEqualTo(2);
    assertThat(link.counts()).isEqualTo(new LinkCounts(0, 0, 0, 1));
  }

  @Test
  void aNewRunStopsTheLastAndIgnoresItsLateAnswers() {
    link.begin(setup(TURN_RATE));
    int first = wire.run();
    link.send(sample(0));
    link.begin(setup(TURN_RATE));
    assertThat(turnRateFor(0)).isEqualTo(1);
    assertThat(link.counts().rejected()).isZero();
    int second = wire.run();
    link.close();
    assertThat(wire.sent.stream().filter(Frame::hasStop).map(Frame::getRun))
        .containsExactly(first, second);
  }

  @Test
  void anOverloadedLineIsStatedAndNeverGivenMoreThanItCarries() {
    wire.bytesPerSecond = 960;
    link.begin(setup(ACCELERATION));
    // 5 of run, 2 of nesting, 4 of seq, 7 of time, 9 of value, 20 of velocity and 7 of framing.
    assertThat(wire.notes).singleElement().asString().contains("5400", "960", "dropped");
    wire.sent.clear();
    flyInRealTime(0, 1000);
    link.close();
    int bytes = wire.sent.stream().mapToInt(frame -> frame.getSerializedSize() + 7).sum();
    assertThat(bytes).isBetween(8500, 9600);
    assertThat(wire.sent.get(wire.sent.size() - 1).hasStop()).isTrue();
  }

  @Test
  void aHundredHertzFitsTheUsualBaudRate() {
    wire.bytesPerSecond = 11_520;
    link.begin(setup(ACCELERATION));
    assertThat(flyInRealTime(0, 1000)).isEqualTo(1000);
    assertThat(wire.notes).singleElement().asString().doesNotContain("dropped");
  }

  @Test
  void whatCameInPlaceOfAnAnswerIsNamed() {
    Map<String, IntFunction<byte[]>> strays =
        Map.of(
            "empty, too long or damaged", run -> new byte[0],
            "no Frame, but the text 'ready [0m>'",
                run -> "ready\033[0m>\r\n".getBytes(StandardCharsets.US_ASCII),
            "no Frame, but the bytes ff 00", run -> new byte[] {-1, 0},
            "without the run's id", run -> commandFrame(0, 1, 0.5),
            "of another run", run -> commandFrame(run ^ 1, 1, 0.5),
            "the plant's own, sent back", run -> Frames.sampleFrame(run, 1),
            "an answer to sample 7, which was never sent", run -> commandFrame(run, 7, 0.5),
            "the answer to sample 0 at 0 s, when sample 1 had been sent",
                run -> commandFrame(run, 0, 0.5),
            "the answer to sample 1 at 0.01 s: its turn rate is 1.0E9",
                run -> commandFrame(run, 1, 1e9));
    strays.forEach(
        (words, stray) -> {
          wire = new SimulatedWire(Frames.COUNTER);
          link = wire.link();
          link.begin(setup(TURN_RATE));
          turnRateFor(0);
          wire.loses = () -> true;
          wire.inject(stray.apply(wire.run()));
          assertFailsAtTheTimeout(() -> turnRateFor(1), "1 frame came, which was " + words);
        });
  }

  @Test
  void aSlowControllersUnusableAnswersAreCountedOnceEach() {
    wire = new SimulatedWire(setup -> (sample, command) -> command.setTurnRate(Double.NaN));
    wire.roundTripNs = 30_000_000; // so that samples are sent again
    link = wire.link();
    link.begin(setup(TURN_RATE));
    for (int seq = 0; seq < 50; seq++) {
      assertThat(link.exchange(sample(seq), answer)).isFalse();
    }
    assertThat(link.counts().rejected()).isEqualTo(50);
  }

  @Test
  void aPlantThatWasStoppedForLongerThanTheTimeoutFliesOn() {
    int[] framesToLose = {1};
    wire.loses =
        () -> {
          boolean lost = framesToLose[0]-- > 0;
          wire.nowNs += lost ? 2 * SimulatedWire.TIMEOUT.toNanos() : 0;
          return lost;
        };
    link.begin(setup(TURN_RATE));
    framesToLose[0] = 1;
    assertThat(turnRateFor(0)).isEqualTo(1);
    framesToLose[0] = 5;
    assertThat(flyInRealTime(1, 11)).isEqualTo(5);
  }

  private double turnRateFor(long seq) {
    assertThat(link.exchange(sample(seq), answer)).isTrue();
    assertThat(answer.seq()).isEqualTo(seq);
    return answer.command().turnRate();
  }

  /** Gives the number of commands that came. */
  private int flyInRealTime(int from, int to) {
    int commands = 0;
    for (int seq = from; seq < to; seq++) {
      long nextNs = wire.nowNs + PERIOD_NS;
      link.send(sample(seq));
      while (wire.nowNs < nextNs) {
        commands += link.receive(answer, nextNs - wire.nowNs) ? 1 : 0;
      }
    }
    return commands;
  }

  private void assertFailsAtTheTimeout(Runnable attempt, String message) {
    long dueNs = wire.nowNs + SimulatedWire.TIMEOUT.toNanos();
    assertThatThrownBy(attempt::run).isInstanceOf(LinkFailure.class).hasMessageContaining(message);
    assertThat(wire.nowNs - dueNs).isBetween(0L, 60_000_000L);
  }
}
