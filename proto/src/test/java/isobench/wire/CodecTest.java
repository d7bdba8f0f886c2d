package isobench.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import isobench.control.CommandKind;
import isobench.control.Direction;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.RateFilter;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.v1.Command;
import isobench.v1.Frame;
import isobench.v1.Frame.BodyCase;
import isobench.v1.Vector;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The generated classes are the reference for the reused reader and writer. */
class CodecTest {
  private static final double[] ODD_NUMBERS = {
    0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, 1e308, Double.MIN_VALUE
  };

  private final Random random = new Random(1);
  private final FrameWriter writer = new FrameWriter();
  private final FrameReader reader = new FrameReader();

  @Test
  void writesTheBytesThatTheContractsFieldNumbersGive() {
    int length = writer.write(7, new Sample().set(1, 300, 2), CommandKind.TURN_RATE);
    assertThat(HexFormat.of().formatHex(writer.bytes(), 0, length))
        .isEqualTo("0d07000000" + "220e" + "0801" + "10ac02" + "190000000000000040");
  }

  @Test
  void writesAsTheGeneratedClassesDo() {
    for (int i = 0; i < 3000; i++) {
      int run = random.nextInt() | 1;
      Sample sample = randomSample();
      CommandKind kind = randomKind();
      assertThat(written(writer.write(run, sample, kind)))
          .isEqualTo(message(run, sample, kind).toByteArray());
      Answer answer = randomAnswer();
      assertThat(written(writer.write(run, answer))).isEqualTo(message(run, answer).toByteArray());
    }
  }

  @Test
  void readsAsTheGeneratedClassesDoEvenWhenFramesAreDamagedOrJoined() {
    int wellFormed = 0;
    for (int i = 0; i < 30_000; i++) {
      byte[] bytes = randomFrame();
      switch (random.nextInt(4)) {
        case 0 -> bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
        case 2 -> { // protobuf merges joined messages
          byte[] more = randomFrame();
          bytes = Arrays.copyOf(bytes, bytes.length + more.length);
          System.arraycopy(more, 0, bytes, bytes.length - more.length, more.length);
        }
        default -> {}
      }
      wellFormed += readsLikeTheGeneratedParser(bytes) ? 1 : 0;
    }
    assertThat(wellFormed).isBetween(15_000, 25_000);
  }

  @Test
  void carriesEveryPartOfASetup() {
    for (CommandKind kind : CommandKind.values()) {
      for (RateFilter filter : RateFilter.values()) {
        var options = new Options(filter, 0.1, 0.2, Direction.COUNTER_CLOCKWISE, true, 0.3, 0.4);
        var gains = new Gains(1, 2, 3, 4, 5);
        var setup =
            new Setup(kind, 6, 7, 8, 9, gains, options, "mine", Map.of("k", 1.5, "r", -2.0));
        assertThat(Messages.fromMessage(Messages.toMessage(setup))).isEqualTo(setup);
      }
    }
  }

  private boolean readsLikeTheGeneratedParser(byte[] bytes) {
    Frame expected;
    try {
      expected = Frame.parseFrom(bytes);
    } catch (InvalidProtocolBufferException e) {
      expected = Frame.getDefaultInstance();
    }
    BodyCase body = reader.read(Arrays.copyOf(bytes, Transport.LARGEST_FRAME), bytes.length);
    assertThat(body)
        .isEqualTo(expected.getRun() == 0 ? BodyCase.BODY_NOT_SET : expected.getBodyCase());
    if (body == BodyCase.SAMPLE) {
      var want = expected.getSample();
      Sample got = reader.sample();
      assertThat(new long[] {reader.run(), got.seq(), got.timeNs()})
          .containsExactly(expected.getRun(), want.getSeq(), want.getTimeNs());
      assertThat(new Double[] {got.value(), got.velocityX(), got.velocityY()})
          .containsExactly(
              want.hasValue() ? want.getValue() : Double.NaN,
              want.getVelocity().getX(),
              want.getVelocity().getY());
    } else if (body == BodyCase.COMMAND) {
      Command want = expected.getCommand();
      Command got = message(reader.run(), reader.answer()).getCommand();
      assertThat(new long[] {reader.run(), got.getSeq(), got.getComputeNs()})
          .containsExactly(expected.getRun(), want.getSeq(), want.getComputeNs());
      assertThat(output(got)).isEqualTo(output(want));
    }
    return body != BodyCase.BODY_NOT_SET;
  }

  private static String output(Command command) {
    Vector vector = command.hasVelocity() ? command.getVelocity() : command.getAcceleration();
    return switch (command.getOutputCase()) {
      case TURN_RATE -> "turn " + command.getTurnRate();
      case OUTPUT_NOT_SET -> "turn NaN";
      default -> command.getOutputCase() + " " + vector.getX() + " " + vector.getY();
    };
  }

  private byte[] written(int length) {
    return Arrays.copyOf(writer.bytes(), length);
  }

  private byte[] randomFrame() {
    int run = 1 << random.nextInt(32);
    return (random.nextBoolean()
            ? message(run, randomSample(), randomKind())
            : message(run, randomAnswer()))
        .toByteArray();
  }

  private static Frame message(int run, Sample sample, CommandKind kind) {
    var body = isobench.v1.Sample.newBuilder().setSeq(sample.seq()).setTimeNs(sample.timeNs());
    if (!Double.isNaN(sample.value())) {
      body.setValue(sample.value());
    }
    if (kind == CommandKind.ACCELERATION) {
      body.setVelocity(Vector.newBuilder().setX(sample.velocityX()).setY(sample.velocityY()));
    }
    return Frame.newBuilder().setRun(run).setSample(body).build();
  }

  private static Frame message(int run, Answer answer) {
    var body = Command.newBuilder().setSeq(answer.seq()).setComputeNs(answer.computeNs());
    var vector = Vector.newBuilder().setX(answer.command().x()).setY(answer.command().y());
    switch (answer.command().kind()) {
      case TURN_RATE -> body.setTurnRate(answer.command().turnRate());
      case VELOCITY -> body.setVelocity(vector);
      case ACCELERATION -> body.setAcceleration(vector);
    }
    return Frame.newBuilder().setRun(run).setCommand(body).build();
  }

  private Sample randomSample() {
    return new Sample().set(integer(), integer(), real()).setVelocity(real(), real());
  }

  private Answer randomAnswer() {
    var answer = new Answer().set(integer(), integer());
    answer.command().set(randomKind(), real(), real());
    return answer;
  }

  private CommandKind randomKind() {
    return List.of(CommandKind.values()).get(random.nextInt(3));
  }

  private long integer() {
    return random.nextInt(5) == 0 ? 0 : random.nextLong() >>> random.nextInt(64);
  }

  private double real() {
    return random.nextBoolean()
        ? random.nextGaussian()
        : ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)];
  }
}
