package isobench.plants.fixedwing;

import isobench.plants.Launch;
import isobench.plants.Maths;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.StateLayout;
import java.util.List;

/**
 * Holds altitude and airspeed, and banks for a turn rate. The nominal trim is fed forward, so all
 * its memory is 0 in steady flight of the aircraft that it was designed for.
 */
final class BookAutopilot implements Autopilot {
  /** The names of its loops, in the order of the numbers below. */
  static final List<String> LOOPS =
      List.of("roll", "yaw damper", "course", "pitch", "altitude", "airspeed");

  static final int ROLL = 0;
  static final int YAW = 1;
  static final int COURSE = 2;
  static final int PITCH = 3;
  static final int ALTITUDE = 4;
  static final int AIRSPEED = 5;

  private final AutopilotGains gains;
  private final Trim trim;
  private final double period;
  private final double washoutShare;
  private final double greatestAcceleration;
  private final double startCourse; // rad from north
  private final int washout;
  private final int turned; // the commanded change of course (rad)
  private final PiLoop altitudeLoop;
  private final PiLoop airspeedLoop;
  private final PiLoop courseLoop;
  private final LoopBreaks breaks = new LoopBreaks(LOOPS);
  private final double altitude;

  BookAutopilot(AutopilotGains gains, Trim trim, double period, StateLayout layout, Launch launch) {
    this.gains = gains;
    this.trim = trim;
    this.period = period;
    altitude = launch.altitude();
    startCourse = Maths.atan2(FixedWing.eastward(launch), FixedWing.northward(launch));
    washoutShare = -StrictMath.expm1(-gains.washout() * period);
    double bank = gains.bankLimit();
    double pitch = gains.pitchLimit();
    greatestAcceleration = gains.gravity() * StrictMath.tan(bank);
    washout = layout.reserve("yaw washout", 1);
    turned = layout.reserve("commanded course", 1);
    altitudeLoop = new PiLoop(gains.altitude(), period, -pitch, pitch, layout, "altitude loop");
    airspeedLoop = new PiLoop(gains.airspeed(), period, 0, 1, layout, "airspeed loop");
    courseLoop = new PiLoop(gains.course(), period, -bank, bank, layout, "course loop");
  }

  @Override
  public void control(double turnRate, double[] readings, double[] memory, Controls demand) {
    holdBank(bankFor(turnRate, readings, memory), readings, memory, demand);
    holdAltitude(readings, memory, demand);
    double slow = trim.airspeed() - readings[Readings.AIRSPEED];
    demand.throttle = breaks.pass(AIRSPEED, airspeedLoop.step(memory, trim.throttle(), slow));
  }

  @Override
  public LoopBreaks loopBreaks() {
    return breaks;
  }

  /** The bank (rad) of a coordinated turn to the left at {@code turnRate} (rad/s). */
  private double bankFor(double turnRate, double[] readings, double[] memory) {
    double north = readings[Readings.NORTHWARD];
    double east = readings[Readings.EASTWARD];
    double groundSpeed = Maths.length(north, east);
    double acceleration = Maths.clamp(groundSpeed * turnRate, greatestAcceleration);
    double bank = -Maths.atan2(acceleration, gains.gravity());
    if (gains.course().ki() == 0) {
      return bank;
    }
    double error = Maths.wrap(startCourse + memory[turned] - Maths.atan2(east, north), 2 * Math.PI);
    memory[turned] -= period * Maths.clamp(turnRate, greatestAcceleration / groundSpeed);
    return breaks.pass(COURSE, courseLoop.step(memory, bank, error));
  }

  /** Runs the roll loop and the yaw damper. */
  private void holdBank(double bank, double[] readings, double[] memory, Controls demand) {
    AutopilotGains.Pd roll = gains.roll();
    double error = bank - readings[Readings.ROLL];
    double aileron = trim.aileron() + roll.kp() * error - roll.kd() * readings[Readings.ROLL_RATE];
    demand.aileron = breaks.pass(ROLL, aileron);
    double unsteadyYaw = readings[Readings.YAW_RATE] - memory[washout];
    demand.rudder = breaks.pass(YAW, trim.rudder() + gains.yawDamper() * unsteadyYaw);
    memory[washout] += washoutShare * unsteadyYaw;
  }

  /** Runs the altitude loop and the pitch loop inside it. */
  private void holdAltitude(double[] readings, double[] memory, Controls demand) {
    double below = Maths.clamp(altitude - readings[Readings.HEIGHT], gains.altitudeZone());
    double wanted = breaks.pass(ALTITUDE, altitudeLoop.step(memory, trim.alpha(), below));
    AutopilotGains.Pd pitch = gains.pitch();
    double error = wanted - readings[Readings.PITCH];
    demand.elevator =
        breaks.pass(
            PITCH,
            trim.elevator() + pitch.kp() * error - pitch.kd() * readings[Readings.PITCH_RATE]);
  }
}
