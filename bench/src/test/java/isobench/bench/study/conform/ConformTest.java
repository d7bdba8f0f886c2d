package isobench.bench.study.conform;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.control.CommandKind;
import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.Gains;
import isobench.control.Laws;
import isobench.control.Options;
import isobench.v1.Frame;
import isobench.v1.Ready;
import isobench.v1.UnknownRun;
import isobench.wire.ControllerServer;
import isobench.wire.Transport;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java controller passes, and each planted fault fails the rows that it should. */
class ConformTest {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  @Test
  void theJavaControllerPassesEveryCheck() {
    Cli run = Cli.run("conform", "in-process");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("round trip", "PASS  22 passed, 0 failed, 0 declined");
  }

  @Test
  void aFlippedSignFailsTheLawButNotTheProtocol() {
    ControllerFactory flipped =
        setup -> {
          Controller law = Laws.create(setup);
          return (sample, command) -> {
            law.step(sample, command);
            command.set(command.kind(), -command.x(), -command.y());
          };
        };
    try (var server = ControllerServer.listen(ANY_PORT, flipped)) {
      Cli run = Cli.run("conform", server, "--json");
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.json().at("/checks/turn rate/outcome").asText()).isEqualTo("fail");
      assertThat(Cli.run("conform", server, "--protocol-only").status()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void anyGainOnePerCentOutFails(int which) {
    double[] by = {1, 1, 1, 1, 1, 1};
    by[which] = 1.01;
    ControllerFactory wrong =
        setup -> {
          Gains g = setup.gains();
          var off =
              new Gains(
                  g.c1() * by[1], g.c2() * by[2], g.c3() * by[3], g.c4() * by[4], g.c5() * by[5]);
          return Laws.create(setup.with(off, setup.options()));
        };
    assertThat(failures(Transport.thread(wrong)))
        .contains(which == 5 ? "acceleration" : "turn rate");
  }

  @Test
  void anOptionIgnoredInSilenceFails() {
    assertThat(
            failures(
                Transport.thread(setup -> Laws.create(setup.with(setup.gains(), Options.PLAIN)))))
        .hasSize(8)
        .contains("washout filter", "turn-rate limit", "boundary layer");
  }

  @Test
  void timeInSinglePrecisionFailsOnlyTheLongStamps() {
    ControllerFactory coarse =
        setup -> {
          Controller law = Laws.create(setup);
          return (sample, command) ->
              law.step(
                  sample.set(sample.seq(), (long) (float) sample.timeNs(), sample.value()),
                  command);
        };
    assertThat(failures(Transport.thread(coarse))).containsExactly("long time stamps");
  }

  @Test
  void aStepForEverySampleFailsOnRepeatedAndLateOnes() {
    assertThat(failures(new Naive()))
        .contains("repeated samples", "out-of-order samples")
        .doesNotContain("new run");
  }

  @Test
  void aControllerForOneKindOfCommandPassesAndOneForNoneFails() {
    ControllerFactory fussy =
        setup -> {
          if (setup.kind() != CommandKind.ACCELERATION) {
            throw new IllegalArgumentException("quadrotors only");
          }
          return Laws.create(setup);
        };
    try (var server = ControllerServer.listen(ANY_PORT, fussy)) {
      assertThat(Cli.run("conform", server).out())
          .contains("PASS  20 passed, 0 failed, 2 declined");
      Cli run = Cli.run("conform", server, "--protocol-only", "--law", "absent");
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).contains("every set-up was refused");
    }
  }

  @Test
  void silenceIsStatus3AndBadUsage2() {
    var gone = ControllerServer.listen(ANY_PORT, Laws::create);
    gone.close();
    assertThat(Cli.run("conform", gone, "--timeout", "20ms").status()).isEqualTo(3);
    assertThat(Cli.run("conform", "nowhere").status()).isEqualTo(2);
    assertThat(Cli.run("conform", "in-process", "--timeout", "soon").status()).isEqualTo(2);
    assertThat(Cli.run("conform", "in-process", "--law", "other").status()).isEqualTo(2);
    Cli tooLong = Cli.run("conform", "in-process", "--protocol-only", "--law", "x".repeat(1500));
    assertThat(tooLong.status()).isEqualTo(2);
    assertThat(tooLong.err()).contains("a frame holds 1024");
  }

  private static List<String> failures(Transport transport) {
    List<ConformanceFinding> findings = new ArrayList<>();
    try (transport) {
      new Conformance(transport, Duration.ofSeconds(60), findings::add).checkLaw();
    }
    return findings.stream()
        .filter(finding -> finding.outcome() == ConformanceFinding.Outcome.FAIL)
        .map(ConformanceFinding::check)
        .toList();
  }

  /** A first attempt at a controller: it integrates one period for each sample that comes. */
  private static final class Naive implements Transport {
    private int run;
    private double integral;
    private Frame answer;

    @Override
    public void send(byte[] bytes, int length) {
      Frame frame;
      try {
        frame = Frame.parser().parseFrom(bytes, 0, length);
      } catch (IOException malformed) {
        return;
      }
      Frame.Builder reply = Frame.newBuilder().setRun(frame.getRun());
      if (frame.hasSetup()) {
        run = frame.getRun();
        integral = 0;
        answer = reply.setReady(Ready.newBuilder()).build();
      } else if (frame.hasSample() && frame.getRun() != run) {
        answer = reply.setUnknownRun(UnknownRun.newBuilder()).build();
      } else if (frame.hasSample()) {
        integral += 0.01 * frame.getSample().getValue();
        reply.getCommandBuilder().setSeq(frame.getSample().getSeq()).setTurnRate(integral);
        answer = reply.build();
      }
    }

    @Override
    public int receive(byte[] frame, long timeoutNs) {
      answer.toByteString().copyTo(frame, 0);
      return answer.getSerializedSize();
    }

    @Override
    public void close() {}
  }
}
