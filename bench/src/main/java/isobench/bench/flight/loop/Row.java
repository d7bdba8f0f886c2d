package isobench.bench.flight.loop;

import isobench.control.Command;
import isobench.plants.Truth;
import org.hipparchus.util.FastMath;

/** The flight at one sample instant. It is reused: copy what you want to keep. */
public final class Row {
  /** Stands for a time that this clock does not measure. */
  public static final long UNMEASURED = -1;

  public final Truth truth = new Truth();

  /** The command in force, once those that arrive at this very instant have been applied. */
  public final Command command = new Command();

  public long seq;
  public long timeNs;

  /** The field's true value. */
  public double value;

  /** The true value less the level. */
  public double error;

  /** What the sensor gave; NaN in a dropout. */
  public double reading;

  /** The plant time at which the sample reaches the controller; Window.NEVER if it is lost. */
  public long sampleArrivalNs;

  /** The turn rate in force, or the one that the command implies (rad/s). */
  public double turnRate;

  /** Wall time from this sample's scheduled instant until the loop was awake. */
  public long latenessNs = UNMEASURED;

  /** Wall time from waking until the sample had left. */
  public long stepNs = UNMEASURED;

  /** To the nearest point of the isoline (m). Filled in off the loop; NaN if it is not found. */
  public double distance = Double.NaN;

  public double seconds() {
    return (double) timeNs / 1e9;
  }

  /** Over the ground, counter-clockwise from east, within ±π. */
  public double heading() {
    return FastMath.atan2(truth.velocityY, truth.velocityX);
  }

  /** Over the ground (m/s). */
  public double speed() {
    return Math.sqrt(truth.velocityX * truth.velocityX + truth.velocityY * truth.velocityY);
  }

  public void set(Row other) {
    truth.set(other.truth);
    command.set(other.command);
    seq = other.seq;
    timeNs = other.timeNs;
    value = other.value;
    error = other.error;
    reading = other.reading;
    sampleArrivalNs = other.sampleArrivalNs;
    turnRate = other.turnRate;
    latenessNs = other.latenessNs;
    stepNs = other.stepNs;
    distance = other.distance;
  }
}
