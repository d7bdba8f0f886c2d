package isobench.bench.study.conform;

import com.google.protobuf.InvalidProtocolBufferException;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.conform.ConformanceFinding.Outcome;
import isobench.bench.study.conform.ConformanceFinding.Unmet;
import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.control.Setup;
import isobench.plants.BadInput;
import isobench.v1.Frame;
import isobench.v1.Sample;
import isobench.v1.Stop;
import isobench.wire.LinkFailure;
import isobench.wire.Messages;
import isobench.wire.Transport;
import isobench.wire.UnusedFrames;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.HdrHistogram.Histogram;

/**
 * Plays the plant one frame at a time. It uses the generated classes and not the bench's own link,
 * which would repair the very faults that a check is looking for.
 */
final class FramePlayer {
  private static final long RESEND_NS = 200_000_000;
  private static final int ROUND_TRIP_BYTES = 250; // more than a set-up and its answer

  private final Transport transport;
  private final long timeoutNs;
  private final long resendNs;
  private final byte[] received = new byte[Transport.LARGEST_FRAME];
  private final Histogram roundTripsNs = new Histogram(3);
  private int run = ThreadLocalRandom.current().nextInt(1, 1 << 30);
  private CommandKind kind = CommandKind.TURN_RATE;
  private final UnusedFrames unused = new UnusedFrames();
  private long periodNs;
  private long newestSeq;
  private String heardInstead = "";
  private boolean heard;

  FramePlayer(Transport transport, Duration timeout) {
    this.transport = transport;
    timeoutNs = timeout.toNanos();
    resendNs = RESEND_NS + (long) (ROUND_TRIP_BYTES * 1e9 / transport.bytesPerSecond());
  }

  /** Whether anything at all has come back. */
  boolean hasHeard() {
    return heard;
  }

  /** What came in place of the last answer that was missed, as clauses that begin "; ". */
  String heardInstead() {
    return heardInstead;
  }

  Histogram roundTripsNs() {
    return roundTripsNs;
  }

  /** Stops the run, and takes an id that the controller has never seen. */
  void stop() {
    send(frame().setStop(Stop.getDefaultInstance()).build().toByteArray());
    run++;
  }

  /** Begins a new run. */
  void begin(Setup setup) {
    stop();
    offer(setup);
  }

  /** Sends a set-up for the current run, and waits for Ready. */
  void offer(Setup setup) {
    kind = setup.kind();
    periodNs = setup.samplePeriodNs();
    String refusal =
        ask(
                frame().setSetup(Messages.toMessage(setup)),
                Frame::hasReady,
                "Setup got no Ready of its run")
            .getReady()
            .getRefusal();
    if (!refusal.isEmpty()) {
      throw new Unmet(Outcome.DECLINED, Words.printable(refusal));
    }
  }

  /** Begins a new run, and gives the command for each sample. */
  List<Command> fly(Setup setup, List<Sample> samples) {
    begin(setup);
    return samples.stream().map(this::command).toList();
  }

  /** The command for a sample, which must be one that a plant would take. */
  Command command(Sample sample) {
    String name = "sample " + sample.getSeq();
    Frame answer = answer(sample);
    if (!answer.hasCommand()) {
      throw ConformanceFinding.failure(
          name
              + " got "
              + (answer.hasReady() ? "a refusal: " : "UnknownRun")
              + Words.printable(answer.getReady().getRefusal()));
    }
    Command command = Messages.read(answer.getCommand(), new Command());
    if (!command.isUsableAs(kind)) {
      throw ConformanceFinding.failure(
          name + " got a command that is not finite, absurd, or of the wrong kind");
    }
    return command;
  }

  /** The sample's own command, UnknownRun, or a refusal. */
  Frame answer(Sample sample) {
    return ask(
        frame().setSample(sample),
        answerTo(sample).or(Frame::hasUnknownRun).or(got -> !got.getReady().getRefusal().isEmpty()),
        "sample " + sample.getSeq() + " got no Command with its run and seq");
  }

  /** Sends a sample once, and says whether its command came soon. */
  boolean isAnswered(Sample sample) {
    send(frame().setSample(sample).build().toByteArray());
    return await(answerTo(sample), System.nanoTime() + resendNs).isPresent();
  }

  void send(byte[] bytes) {
    transport.send(bytes, bytes.length);
  }

  Frame.Builder frame() {
    return Frame.newBuilder().setRun(run);
  }

  private Frame ask(Frame.Builder question, Predicate<Frame> wanted, String otherwise) {
    byte[] bytes = question.build().toByteArray();
    if (bytes.length > Transport.LARGEST_FRAME) {
      throw new BadInput(
          "--law and --parameter make a set-up of %s bytes, and a frame holds %s"
              .formatted(bytes.length, Transport.LARGEST_FRAME));
    }
    newestSeq = question.hasSample() ? question.getSample().getSeq() : -1;
    unused.clear();
    long startNs = System.nanoTime();
    do {
      send(bytes);
      Optional<Frame> answer = await(wanted, System.nanoTime() + Math.min(resendNs, timeoutNs));
      if (answer.isPresent()) {
        if (answer.get().hasCommand()) {
          roundTripsNs.recordValue(System.nanoTime() - startNs);
        }
        return answer.get();
      }
    } while (System.nanoTime() - startNs < timeoutNs);
    heardInstead =
        (unused.count() == 0 ? "" : "; " + unused.inWords(run, kind, periodNs))
            + transport.explainSilence(bytes, bytes.length).map(cause -> "; " + cause).orElse("");
    throw ConformanceFinding.failure(otherwise + heardInstead);
  }

  private Optional<Frame> await(Predicate<Frame> wanted, long deadlineNs) {
    for (long leftNs; (leftNs = deadlineNs - System.nanoTime()) > 0; ) {
      LinkFailure.throwIfInterrupted();
      int length = transport.receive(received, leftNs);
      if (length != Transport.NOTHING) {
        heard = true;
        Optional<Frame> frame = parse(length).filter(got -> got.getRun() == run).filter(wanted);
        if (frame.isPresent()) {
          return frame;
        }
        unused.add(received, length, newestSeq);
      }
    }
    return Optional.empty();
  }

  private Optional<Frame> parse(int length) {
    try {
      return Optional.of(Frame.parser().parseFrom(received, 0, length));
    } catch (InvalidProtocolBufferException malformed) {
      return Optional.empty();
    }
  }

  private static Predicate<Frame> answerTo(Sample sample) {
    return frame -> frame.hasCommand() && frame.getCommand().getSeq() == sample.getSeq();
  }
}
