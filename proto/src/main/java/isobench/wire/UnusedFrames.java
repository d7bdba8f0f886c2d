package isobench.wire;

import com.google.protobuf.InvalidProtocolBufferException;
import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.v1.Frame;
import java.math.BigDecimal;
import java.util.Locale;

/**
 * Counts the frames that a plant could not use, and keeps the first, so that it can say why. It
 * makes no garbage until it is asked for words.
 */
public final class UnusedFrames {
  private final byte[] first = new byte[Transport.LARGEST_FRAME];
  private int firstLength;
  private long newestSeq; // of the samples sent when the first came
  private long count;

  /** Takes a frame as {@link Transport#receive} gave it. */
  public void add(byte[] frame, int length, long newestSeqSent) {
    if (count++ == 0) {
      System.arraycopy(frame, 0, first, 0, length);
      firstLength = length;
      newestSeq = newestSeqSent;
    }
  }

  public void clear() {
    count = 0;
  }

  public long count() {
    return count;
  }

  /** As in "3 frames came, and the first was empty", for a run and its set-up. */
  public String inWords(int run, CommandKind kind, long periodNs) {
    return (count == 1 ? "1 frame came, which was " : count + " frames came, and the first was ")
        + first(run, kind, periodNs);
  }

  /** What the first one was. */
  String first(int run, CommandKind kind, long periodNs) {
    if (firstLength == 0) {
      return "empty, too long or damaged";
    }
    Frame frame;
    try {
      frame = Frame.parser().parseFrom(first, 0, firstLength);
    } catch (InvalidProtocolBufferException malformed) {
      frame = Frame.getDefaultInstance();
    }
    if (frame.getBodyCase() == Frame.BodyCase.BODY_NOT_SET) {
      return "no Frame, but " + Excerpt.of(first, firstLength);
    } else if (frame.getRun() != run) {
      return frame.getRun() == 0
          ? "without the run's id, which an answer must echo"
          : "of another run";
    }
    return switch (frame.getBodyCase()) {
      case COMMAND -> command(kind, periodNs);
      case READY -> "Ready, in place of a Command";
      case UNKNOWN_RUN -> "UnknownRun";
      default -> "the plant's own, sent back as by an echo";
    };
  }

  private String command(CommandKind kind, long periodNs) {
    var reader = new FrameReader();
    reader.read(first, firstLength);
    long seq = reader.answer().seq();
    Command command = reader.answer().command();
    if (seq < 0 || seq > newestSeq) {
      return "an answer to sample " + Long.toUnsignedString(seq) + ", which was never sent";
    }
    String answer = answerTo(seq, seq * periodNs);
    if (!command.isUsableAs(kind)) {
      return answer + ": " + fault(command, kind);
    }
    return answer
        + (reader.answer().computeNs() < 0
            ? ": its compute_ns is absurd"
            : ", when sample " + newestSeq + " had been sent");
  }

  static String answerTo(long seq, long timeNs) {
    String seconds = BigDecimal.valueOf(timeNs, 9).stripTrailingZeros().toPlainString();
    return "the answer to sample " + seq + " at " + seconds + " s";
  }

  /** Why a plant that takes {@code kind} cannot use a command. */
  static String fault(Command command, CommandKind kind) {
    if (command.kind() != kind && !Double.isNaN(command.x())) {
      return "it sets the " + name(command.kind()) + ", and this plant takes the " + name(kind);
    }
    double worst = Math.abs(command.x()) <= Command.LARGEST_COMPONENT ? command.y() : command.x();
    return "its "
        + name(kind)
        + (Double.isNaN(worst) ? " is NaN or left out" : " is " + worst + ", beyond a million");
  }

  private static String name(CommandKind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
