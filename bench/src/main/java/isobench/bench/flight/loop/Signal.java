package isobench.bench.flight.loop;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;

import isobench.plants.Dimension;
import isobench.plants.Lean;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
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
  /** What the controller was sent. The log has it in the sample's own message. */
  READING(NUMBER, Use.APPENDED, row -> row.reading),
  AIRSPEED(
      Dimension.SPEED,
      Use.WING,
      17,
      row -> row.truth.airspeed,
      (row, value) -> row.truth.airspeed = value),
  ALPHA(ANGLE, Use.WING, 18, row -> row.truth.alpha, (row, value) -> row.truth.alpha = value),
  ELEVATOR(ANGLE, Use.WING, 19, row -> row.truth.controls, 0),
  AILERON(ANGLE, Use.WING, 20, row -> row.truth.controls, 1),
  RUDDER(ANGLE, Use.WING, 21, row -> row.truth.controls, 2),
  THROTTLE(NUMBER, Use.WING, 22, row -> row.truth.controls, 3),
  ROTOR1(NUMBER, Use.ROTORS, 23, row -> row.truth.rotors, 0),
  ROTOR2(NUMBER, Use.ROTORS, 24, row -> row.truth.rotors, 1),
  ROTOR3(NUMBER, Use.ROTORS, 25, row -> row.truth.rotors, 2),
  ROTOR4(NUMBER, Use.ROTORS, 26, row -> row.truth.rotors, 3),
  ALTITUDE_ERROR(
      LENGTH,
      Use.UNTRACED,
      27,
      row -> row.truth.altitudeError,
      (row, value) -> row.truth.altitudeError = value),
  CREST_ALTITUDE_ERROR(
      LENGTH,
      Use.UNTRACED,
      28,
      row -> row.truth.crestAltitudeError,
      (row, value) -> row.truth.crestAltitudeError = value),
  TROUGH_AIRSPEED(
      Dimension.SPEED,
      Use.UNTRACED,
      29,
      row -> row.truth.troughAirspeed,
      (row, value) -> row.truth.troughAirspeed = value),
  CREST_AIRSPEED(
      Dimension.SPEED,
      Use.UNTRACED,
      30,
      row -> row.truth.crestAirspeed,
      (row, value) -> row.truth.crestAirspeed = value),
  CREST_ALPHA(
      ANGLE,
      Use.UNTRACED,
      31,
      row -> row.truth.crestAlpha,
      (row, value) -> row.truth.crestAlpha = value),
  SATURATION(
      Dimension.SHARE,
      Use.UNTRACED,
      32,
      row -> row.truth.saturation,
      (row, value) -> row.truth.saturation = value),
  LATENESS(
      Dimension.TIME,
      Use.UNTRACED,
      row -> row.latenessNs == Row.UNMEASURED ? Double.NaN : (double) row.latenessNs / 1e9);

  /** Whether trace.csv has a column for it. */
  enum Use {
    TRACED,
    /** After the place on the Earth, so that no older column moves. */
    APPENDED,
    /** Likewise, and only for a fixed-wing. */
    WING,
    /** Likewise, and only for a quadrotor. */
    ROTORS,
    UNTRACED
  }

  private static final int NOT_LOGGED = 0;
  private static final int FIRST_OPTIONAL_FIELD = 17;

  private final Dimension dimension;
  private final Use use;
  private final int logField;
  private final ToDoubleFunction<Row> reader;
  private final ObjDoubleConsumer<Row> writer;

  /** One entry of an array in the row. */
  Signal(Dimension dimension, Use use, int logField, Function<Row, double[]> array, int index) {
    this(
        dimension,
        use,
        logField,
        row -> array.apply(row)[index],
        (row, value) -> array.apply(row)[index] = value);
  }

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

  /** The first columns of every trace, after the time. */
  public static Signal[] traced() {
    return Arrays.stream(values()).filter(it -> it.use == Use.TRACED).toArray(Signal[]::new);
  }

  /** The last columns of the trace of a vehicle that turns in this way. */
  public static Signal[] appended(Lean lean) {
    Use own = lean == Lean.BANK ? Use.WING : lean == Lean.TILT ? Use.ROTORS : Use.APPENDED;
    return Arrays.stream(values())
        .filter(it -> it.use == Use.APPENDED || it.use == own)
        .toArray(Signal[]::new);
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

  /** Whether a log may lack it: the vehicle has no such thing, or the log is of format 1. */
  public boolean isOptional() {
    return logField >= FIRST_OPTIONAL_FIELD;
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
