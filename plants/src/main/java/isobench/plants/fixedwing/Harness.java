package isobench.plants.fixedwing;

import isobench.plants.avionics.InstrumentFlaws;
import isobench.plants.avionics.Instruments;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.StateLayout;
import java.util.Arrays;
import java.util.List;

/** Puts an {@link OutsideAutopilot} in the place of the plant's own. */
final class Harness implements Autopilot {
  // The places of what is sensed, in one array: the body's state, and then these.
  private static final int FORCE = RigidBody.SIZE;
  private static final int AIRSPEED = FORCE + 3;
  private static final int SKEW = AIRSPEED + 1; // in roll and in pitch
  private static final int COUNT = SKEW + 2;

  private final OutsideAutopilot outside;
  private final AircraftDynamics airframe;
  private final Wiring wiring;
  private final Instruments instruments;
  private final long periodNs;
  private final int[] widths;
  private final double[] sensed = new double[COUNT];
  private final Motion motion = new Motion();
  private long timeNs;

  Harness(
      OutsideAutopilot outside,
      Aircraft nominal,
      InstrumentFlaws flaws,
      AircraftDynamics airframe,
      StateLayout layout,
      long seed) {
    this.outside = outside;
    this.airframe = airframe;
    wiring = Wiring.of(nominal);
    widths = wiring.widths(nominal.trim());
    periodNs = nominal.grid().periodNs();
    var ticking = new Ticking(nominal.grid().period(), false);
    instruments = new Instruments(layout, "sensors", flaws.delay(), channels(flaws), ticking, seed);
  }

  /** It estimates the attitude for itself, so a flaw in that reading tilts its board instead. */
  private static List<InstrumentFlaws.Misreading> channels(InstrumentFlaws flaws) {
    var channels = new InstrumentFlaws.Misreading[COUNT];
    Arrays.fill(channels, new InstrumentFlaws.Misreading(0, 0));
    channels[RigidBody.Z] =
        new InstrumentFlaws.Misreading(flaws.height().noise(), -flaws.height().bias());
    Arrays.fill(channels, RigidBody.VX, RigidBody.VZ, flaws.velocity());
    Arrays.fill(channels, RigidBody.P, FORCE, flaws.rate());
    channels[AIRSPEED] = flaws.airspeed();
    Arrays.fill(channels, SKEW, COUNT, flaws.attitude());
    return List.of(channels);
  }

  @Override
  public void control(double turnRate, double[] readings, double[] memory, Controls demand) {
    System.arraycopy(memory, 0, sensed, 0, RigidBody.SIZE);
    airframe.specificForce(memory, sensed, FORCE);
    sensed[AIRSPEED] = airframe.air.speed;
    Arrays.fill(sensed, SKEW, COUNT, 0);
    if (timeNs == 0) {
      instruments.settle(memory, sensed);
    }
    instruments.read(memory, sensed);
    outside.control(timeNs, turnRate, sensedMotion(), widths);
    wiring.demand(widths, demand);
    timeNs += periodNs;
  }

  private Motion sensedMotion() {
    System.arraycopy(sensed, RigidBody.X, motion.position, 0, 3);
    System.arraycopy(sensed, RigidBody.VX, motion.velocity, 0, 3);
    System.arraycopy(sensed, RigidBody.QW, motion.quaternion, 0, 4);
    System.arraycopy(sensed, RigidBody.P, motion.bodyRates, 0, 3);
    System.arraycopy(sensed, FORCE, motion.specificForce, 0, 3);
    motion.airspeed = sensed[AIRSPEED];
    if (sensed[SKEW] != 0 || sensed[SKEW + 1] != 0) {
      motion.skew(sensed[SKEW], sensed[SKEW + 1]);
    }
    return motion;
  }

  @Override
  public LoopBreaks loopBreaks() {
    return new LoopBreaks(List.of());
  }
}
