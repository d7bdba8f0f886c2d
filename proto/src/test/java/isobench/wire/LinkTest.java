package isobench.wire;

import static isobench.control.CommandKind.TURN_RATE;
import static isobench.wire.Frames.sample;
import static isobench.wire.Frames.setup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.Laws;
import isobench.control.Sample;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What every link does alike. */
@ParameterizedClass
@ValueSource(strings = {"in-process", "thread", "udp", "nio"})
@Timeout(120)
class LinkTest {
  @Parameter String way;

  private final List<AutoCloseable> opened = new ArrayList<>();
  private final Answer answer = new Answer();

  @AfterEach
  void closeAll() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  @Test
  void givesTheLawsOwnBitsEvenForAbsurdReadings() throws IOException {
    double[] absurd = {Double.NaN, Double.POSITIVE_INFINITY, -1e308};
    Link link = open(Laws::create);
    for (CommandKind kind : CommandKind.values()) {
      Controller law = Laws.create(setup(kind));
      var expected = new Command();
      link.begin(setup(kind));
      for (int seq = 0; seq < 200; seq++) {
        Sample sample = sample(seq);
        if (seq % 7 == 3) {
          sample.set(seq, sample.timeNs(), absurd[seq % 3]);
        }
        law.step(sample, expected);
        assertThat(link.exchange(sample, answer)).isTrue();
        assertThat(answer.command()).usingRecursiveComparison().isEqualTo(expected);
      }
    }
  }

  @Test
  void answersRepeatedAndOlderSamplesWithoutAStep() throws IOException {
    Link link = open(Frames.COUNTER);
    link.begin(setup(TURN_RATE));
    List<String> answers = new ArrayList<>();
    for (long seq : new long[] {0, 2, 2, 1, 3}) {
      link.send(sample(seq));
      while (!link.receive(answer, 1_000_000)) {}
      answers.add(answer.seq() + ": " + answer.command().turnRate());
    }
    assertThat(answers).containsExactly("0: 1.0", "2: 2.0", "2: 2.0", "1: 2.0", "3: 3.0");
    assertThat(link.receive(answer, 0)).isFalse();
  }

  @Test
  void rejectsCommandsThatAreNotFiniteAbsurdOrOfTheWrongKind() throws IOException {
    List<Command> commands =
        List.of(
            new Command().setTurnRate(Double.NaN),
            new Command().setTurnRate(Double.POSITIVE_INFINITY),
            new Command().setTurnRate(1e308),
            new Command().setVelocity(1, 1),
            new Command().setTurnRate(0.5));
    Link link = open(setup -> (sample, command) -> command.set(commands.get((int) sample.seq())));
    link.begin(setup(TURN_RATE));
    for (int seq = 0; seq < 4; seq++) {
      assertThat(link.exchange(sample(seq), answer)).isFalse();
      assertThat(answer.command().turnRate()).isZero();
    }
    assertThat(link.exchange(sample(4), answer)).isTrue();
    assertThat(link.counts().rejected()).isGreaterThanOrEqualTo(4);
    assertThat(link.firstRejected())
        .contains("the answer to sample 0 at 0 s: its turn rate is NaN or left out");
  }

  @Test
  void aRefusalAndAThrowingControllerAreFailuresThatSayWhy() throws IOException {
    Link refusing =
        open(
            setup -> {
              throw new IllegalArgumentException("too fast for me");
            });
    assertThatThrownBy(() -> refusing.begin(setup(TURN_RATE)))
        .isInstanceOf(LinkFailure.class)
        .hasMessageEndingWith("refused the run: too fast for me");
    Link throwing = open(setup -> (sample, command) -> command.setTurnRate(1 % (int) sample.seq()));
    throwing.begin(setup(TURN_RATE));
    assertThatThrownBy(() -> throwing.exchange(sample(0), answer))
        .isInstanceOf(LinkFailure.class)
        .hasMessageContainingAll("gave up", "LinkTest threw java.lang.ArithmeticException");
  }

  @Test
  void anInterruptEndsAWaitAndIsKept() throws IOException {
    Link link = open(Frames.COUNTER);
    link.begin(setup(TURN_RATE));
    new Thread(Thread.currentThread()::interrupt).start();
    assertThatThrownBy(
            () -> {
              while (!link.receive(answer, Duration.ofHours(1).toNanos())) {}
            })
        .hasMessageContaining("interrupted");
    link.close();
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void neitherEndMakesGarbage() throws IOException {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    var controllerThread = new AtomicLong();
    Link link =
        open(
            setup -> {
              controllerThread.set(Thread.currentThread().getId());
              return Laws.create(setup);
            });
    link.begin(setup(CommandKind.ACCELERATION));
    long[] ends = {Thread.currentThread().getId(), controllerThread.get()};
    Sample sample = sample(0);
    int samples = 1000;
    long[] before = null;
    for (int seq = 0; seq < 2 * samples; seq++) {
      if (seq == samples) {
        before = threads.getThreadAllocatedBytes(ends);
      }
      link.exchange(sample.set(seq, seq * Frames.PERIOD_NS, 21), answer);
      link.counts();
    }
    long[] after = threads.getThreadAllocatedBytes(ends);
    // The smallest object, made once a sample, would take 16 bytes of each.
    assertThat((after[0] - before[0]) / samples).as("bytes a sample, plant").isLessThan(8);
    assertThat((after[1] - before[1]) / samples).as("bytes a sample, controller").isLessThan(8);
  }

  private Link open(ControllerFactory factory) throws IOException {
    Link link;
    if (way.equals("in-process")) {
      link = new InProcessLink(factory);
    } else if (way.equals("thread")) {
      link = new FramedLink(Transport.thread(factory), Duration.ofSeconds(60), false, note -> {});
    } else {
      var any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
      var server = ControllerServer.listen(any, factory);
      opened.add(server);
      Transport transport =
          way.equals("udp") ? Transport.udp(server.address()) : new NioTransport(server.address());
      link = new FramedLink(transport, Duration.ofSeconds(60), false, note -> {});
    }
    opened.add(link);
    return link;
  }
}
