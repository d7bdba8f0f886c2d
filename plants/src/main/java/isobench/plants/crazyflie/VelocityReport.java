package isobench.plants.crazyflie;

import isobench.control.Sample;
import isobench.plants.avionics.DelayLine;
import isobench.plants.avionics.InstrumentFlaws;
import isobench.plants.avionics.Instruments;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.StateLayout;
import java.util.List;

/** The velocity that a quadrotor's controller is sent: late, biased and noisy. */
final class VelocityReport {
  private final boolean late;
  private final DelayLine delay;
  private final Instruments errors;
  private final double[] delayed = new double[2];
  private final double[] sent = new double[2];

  /** A linear model takes the delay as a phase, and needs no states for it. */
  VelocityReport(QuadrotorInstruments flaws, Ticking ticking, StateLayout layout, long seed) {
    late = flaws.velocityDelay() > 0 && !ticking.linear();
    // A sample comes before the tick of its own instant, so the line's output is a tick old.
    double rest = late ? Math.max(0, flaws.velocityDelay() - ticking.period()) : 0;
    delay = new DelayLine(layout, "velocity delay", 2, rest, ticking);
    InstrumentFlaws.Misreading each = flaws.all().velocity();
    errors = new Instruments(layout, "velocity", 0, List.of(each, each), ticking, seed);
  }

  void settle(double[] state) {
    take(state);
    delay.settle(state, delayed);
  }

  void tick(double[] state) {
    if (late) {
      take(state);
      delay.pass(state, delayed);
    }
  }

  private void take(double[] state) {
    delayed[0] = state[RigidBody.VX];
    delayed[1] = state[RigidBody.VY];
  }

  void write(double[] state, Sample sample) {
    sent[0] = late ? delayed[0] : state[RigidBody.VX];
    sent[1] = late ? delayed[1] : state[RigidBody.VY];
    errors.read(state, sent);
    sample.setVelocity(sent[0], sent[1]);
  }
}
