package isobench.bench.output.log;

import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.Signal;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.files.OutputFile;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Resources;
import isobench.control.CommandKind;
import isobench.plants.Window;
import isobench.v1.LoggedCommand;
import isobench.v1.LoggedEvent;
import isobench.v1.LoggedNotice;
import isobench.v1.LoggedSample;
import isobench.v1.LoggedServos;
import isobench.v1.LoggedState;
import java.nio.file.Path;

/**
 * Writes run.mcap as the flight goes, with no garbage. Of the generated classes it uses only
 * constants, so none of them is loaded.
 */
public final class LogWriter implements FlightObserver, AutoCloseable {
  /** log.proto, compiled. A test keeps it in step. */
  static final String DESCRIPTORS = "/isobench/log.binpb";

  private final McapWriter mcap;
  private final Signal[] signals = Signal.logged();

  /** Creates the file, with all that is known before the flight. */
  public LogWriter(Path file, Scenario scenario) {
    this(new OutputFile(file), scenario.vehicle().arduPlane().isPresent());
    mcap.metadata(LogHeader.RECORD, LogHeader.entries(scenario, file));
    mcap.flush();
  }

  private LogWriter(OutputFile out, boolean outsideAutopilot) {
    mcap =
        new McapWriter(
            out, "isobench " + Version.CURRENT, Topic.of(outsideAutopilot), descriptors());
  }

  /** One that throws everything away, for a warm-up. */
  public static LogWriter discarding() {
    return new LogWriter(OutputFile.discarding(), false);
  }

  static byte[] descriptors() {
    return Resources.bytes(DESCRIPTORS);
  }

  @Override
  public void sampled(Row row) {
    boolean lost = row.sampleArrivalNs == Window.NEVER;
    Encoder sample =
        mcap.message(Topic.SAMPLE, row.timeNs)
            .integer(LoggedSample.SEQ_FIELD_NUMBER, row.seq)
            .integer(LoggedSample.TIME_NS_FIELD_NUMBER, row.timeNs)
            .real(LoggedSample.VALUE_FIELD_NUMBER, row.reading)
            .integer(LoggedSample.LOST_FIELD_NUMBER, lost ? 1 : 0)
            .integer(
                LoggedSample.DELAY_NS_FIELD_NUMBER, lost ? 0 : row.sampleArrivalNs - row.timeNs);
    if (row.latenessNs != Row.UNMEASURED) {
      sample
          .present(LoggedSample.LATENESS_NS_FIELD_NUMBER, row.latenessNs)
          .present(LoggedSample.STEP_NS_FIELD_NUMBER, row.stepNs);
    }
    mcap.end();
    Encoder state =
        mcap.message(Topic.STATE, row.timeNs)
            .integer(LoggedState.SEQ_FIELD_NUMBER, row.seq)
            .integer(LoggedState.TIME_NS_FIELD_NUMBER, row.timeNs);
    for (Signal signal : signals) {
      double value = signal.of(row);
      if (!signal.isOptional()) {
        state.real(signal.logField(), value);
      } else if (!Double.isNaN(value)) {
        state.presentReal(signal.logField(), value);
      }
    }
    mcap.end();
  }

  @Override
  public void delivered(Delivery delivery) {
    Encoder command =
        mcap.message(Topic.COMMAND, delivery.arrivalNs)
            .integer(LoggedCommand.SEQ_FIELD_NUMBER, delivery.seq)
            .integer(LoggedCommand.ARRIVAL_NS_FIELD_NUMBER, delivery.arrivalNs);
    if (delivery.command.kind() == CommandKind.TURN_RATE) {
      command.real(LoggedCommand.TURN_RATE_FIELD_NUMBER, delivery.command.turnRate());
    } else {
      command
          .real(LoggedCommand.EAST_FIELD_NUMBER, delivery.command.x())
          .real(LoggedCommand.NORTH_FIELD_NUMBER, delivery.command.y());
    }
    command
        .integer(LoggedCommand.ROUND_TRIP_NS_FIELD_NUMBER, delivery.roundTripNs)
        .integer(LoggedCommand.COMPUTE_NS_FIELD_NUMBER, delivery.computeNs)
        .integer(LoggedCommand.APPLIED_FIELD_NUMBER, delivery.applied ? 1 : 0);
    mcap.end();
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    mcap.message(Topic.EVENT, timeNs)
        .integer(LoggedEvent.SEQ_FIELD_NUMBER, seq)
        .integer(LoggedEvent.TIME_NS_FIELD_NUMBER, timeNs)
        .integer(LoggedEvent.KIND_FIELD_NUMBER, number(mark));
    mcap.end();
  }

  static int number(Mark mark) {
    return switch (mark) {
      case SAMPLE_LOST -> LoggedEvent.Kind.SAMPLE_LOST_VALUE;
      case COMMAND_LOST -> LoggedEvent.Kind.COMMAND_LOST_VALUE;
      case OVERRUN -> LoggedEvent.Kind.OVERRUN_VALUE;
      case RESTART -> LoggedEvent.Kind.RESTART_VALUE;
      case FAILSAFE_BEGAN -> LoggedEvent.Kind.FAILSAFE_BEGAN_VALUE;
      case FAILSAFE_ENDED -> LoggedEvent.Kind.FAILSAFE_ENDED_VALUE;
      case VEHICLE_LOST -> LoggedEvent.Kind.VEHICLE_LOST_VALUE;
    };
  }

  @Override
  public void servosMoved(long timeNs, int[] widths) {
    Encoder servos =
        mcap.message(Topic.SERVOS, timeNs).integer(LoggedServos.TIME_NS_FIELD_NUMBER, timeNs);
    for (int channel = 0; channel < widths.length; channel++) {
      servos.integer(LoggedServos.SERVO1_FIELD_NUMBER + channel, widths[channel]);
    }
    mcap.end();
  }

  @Override
  public void noticed(AutopilotNotice notice) {
    mcap.message(Topic.AUTOPILOT, notice.timeNs())
        .integer(LoggedNotice.TIME_NS_FIELD_NUMBER, notice.timeNs())
        .integer(LoggedNotice.IN_FLIGHT_FIELD_NUMBER, notice.inFlight() ? 1 : 0)
        .integer(LoggedNotice.KIND_FIELD_NUMBER, number(notice.kind()))
        .integer(LoggedNotice.SEVERITY_FIELD_NUMBER, notice.severity())
        .text(LoggedNotice.TEXT_FIELD_NUMBER, notice.text());
    mcap.end();
  }

  static int number(AutopilotNotice.Kind kind) {
    return switch (kind) {
      case TEXT -> LoggedNotice.Kind.TEXT_VALUE;
      case MODE -> LoggedNotice.Kind.MODE_VALUE;
      case ARMED -> LoggedNotice.Kind.ARMED_VALUE;
      case DISARMED -> LoggedNotice.Kind.DISARMED_VALUE;
    };
  }

  @Override
  public void flush() {
    mcap.flush();
  }

  @Override
  public void ended(Outcome outcome) {
    mcap.flush();
  }

  /** Adds the verdict and the summary section. */
  public void finish(Result result) {
    mcap.metadata(LogEnding.RECORD, LogEnding.entries(result));
    mcap.finish();
  }

  @Override
  public void close() {
    mcap.close();
  }
}
