package isobench.bench.scenario;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.SPEED;
import static isobench.plants.Dimension.TIME;
import static isobench.plants.Dimension.TURN_RATE;

import isobench.plants.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Something measured of a flight, which a scenario can put a bound on. Values are SI.
 *
 * @param key its name under {@code require}; one that starts with "min_" is a lower bound
 * @param dimension its dimension; errors are bare numbers in the field's unit
 */
public record Figure(String key, String label, Dimension dimension) {
  public static final Figure MAX_ABS_ERROR = new Figure("max_abs_error", "largest error", NUMBER);
  public static final Figure RMS_ERROR = new Figure("rms_error", "rms error", NUMBER);
  public static final Figure MAX_DISTANCE = new Figure("max_distance", "largest distance", LENGTH);
  public static final Figure RMS_DISTANCE = new Figure("rms_distance", "rms distance", LENGTH);
  public static final Figure MAX_BANK = new Figure("max_bank", "largest bank", ANGLE);
  public static final Figure MAX_TILT = new Figure("max_tilt", "largest tilt", ANGLE);
  public static final Figure MIN_SPEED = new Figure("min_speed", "lowest speed", SPEED);
  public static final Figure MAX_SPEED = new Figure("max_speed", "highest speed", SPEED);

  public static final Figure ALTITUDE_ERROR =
      new Figure("max_altitude_error", "largest height error", LENGTH);
  public static final Figure MIN_AIRSPEED = new Figure("min_airspeed", "lowest airspeed", SPEED);
  public static final Figure MAX_AIRSPEED = new Figure("max_airspeed", "highest airspeed", SPEED);
  public static final Figure MAX_ALPHA = new Figure("max_alpha", "largest angle of attack", ANGLE);

  /** The share of the window for which any surface, or any rotor, is on a stop. */
  public static final Figure SATURATION =
      new Figure("max_saturation", "time on a stop", Dimension.SHARE);

  /** The highest turn rate in force less the lowest. */
  public static final Figure COMMAND_SWING =
      new Figure("max_command_swing", "command swing", TURN_RATE);

  /** The least cosine between the course and the isoline, taken with higher values on the right. */
  public static final Figure CLOCKWISE = new Figure("min_clockwise", "clockwise alignment", NUMBER);

  public static final Figure COUNTER_CLOCKWISE =
      new Figure("min_counter_clockwise", "counter-clockwise alignment", NUMBER);

  /** Net progress along a closed isoline over the whole flight, either way, in its lengths. */
  public static final Figure LAPS = new Figure("min_laps", "laps", NUMBER);

  public static final Figure LOST = new Figure("max_lost", "samples never answered", NUMBER);
  public static final Figure STALE = new Figure("max_stale", "stale commands", NUMBER);
  public static final Figure REJECTED = new Figure("max_rejected", "rejected frames", NUMBER);
  public static final Figure FAILSAFES = new Figure("max_failsafes", "failsafes", NUMBER);
  public static final Figure OVERRUNS = new Figure("max_overruns", "overruns", NUMBER);
  public static final Figure MISSED =
      new Figure("max_missed_deadlines", "missed deadlines", NUMBER);

  /** Time from a fault's end until the error is back within a bound for good. */
  public static final Figure RECOVERY = new Figure("recovery", "recovery time", TIME);

  /** The figures that only a 6-DOF plant has. */
  public static final List<Figure> ENVELOPE =
      List.of(ALTITUDE_ERROR, MIN_AIRSPEED, MAX_AIRSPEED, MAX_ALPHA, SATURATION);

  /** The figures that are taken over a window of time. */
  public static final List<Figure> WINDOWED =
      List.of(
          MAX_ABS_ERROR,
          RMS_ERROR,
          MAX_DISTANCE,
          RMS_DISTANCE,
          MAX_BANK,
          MAX_TILT,
          MIN_SPEED,
          MAX_SPEED,
          COMMAND_SWING,
          CLOCKWISE,
          COUNTER_CLOCKWISE,
          ALTITUDE_ERROR,
          MIN_AIRSPEED,
          MAX_AIRSPEED,
          MAX_ALPHA,
          SATURATION);

  /** The figures of the whole flight. */
  public static final List<Figure> OVERALL = overall();

  /** The times whose distributions are measured. */
  public enum Measure {
    /** From a sample's scheduled instant until the loop was awake. */
    LATENESS("wake-up lateness"),
    /** From waking until the sample had left: physics, sensor and sending. */
    STEP_TIME("step time"),
    /** How far the time between two wake-ups was from the period. */
    PERIOD_JITTER("period jitter"),
    /** From a sample's scheduled instant until its command arrived, injected delay included. */
    ROUND_TRIP("round trip"),
    /** The round trip less the controller's own time. */
    TRANSPORT("transport"),
    /** The controller's own time, by its own clock. */
    COMPUTE("controller compute"),
    /** Plant time from a measurement until its command took force. */
    COMMAND_AGE("command age"),
    /** Pauses of the bench's garbage collector. */
    GC_PAUSE("GC pause");

    private final String label;

    Measure(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Its name in files, such as round_trip. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The figure for one percentile of it, such as round_trip_p99. */
    public Figure at(Percentile percentile) {
      return new Figure(key() + "_" + percentile.key(), percentile.label + " " + label, TIME);
    }
  }

  /** The points at which a distribution is reported. */
  public enum Percentile {
    P50(50, "median"),
    P99(99, "p99"),
    P999(99.9, "p99.9"),
    MAX(100, "longest");

    private final double percent;
    private final String label;

    Percentile(double percent, String label) {
      this.percent = percent;
      this.label = label;
    }

    /** From 0 to 100. */
    public double percent() {
      return percent;
    }

    /** Its name in files, such as p999. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether a requirement on it is a floor and not a ceiling. */
  public boolean isFloor() {
    return key.startsWith("min_");
  }

  /** Whether measuring it takes the nearest point of the isoline, which costs time. */
  public boolean needsIsoline() {
    return equals(MAX_DISTANCE) || equals(RMS_DISTANCE) || equals(LAPS);
  }

  private static List<Figure> overall() {
    List<Figure> figures =
        new ArrayList<>(List.of(LAPS, LOST, STALE, REJECTED, FAILSAFES, OVERRUNS, MISSED));
    for (Measure measure : Measure.values()) {
      for (Percentile percentile : Percentile.values()) {
        figures.add(measure.at(percentile));
      }
    }
    return List.copyOf(figures);
  }
}
