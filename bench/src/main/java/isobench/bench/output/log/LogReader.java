package isobench.bench.output.log;

import com.google.protobuf.InvalidProtocolBufferException;
import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.loop.Signal;
import isobench.control.CommandKind;
import isobench.plants.BadInput;
import isobench.plants.Window;
import isobench.plants.fixedwing.OutsideAutopilot;
import isobench.v1.LoggedCommand;
import isobench.v1.LoggedEvent;
import isobench.v1.LoggedNotice;
import isobench.v1.LoggedSample;
import isobench.v1.LoggedServos;
import isobench.v1.LoggedState;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells an observer again what a log's writer was told, in constant memory. A log that is cut short
 * or damaged gives all that comes before that place. Topics and fields that it does not know are
 * passed over.
 */
public final class LogReader implements AutoCloseable {
  private static final Mark[] MARKS = Mark.values();
  private static final Signal[] SIGNALS = Signal.logged();

  private final Path file;
  private final McapReader mcap;
  private final Map<Short, Topic> channels = new HashMap<>();

  private final Row row = new Row();
  private final Delivery delivery = new Delivery();
  private @Nullable LogHeader header;
  private Optional<LogEnding> ending = Optional.empty();
  private long rows;
  private long newestSample = -1;
  private long reachedNs;
  private long servosNs = -1;

  public LogReader(Path file) {
    this.file = file;
    mcap = new McapReader(file);
  }

  /** Reads as far as the header. A file that has none is bad input. */
  public LogHeader header() {
    while (header == null) {
      if (!next(new FlightObserver() {})) {
        throw new BadInput(
            mcap.flaw()
                .map(flaw -> file + ": the log " + flaw + ", before its scenario")
                .orElse(file + ": an MCAP file, but not one that isobench wrote"));
      }
    }
    return header;
  }

  /** Plays one period's commands and marks, and last its row; false if the log ends first. */
  public boolean playPeriod(FlightObserver observer) {
    header();
    long before = rows;
    while (rows == before) {
      if (!next(observer)) {
        return false;
      }
    }
    return true;
  }

  public void playAll(FlightObserver observer) {
    header();
    while (next(observer)) {
      RunBroke.ifInterrupted();
    }
  }

  /** How the flight ended, once every period has been played, if the log got that far. */
  public Optional<LogEnding> ending() {
    return ending;
  }

  /** What is wrong with the log, once it has been played, such as "is cut short at byte 900". */
  public Optional<String> flaw() {
    return mcap.flaw();
  }

  private boolean next(FlightObserver observer) {
    if (!mcap.next()) {
      return false;
    }
    try {
      switch (mcap.opcode()) {
        case Mcap.MESSAGE -> {
          return header == null || message(header, observer) || mcap.damaged();
        }
        case Mcap.METADATA -> {
          return metadata() || mcap.damaged();
        }
        case Mcap.CHANNEL -> channel();
        case Mcap.CHUNK -> {
          if (rows > 0) {
            return mcap.damaged();
          }
          throw new BadInput(
              file + ": has chunks that another program packed; give the run.mcap of a run");
        }
        default -> {}
      }
      return true;
    } catch (InvalidProtocolBufferException | BufferUnderflowException nonsense) {
      return mcap.damaged();
    }
  }

  private void channel() {
    short id = mcap.content().getShort();
    mcap.content().getShort(); // its schema
    String path = mcap.string();
    for (Topic topic : Topic.values()) {
      if (topic.path().equals(path)) {
        channels.put(id, topic);
      }
    }
  }

  private boolean metadata() {
    String name = mcap.string();
    try {
      if (name.equals(LogHeader.RECORD) && header == null) {
        header = LogHeader.of(mcap.map(), file);
      } else if (name.equals(LogEnding.RECORD)) {
        ending = Optional.of(LogEnding.of(mcap.map()));
      }
      return true;
    } catch (IllegalArgumentException nonsense) {
      return false;
    }
  }

  /** False for a message that no flight could have given. */
  private boolean message(LogHeader run, FlightObserver observer)
      throws InvalidProtocolBufferException {
    ByteBuffer content = mcap.content();
    Topic topic = channels.get(content.getShort());
    content.getInt(); // the count on its channel
    content.getLong(); // both times, which the message itself repeats
    content.getLong();
    return topic == null
        || switch (topic) {
          case STATE -> state(LoggedState.parseFrom(content), run.periodNs(), observer);
          case SAMPLE -> sample(LoggedSample.parseFrom(content));
          case COMMAND -> command(LoggedCommand.parseFrom(content), run, observer);
          case EVENT -> event(LoggedEvent.parseFrom(content), observer);
          case SERVOS -> servos(LoggedServos.parseFrom(content), run.periodNs(), observer);
          case AUTOPILOT -> notice(LoggedNotice.parseFrom(content), observer);
        };
  }

  private boolean sample(LoggedSample sample) {
    newestSample = sample.getSeq();
    row.reading = sample.getValue();
    row.sampleArrivalNs =
        sample.getLost() ? Window.NEVER : sample.getTimeNs() + sample.getDelayNs();
    row.latenessNs = sample.hasLatenessNs() ? sample.getLatenessNs() : Row.UNMEASURED;
    row.stepNs = sample.hasStepNs() ? sample.getStepNs() : Row.UNMEASURED;
    return newestSample == rows;
  }

  private boolean state(LoggedState state, long periodNs, FlightObserver observer) {
    if (state.getSeq() != rows
        || newestSample != rows
        || state.getTimeNs() != rows * periodNs
        || row.sampleArrivalNs < state.getTimeNs()) {
      return false;
    }
    row.seq = rows++;
    row.timeNs = state.getTimeNs();
    for (Signal signal : SIGNALS) {
      var field = LoggedState.getDescriptor().findFieldByNumber(signal.logField());
      boolean absent = signal.isOptional() && !state.hasField(field);
      signal.set(row, absent ? Double.NaN : (Double) state.getField(field));
    }
    reachedNs = row.timeNs;
    observer.sampled(row);
    return true;
  }

  private boolean command(LoggedCommand command, LogHeader run, FlightObserver observer) {
    CommandKind kind = run.kind();
    double first = kind == CommandKind.TURN_RATE ? command.getTurnRate() : command.getEast();
    delivery.command.set(kind, first, command.getNorth());
    delivery.seq = command.getSeq();
    delivery.arrivalNs = command.getArrivalNs();
    delivery.roundTripNs = command.getRoundTripNs();
    delivery.computeNs = command.getComputeNs();
    delivery.applied = command.getApplied();
    if (!delivery.command.isUsableAs(kind)
        || Long.compareUnsigned(delivery.seq, rows) > 0
        || delivery.arrivalNs < reachedNs
        || delivery.arrivalNs > rows * run.periodNs()) {
      return false;
    }
    reachedNs = delivery.arrivalNs;
    observer.delivered(delivery);
    return true;
  }

  private boolean event(LoggedEvent event, FlightObserver observer) {
    for (Mark mark : MARKS) {
      if (LogWriter.number(mark) == event.getKindValue()) {
        observer.marked(mark, event.getTimeNs(), event.getSeq());
      }
    }
    return true;
  }

  private boolean servos(LoggedServos servos, long periodNs, FlightObserver observer) {
    int[] widths = {servos.getServo1(), servos.getServo2(), servos.getServo3(), servos.getServo4()};
    if (servos.getTimeNs() <= servosNs
        || servos.getTimeNs() > rows * periodNs
        || Arrays.stream(widths)
            .anyMatch(it -> it < OutsideAutopilot.NARROWEST || it > OutsideAutopilot.WIDEST)) {
      return false;
    }
    servosNs = servos.getTimeNs();
    observer.servosMoved(servosNs, widths);
    return true;
  }

  private boolean notice(LoggedNotice notice, FlightObserver observer) {
    for (AutopilotNotice.Kind kind : AutopilotNotice.Kind.values()) {
      if (LogWriter.number(kind) == notice.getKindValue()) {
        observer.noticed(
            new AutopilotNotice(
                notice.getTimeNs(),
                notice.getInFlight(),
                kind,
                notice.getSeverity(),
                notice.getText()));
      }
    }
    return true;
  }

  @Override
  public void close() {
    mcap.close();
  }
}
