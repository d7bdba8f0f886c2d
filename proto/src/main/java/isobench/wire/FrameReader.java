package isobench.wire;

import static com.google.protobuf.WireFormat.WIRETYPE_FIXED32;
import static com.google.protobuf.WireFormat.WIRETYPE_FIXED64;
import static com.google.protobuf.WireFormat.WIRETYPE_LENGTH_DELIMITED;
import static com.google.protobuf.WireFormat.WIRETYPE_VARINT;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import isobench.control.CommandKind;
import isobench.control.Sample;
import isobench.v1.Frame;
import isobench.v1.Frame.BodyCase;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/**
 * Decodes frames into reused objects. A plain sample or command is read in place, with no garbage.
 * All else, such as a set-up or a frame with fields from a later release, goes to the generated
 * parser, which so has the last word on what is well formed.
 */
final class FrameReader {
  // A tag is the field's number, shifted past its wire type.
  private static final int END = 0;
  private static final int RUN = (1 << 3) | WIRETYPE_FIXED32;
  private static final int SAMPLE = (4 << 3) | WIRETYPE_LENGTH_DELIMITED;
  private static final int COMMAND = (5 << 3) | WIRETYPE_LENGTH_DELIMITED;
  private static final int SEQ = (1 << 3) | WIRETYPE_VARINT;
  private static final int TIME = (2 << 3) | WIRETYPE_VARINT;
  private static final int VALUE = (3 << 3) | WIRETYPE_FIXED64;
  private static final int OWN_VELOCITY = (4 << 3) | WIRETYPE_LENGTH_DELIMITED;
  private static final int TURN_RATE = (2 << 3) | WIRETYPE_FIXED64;
  private static final int VELOCITY = (3 << 3) | WIRETYPE_LENGTH_DELIMITED;
  private static final int ACCELERATION = (4 << 3) | WIRETYPE_LENGTH_DELIMITED;
  private static final int COMPUTE = (5 << 3) | WIRETYPE_VARINT;
  private static final int X = (1 << 3) | WIRETYPE_FIXED64;
  private static final int Y = (2 << 3) | WIRETYPE_FIXED64;

  private final Source source = new Source();
  private final Sample sample = new Sample();
  private final Answer answer = new Answer();
  private CodedInputStream in = newStream();
  private Frame parsed = Frame.getDefaultInstance();
  private int run;
  private int tag; // of the next field
  private double x; // of the vector read last
  private double y;

  private static final class Source extends ByteArrayInputStream {
    Source() {
      super(new byte[0]);
    }

    void wrap(byte[] bytes, int length) {
      buf = bytes;
      pos = 0;
      count = length;
    }
  }

  /**
   * Reads a frame and says what it holds: {@code BODY_NOT_SET} if it is malformed or has no run.
   */
  BodyCase read(byte[] bytes, int length) {
    BodyCase body = readPlain(bytes, length);
    if (body == BodyCase.BODY_NOT_SET) {
      in = newStream(); // the old one stopped in mid-frame
      body = parse(bytes, length);
    }
    return run == 0 ? BodyCase.BODY_NOT_SET : body;
  }

  int run() {
    return run;
  }

  /** The sample just read. */
  Sample sample() {
    return sample;
  }

  /** The command just read. One with no output reads as NaN, which no plant takes. */
  Answer answer() {
    return answer;
  }

  /** The frame just read, if it was neither a sample nor a command. */
  Frame frame() {
    return parsed;
  }

  private CodedInputStream newStream() {
    return CodedInputStream.newInstance(source, 128);
  }

  /**
   * Fields in order, each at most once: once one is out of place, none is taken and no end seen.
   */
  private BodyCase readPlain(byte[] bytes, int length) {
    source.wrap(bytes, length);
    try {
      in.resetSizeCounter();
      int outer = in.pushLimit(length);
      if (in.readTag() != RUN) {
        return BodyCase.BODY_NOT_SET;
      }
      run = in.readFixed32();
      int body = in.readTag();
      boolean plain = (body == SAMPLE && readSample()) || (body == COMMAND && readCommand());
      if (!plain || tag != END) {
        return BodyCase.BODY_NOT_SET;
      }
      in.popLimit(outer);
      return body == SAMPLE ? BodyCase.SAMPLE : BodyCase.COMMAND;
    } catch (IOException malformed) {
      return BodyCase.BODY_NOT_SET;
    }
  }

  private boolean readSample() throws IOException {
    int outer = enter();
    sample.set(integer(SEQ), integer(TIME), real(VALUE, Double.NaN)).setVelocity(0, 0);
    if (tag == OWN_VELOCITY) {
      if (!readVector()) {
        return false;
      }
      sample.setVelocity(x, y);
    }
    return leave(outer);
  }

  private boolean readCommand() throws IOException {
    int outer = enter();
    long seq = integer(SEQ);
    if (tag == VELOCITY || tag == ACCELERATION) {
      CommandKind kind = tag == VELOCITY ? CommandKind.VELOCITY : CommandKind.ACCELERATION;
      if (!readVector()) {
        return false;
      }
      answer.command().set(kind, x, y);
    } else {
      answer.command().setTurnRate(real(TURN_RATE, Double.NaN));
    }
    answer.set(seq, integer(COMPUTE));
    return leave(outer);
  }

  private boolean readVector() throws IOException {
    int outer = enter();
    x = real(X, 0);
    y = real(Y, 0);
    return leave(outer);
  }

  private int enter() throws IOException {
    int outer = in.pushLimit(in.readRawVarint32());
    tag = in.readTag();
    return outer;
  }

  private boolean leave(int outer) throws IOException {
    if (tag != END) {
      return false;
    }
    in.popLimit(outer);
    tag = in.readTag();
    return true;
  }

  private long integer(int wanted) throws IOException {
    if (tag != wanted) {
      return 0;
    }
    long value = in.readUInt64();
    tag = in.readTag();
    return value;
  }

  private double real(int wanted, double absent) throws IOException {
    if (tag != wanted) {
      return absent;
    }
    double value = in.readDouble();
    tag = in.readTag();
    return value;
  }

  private BodyCase parse(byte[] bytes, int length) {
    try {
      parsed = Frame.parser().parseFrom(bytes, 0, length);
    } catch (InvalidProtocolBufferException malformed) {
      return BodyCase.BODY_NOT_SET;
    }
    run = parsed.getRun();
    if (parsed.hasSample()) {
      Messages.read(parsed.getSample(), sample);
    } else if (parsed.hasCommand()) {
      isobench.v1.Command got = parsed.getCommand();
      Messages.read(got, answer.set(got.getSeq(), got.getComputeNs()).command());
    }
    return parsed.getBodyCase();
  }
}
