package isobench.wire;

import com.google.protobuf.InvalidProtocolBufferException;
import isobench.control.CommandKind;
import isobench.control.ControllerFactory;
import isobench.control.Gains;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.v1.Command;
import isobench.v1.Frame;
import java.util.Arrays;
import java.util.Random;

/** Frames for tests, made by the generated classes alone. */
final class Frames {
  static final long PERIOD_NS = 10_000_000;

  /** Commands the number of steps that it has taken, so a doubled or missed step shows. */
  static final ControllerFactory COUNTER =
      setup -> {
        int[] steps = {0};
        return (sample, command) -> command.set(setup.kind(), ++steps[0], 0);
      };

  private Frames() {}

  static Setup setup(CommandKind kind) {
    return new Setup(kind, 20, 0.5, PERIOD_NS, new Gains(10, 1, 0.3, 1, 0.1));
  }

  static Sample sample(long seq) {
    return new Sample()
        .set(seq, seq * PERIOD_NS, 20 + StrictMath.sin((double) seq / 50))
        .setVelocity(0.3, -0.4);
  }

  static byte[] setupFrame(int run) {
    var setup = Messages.toMessage(setup(CommandKind.TURN_RATE));
    return Frame.newBuilder().setRun(run).setSetup(setup).build().toByteArray();
  }

  static byte[] sampleFrame(int run, long seq) {
    var sample =
        isobench.v1.Sample.newBuilder().setSeq(seq).setTimeNs(seq * PERIOD_NS).setValue(21);
    return Frame.newBuilder().setRun(run).setSample(sample).build().toByteArray();
  }

  static byte[] commandFrame(int run, long seq, double turnRate) {
    var command = Command.newBuilder().setSeq(seq).setTurnRate(turnRate);
    return Frame.newBuilder().setRun(run).setCommand(command).build().toByteArray();
  }

  static Frame parse(byte[] bytes, int length) {
    try {
      return Frame.parser().parseFrom(bytes, 0, length);
    } catch (InvalidProtocolBufferException e) {
      throw new AssertionError(e);
    }
  }

  /** Noise, a good frame cut short, or a good frame padded past the limit. None is a frame. */
  static byte[] junk(Random random, byte[] good) {
    return switch (random.nextInt(3)) {
      case 0 -> {
        byte[] noise = new byte[random.nextInt(200)];
        random.nextBytes(noise);
        yield noise;
      }
      case 1 -> Arrays.copyOf(good, random.nextInt(good.length));
      default -> {
        // Well formed but for its length: the padding is field 15, a number, over and over.
        byte[] padded = Arrays.copyOf(good, good.length + 2 * (512 + random.nextInt(2000)));
        Arrays.fill(padded, good.length, padded.length, (byte) (15 << 3));
        yield padded;
      }
    };
  }
}
