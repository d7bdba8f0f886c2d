package isobench.bench.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import isobench.v1.Frame;
import isobench.v1.Gains;
import isobench.v1.Parameter;
import isobench.v1.Setup;
import isobench.wire.Transport;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Set-ups that the law cannot fly, each of which docs/protocol.md says must get a refusal. */
final class Refusals {
  private static final long RESEND_NS = 500_000_000;
  private static final int SENDINGS = 60;

  private Refusals() {}

  private static Gains.Builder gains() {
    return Gains.newBuilder().setC1(10).setC2(1).setC3(0.3).setC4(1);
  }

  private static Setup.Builder good() {
    return Setup.newBuilder()
        .setLevel(20)
        .setSpeed(0.5)
        .setSamplePeriodNs(10_000_000)
        .setGains(gains());
  }

  private static List<Setup.Builder> bad() {
    return List.of(
        good().setLaw("x".repeat(64)),
        good().setLaw("pi-like" + "x".repeat(900)),
        good().setLaw("pi-like\0x"),
        good().setLaw("pi-lake"),
        good().addParameters(Parameter.getDefaultInstance()),
        good().addParameters(Parameter.newBuilder().setName("k".repeat(900))),
        good()
            .addAllParameters(Collections.nCopies(60, Parameter.newBuilder().setValue(1).build())),
        good().setKindValue(3),
        good().setKindValue(256),
        good().setKindValue(-1),
        good().setFilterValue(256).setFilterParameter(1),
        good().setFilterValue(-1).setFilterParameter(1),
        good().setLevel(Double.NaN),
        good().setHeading(Double.POSITIVE_INFINITY),
        good().setSpeed(0),
        good().setSpeed(Double.POSITIVE_INFINITY),
        good().setSamplePeriodNs(0),
        good().clearGains(),
        good().setGains(gains().setC1(-1)),
        good().setGains(gains().setC2(Double.NaN)),
        good().setGains(gains().setC4(Double.POSITIVE_INFINITY)),
        good().setTurnRateLimit(-1));
  }

  static void assertGivenBy(Transport controller) throws InvalidProtocolBufferException {
    int run = 1;
    for (Setup.Builder setup : bad()) {
      assertThat(refusal(controller, run++, setup)).as("%s", setup).isNotEmpty();
    }
    assertThat(refusal(controller, run++, good())).isEmpty();
    assertThat(refusal(controller, run, good().setLaw("pi-like"))).isEmpty();
  }

  private static String refusal(Transport controller, int run, Setup.Builder setup)
      throws InvalidProtocolBufferException {
    byte[] question = Frame.newBuilder().setRun(run).setSetup(setup).build().toByteArray();
    byte[] received = new byte[Transport.LARGEST_FRAME];
    for (int sent = 0; sent < SENDINGS; sent++) {
      controller.send(question, question.length);
      for (int length; (length = controller.receive(received, RESEND_NS)) != Transport.NOTHING; ) {
        Frame answer = Frame.parseFrom(Arrays.copyOf(received, length));
        if (answer.getRun() == run && answer.hasReady()) {
          return answer.getReady().getRefusal();
        }
      }
    }
    throw new AssertionError("no Ready came for " + setup);
  }
}
