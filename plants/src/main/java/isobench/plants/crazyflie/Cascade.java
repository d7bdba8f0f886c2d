package isobench.plants.crazyflie;

import isobench.plants.Maths;
import isobench.plants.Settings;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.StateLayout;
import java.util.List;

/** The firmware's angle loops, rate loops and mixer, in degrees and motor counts. */
final class Cascade {
  /** The names of the loops that can be cut: each axis's two, and then the height's. */
  static final List<String> LOOPS =
      List.of("roll", "roll rate", "pitch", "pitch rate", "yaw", "yaw rate", "height");

  /** The count of a motor at full thrust. */
  static final double FULL_COUNT = 65_535;

  private static final double LARGEST_EFFORT = 32_767;

  final LoopBreaks breaks = new LoopBreaks(LOOPS);
  final Axis roll;
  final Axis pitch;
  final Axis yaw;

  private final boolean smooth;

  /** The gains of the six loops. */
  record Gains(
      Pid.Gains roll,
      Pid.Gains pitch,
      Pid.Gains yaw,
      Pid.Gains rollRate,
      Pid.Gains pitchRate,
      Pid.Gains yawRate) {
    /** The defaults of Bitcraze's firmware for the Crazyflie 2, with a user's overrides. */
    static Gains of(Settings parameters) {
      var angle = new Pid.Gains(6, 3, 0, 20);
      var rate = new Pid.Gains(250, 500, 2.5, 33.3);
      return new Gains(
          angle.with(parameters, "roll"),
          angle.with(parameters, "pitch"),
          new Pid.Gains(6, 1, 0.35, 360).with(parameters, "yaw"),
          rate.with(parameters, "roll_rate"),
          rate.with(parameters, "pitch_rate"),
          new Pid.Gains(120, 16.7, 0, 166.7).with(parameters, "yaw_rate"));
    }
  }

  /** An angle loop that commands a rate loop. */
  record Axis(Pid angle, Pid rate, LoopBreaks breaks, int loop) {
    /** The effort about this axis (counts). */
    double step(double[] memory, double setPoint, double measuredAngle, double measuredRate) {
      double wantedRate = breaks.pass(loop, angle.step(memory, setPoint, measuredAngle));
      double effort = breaks.pass(loop + 1, rate.step(memory, wantedRate, measuredRate));
      return Maths.clamp(effort, LARGEST_EFFORT);
    }
  }

  /** One that serves a linear model keeps fractions of a count. */
  Cascade(Gains gains, Ticking ticking, StateLayout layout) {
    roll = axis("roll", gains.roll, gains.rollRate, ticking.period(), layout);
    pitch = axis("pitch", gains.pitch, gains.pitchRate, ticking.period(), layout);
    yaw = axis("yaw", gains.yaw, gains.yawRate, ticking.period(), layout);
    smooth = ticking.linear();
  }

  private Axis axis(
      String name, Pid.Gains angle, Pid.Gains rate, double period, StateLayout layout) {
    return new Axis(
        new Pid(angle, period, name.equals("yaw"), layout, name + " loop"),
        new Pid(rate, period, false, layout, name + " rate loop"),
        breaks,
        LOOPS.indexOf(name));
  }

  /** Writes the four motors' counts. At the top, thrust gives way so that attitude does not. */
  void mix(
      double thrust, double rollEffort, double pitchEffort, double yawEffort, double[] counts) {
    double rolling = whole(rollEffort / 2);
    double pitching = whole(pitchEffort / 2);
    double yawing = whole(yawEffort);
    counts[0] = whole(thrust + rolling - pitching + yawing);
    counts[1] = whole(thrust - rolling - pitching - yawing);
    counts[2] = whole(thrust - rolling + pitching + yawing);
    counts[3] = whole(thrust + rolling + pitching - yawing);
    double excess = 0;
    for (int motor = 0; motor < 4; motor++) {
      if (counts[motor] - FULL_COUNT > excess) {
        excess = counts[motor] - FULL_COUNT;
      }
    }
    for (int motor = 0; motor < 4; motor++) {
      counts[motor] = counts[motor] > excess ? counts[motor] - excess : 0;
    }
  }

  private double whole(double count) {
    return smooth ? count : (int) count;
  }
}
