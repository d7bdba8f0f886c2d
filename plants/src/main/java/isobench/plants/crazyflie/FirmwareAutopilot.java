package isobench.plants.crazyflie;

import isobench.plants.Maths;
import isobench.plants.avionics.InstrumentFlaws;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.StateLayout;
import java.util.List;

/** The firmware's cascade under a height loop. It knows the nominal vehicle and its readings. */
final class FirmwareAutopilot {
  // The places of the readings. Angles are in radians, and the rates follow them in their order.
  static final int ROLL = 0;
  static final int PITCH = 1;
  static final int YAW = 2;
  static final int RATES = 3;
  static final int HEIGHT = 6;
  static final int CLIMB = 7;
  static final int UPRIGHT = 8; // the cosine of the tilt
  static final int READINGS = 9;

  private static final double DEGREES = 180 / Math.PI;
  private static final int HEIGHT_LOOP = Cascade.LOOPS.indexOf("height");

  /** Thrust makes up for tilt as far as this cosine, and no further. */
  private static final double LEAST_UPRIGHT = 0.5;

  private final CommonDesign frame;
  private final Cascade cascade;
  private final double countsPerNewton; // of all four motors together
  private final double leastCount;
  private double wantedRoll; // degrees
  private double wantedPitch; // degrees

  /**
   * What the firmware is built with.
   *
   * @param fullThrust what it asks of one motor at its full count (N)
   * @param leastThrust below which it stops a motor (N)
   */
  record Build(CommonDesign frame, Cascade.Gains gains, double fullThrust, double leastThrust) {}

  FirmwareAutopilot(Build build, Ticking ticking, StateLayout layout) {
    frame = build.frame;
    cascade = new Cascade(build.gains, ticking, layout);
    countsPerNewton = Cascade.FULL_COUNT / (4 * build.fullThrust);
    leastCount = Cascade.FULL_COUNT * build.leastThrust / build.fullThrust;
  }

  /** How each reading is misread. */
  static List<InstrumentFlaws.Misreading> channels(InstrumentFlaws flaws) {
    InstrumentFlaws.Misreading exact = InstrumentFlaws.NONE.height();
    return List.of(
        flaws.attitude(),
        flaws.attitude(),
        flaws.attitude(),
        flaws.rate(),
        flaws.rate(),
        flaws.rate(),
        flaws.height(),
        exact,
        exact);
  }

  /** Sets the attitude that gives a horizontal acceleration (m/s²). */
  void accelerate(double east, double north) {
    double gravity = frame.body().gravity();
    wantedPitch = DEGREES * Maths.atan2(east, gravity);
    wantedRoll = DEGREES * Maths.atan2(-north, Maths.length(east, gravity));
  }

  /** Gives a state the attitude that is wanted, as if it had long been held. */
  void settle(double[] state) {
    Attitude.orient(state, wantedRoll / DEGREES, wantedPitch / DEGREES, 0);
    cascade.roll.angle().settle(state, wantedRoll);
    cascade.pitch.angle().settle(state, wantedPitch);
  }

  /** One tick: writes each motor's share of its full count. */
  void control(double height, double[] readings, double[] memory, double[] motors) {
    double upright = readings[UPRIGHT] > LEAST_UPRIGHT ? readings[UPRIGHT] : LEAST_UPRIGHT;
    double lift = frame.lift(height - readings[HEIGHT], readings[CLIMB]);
    double thrust = cascade.breaks.pass(HEIGHT_LOOP, lift) / upright;
    cascade.mix(
        Maths.clamp(thrust * countsPerNewton, 0, Cascade.FULL_COUNT),
        effort(cascade.roll, wantedRoll, ROLL, readings, memory),
        effort(cascade.pitch, wantedPitch, PITCH, readings, memory),
        effort(cascade.yaw, 0, YAW, readings, memory),
        motors);
    for (int i = 0; i < 4; i++) {
      motors[i] = motors[i] < leastCount ? 0 : motors[i] * (1 / Cascade.FULL_COUNT);
    }
  }

  private static double effort(
      Cascade.Axis axis, double wanted, int angle, double[] readings, double[] memory) {
    return axis.step(memory, wanted, DEGREES * readings[angle], DEGREES * readings[RATES + angle]);
  }

  LoopBreaks loopBreaks() {
    return cascade.breaks;
  }
}
