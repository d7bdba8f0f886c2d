package isobench.bench.flight.loop;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;

import isobench.plants.Dimension;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * The numbers of a {@link Row}, in SI units and in the order of the trace. The trace, the log, a
 * replay's comparison, the report and the live page all read this list.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its functions hold no state.
public enum Signal {
  X(LENGTH, Use.TRACED, 3, row -> row.truth.x, (row, value) -> row.truth.x = value),
  Y(LENGTH, Use.TRACED, 4, row -> row.truth.y, (row, value) -> row.truth.y = value),
  ALTITUDE(
      LENGTH, Use.TRACED, 5, row -> row.truth.altitude, (row, value) -> row.truth.altitude = value),
  HEADING(ANGLE, Use.TRACED, Row::heading),
  SPEED(Dimension.SPEED, Use.TRACED, Row::speed),
  ROLL(ANGLE, Use.TRACED, 8, row -> row.truth.roll, (row, value) -> row.truth.roll = value),
  PITCH(ANGLE, Use.TRACED, 9, row -> row.truth.pitch, (row, value) -> row.truth.pitch = value),
  VALUE(NUMBER, Use.TRACED, 11, row -> row.value, (row, value) -> row.value = value),
  ERROR(NUMBER, Use.TRACED, 12, row -> row.error, (row, value) -> row.error = value),
  TURN_RATE(
      Dimension.TURN_RATE,
      Use.TRACED,
      13,
      row -> row.turnRate,
      (row, value) -> row.turnRate = value),
  VELOCITY_X(
      Dimension.SPEED,
      Use.UNTRACED,
      6,
      row -> row.truth.velocityX,
      (row, value) -> row.truth.velocityX = value),
  VELOCITY_Y(
      Dimension.SPEED,
      Use.UNTRACED,
      7,
      row -> row.truth.velocityY,
      (row, value) -> row.truth.velocityY = value),
  TILT(ANGLE, Use.UNTRACED, 10, row -> row.truth.tilt, (row, value) -> row.truth.tilt = value),
  DISTANCE(LENGTH, Use.UNTRACED, 14, row -> row.distance, (row, value) -> row.distance = value),
  CREST_BANK(
      ANGLE,
      Use.UNTRACED,
      15,
      row -> row.truth.crestBank,
      (row, value) -> row.truth.crestBank = value),
  CREST_TILT(
      ANGLE,
      Use.UNTRACED,
      16,
      row -> row.truth.crestTilt,
      (row, value) -> row.truth.crestTilt = value),
  /** The sensor's reading less the level. */
  SENSED_ERROR(NUMBER, Use.UNTRACED, row -> row.reading - row.value + row.error),
  LATENESS(
      Dimension.TIME,
      Use.UNTRACED,
      row -> row.latenessNs == Row.UNMEASURED ? Double.NaN : (double) row.latenessNs / 1e9);

  /** Whether trace.csv has a column for it. */
  enum Use {
    TRACED,
    UNTRACED
  }

  private static final int NOT_LOGGED = 0;

  private final Dimension dimension;
  private final Use use;
  private final int logField;
  private final ToDoubleFunction<Row> reader;
  private final ObjDoubleConsumer<Row> writer;

  /** One that is worked out from others. */
  Signal(Dimension dimension, Use use, ToDoubleFunction<Row> reader) {
    this(dimension, use, NOT_LOGGED, reader, (row, value) -> {});
  }

  Signal(
      Dimension dimension,
      Use use,
      int logField,
      ToDoubleFunction<Row> reader,
      ObjDoubleConsumer<Row> writer) {
    this.dimension = dimension;
    this.use = use;
    this.logField = logField;
    this.reader = reader;
    this.writer = writer;
  }

  /** The columns of a trace, after the time. */
  public static Signal[] traced() {
    return Arrays.stream(values()).filter(it -> it.use == Use.TRACED).toArray(Signal[]::new);
  }

  public static Signal[] logged() {
    return Arrays.stream(values()).filter(it -> it.logField != NOT_LOGGED).toArray(Signal[]::new);
  }

  /** Its name in files, such as turn_rate. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Its number in log.proto's LoggedState. */
  public int logField() {
    return logField;
  }

  /** Its value; NaN if it was not measured. */
  public double of(Row row) {
    return reader.applyAsDouble(row);
  }

  /** Gives a row the value that was logged. */
  public void set(Row row, double value) {
    writer.accept(row, value);
  }
}
