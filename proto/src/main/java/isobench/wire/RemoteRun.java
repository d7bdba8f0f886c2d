package isobench.wire;

import isobench.control.CommandKind;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.v1.Frame;
import isobench.v1.Stop;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** The plant's side of one run, with no clock: it sends frames, and judges those that come. */
final class RemoteRun {
  /** What a frame turned out to be. */
  enum Event {
    IGNORED,
    REJECTED,
    READY,
    COMMAND,
    /** An answer to a sample that was sent, which the plant must not apply. */
    UNUSABLE_COMMAND
  }

  private final Transport transport;
  private final int id;
  private final int previousId;
  private final CommandKind kind;
  private final isobench.v1.Setup.Builder setup;
  private final FrameReader reader = new FrameReader();
  private final FrameWriter writer = new FrameWriter();
  private final UnusedFrames rejected = new UnusedFrames(); // since plant time started
  private final UnusedFrames sinceAnswer = new UnusedFrames();
  private boolean ready;
  private long newestAnswered = -1;
  private long newestSeq = -1;
  private double east; // the last velocity command
  private double north;
  private long restarts;
  private int sentLength;

  /** A run whose id differs from the last one's, whose late frames it lets pass uncounted. */
  RemoteRun(Transport transport, Setup setup, int previousId) {
    this.transport = transport;
    this.setup = Messages.toMessage(setup).toBuilder();
    this.previousId = previousId;
    kind = setup.kind();
    int drawn;
    do {
      drawn = ThreadLocalRandom.current().nextInt();
    } while (drawn == 0 || drawn == previousId);
    id = drawn;
  }

  int id() {
    return id;
  }

  boolean isReady() {
    return ready;
  }

  long rejected() {
    return rejected.count();
  }

  Optional<String> firstRejected() {
    return rejected.count() == 0
        ? Optional.empty()
        : Optional.of(rejected.first(id, kind, setup.getSamplePeriodNs()));
  }

  /** Forgets what came before plant time, such as a board's boot banner. */
  void startPlantTime() {
    rejected.clear();
    sinceAnswer.clear();
  }

  /** What has come in place of an answer, as clauses to end a message with. */
  String heardInstead() {
    String frames =
        sinceAnswer.count() == 0
            ? ""
            : "; " + sinceAnswer.inWords(id, kind, setup.getSamplePeriodNs());
    return frames
        + transport
            .explainSilence(writer.bytes(), sentLength)
            .map(cause -> "; " + cause)
            .orElse("");
  }

  long restarts() {
    return restarts;
  }

  /** The command just taken. */
  Answer answer() {
    return reader.answer();
  }

  /** Sends the set-up, and gives its length. */
  int sendSetup() {
    if (east != 0 || north != 0) {
      // A restarted controller turns from where the vehicle heads now.
      setup.setHeading(StrictMath.atan2(north, east));
    }
    int length = writer.write(Frame.newBuilder().setRun(id).setSetup(setup));
    if (length > Transport.LARGEST_FRAME) {
      throw new LinkFailure(
          "the controller's set-up takes "
              + length
              + " bytes, and a frame holds "
              + Transport.LARGEST_FRAME
              + ": give it fewer parameters, or shorter names");
    }
    transmit(length);
    return length;
  }

  void send(Sample sample) {
    newestSeq = Math.max(newestSeq, sample.seq());
    transmit(writer.write(id, sample, kind));
  }

  private void transmit(int length) {
    sentLength = length;
    transport.send(writer.bytes(), length);
  }

  void sendStop() {
    int length = writer.write(Frame.newBuilder().setRun(id).setStop(Stop.getDefaultInstance()));
    transport.send(writer.bytes(), length);
  }

  /** Counts an {@link Event#UNUSABLE_COMMAND}; the caller knows whether it is a repeat. */
  void countRejected(byte[] frame, int length) {
    rejected.add(frame, length, newestSeq);
  }

  Event take(byte[] frame, int length) {
    Frame.BodyCase body = reader.read(frame, length);
    if (body != Frame.BodyCase.BODY_NOT_SET && reader.run() == previousId) {
      return Event.IGNORED;
    }
    Event event = judge(body);
    if (event == Event.REJECTED) {
      countRejected(frame, length);
    }
    if (event == Event.COMMAND && answer().seq() > newestAnswered) {
      newestAnswered = answer().seq();
      sinceAnswer.clear();
    } else {
      sinceAnswer.add(frame, length, newestSeq);
    }
    return event;
  }

  private Event judge(Frame.BodyCase body) {
    return switch (reader.run() == id ? body : Frame.BodyCase.BODY_NOT_SET) {
      case COMMAND -> takeCommand(reader.answer());
      case READY -> takeReady(reader.frame().getReady().getRefusal());
      case UNKNOWN_RUN -> takeRestart();
      default -> Event.REJECTED;
    };
  }

  private Event takeCommand(Answer answer) {
    if (answer.seq() < 0 || answer.seq() > newestSeq) {
      return Event.REJECTED;
    }
    ready = true; // even if Ready itself was lost
    if (answer.computeNs() < 0 || !answer.command().isUsableAs(kind)) {
      return Event.UNUSABLE_COMMAND;
    }
    if (kind == CommandKind.VELOCITY) {
      east = answer.command().x();
      north = answer.command().y();
    }
    return Event.COMMAND;
  }

  private Event takeReady(String refusal) {
    if (!refusal.isEmpty()) {
      String verb = ready ? " gave up the run: " : " refused the run: ";
      // The far end's text must not drive the user's terminal.
      throw new LinkFailure(
          "the controller at " + transport + verb + refusal.replaceAll("\\p{Cc}", " "));
    }
    Event event = ready ? Event.IGNORED : Event.READY;
    ready = true;
    return event;
  }

  private Event takeRestart() {
    if (ready) {
      restarts++;
    }
    ready = false;
    sendSetup();
    return Event.IGNORED;
  }
}
