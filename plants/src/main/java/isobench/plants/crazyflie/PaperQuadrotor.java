package isobench.plants.crazyflie;

import isobench.plants.Launch;
import isobench.plants.avionics.Actuator;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.LoopBreaks;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.StateLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's quadrotor in flight. Its loops and rotors act inside its dynamics. */
final class PaperQuadrotor extends Quadrotor {
  private final PaperDynamics dynamics;
  private final Actuator[] rotors;
  private final LoopBreaks none = new LoopBreaks(List.of());

  static PaperQuadrotor launch(
      PaperDesign design, QuadrotorInstruments flaws, Launch launch, boolean linear) {
    var layout = new StateLayout(RigidBody.SIZE);
    var ticking = new Ticking(design.grid().period(), linear);
    var velocity = new VelocityReport(flaws, ticking, layout, launch.seed());
    return new PaperQuadrotor(design, new PaperDynamics(design), velocity, layout, launch);
  }

  private PaperQuadrotor(
      PaperDesign design,
      PaperDynamics dynamics,
      VelocityReport velocity,
      StateLayout layout,
      Launch launch) {
    super(design.loops().frame(), design.grid(), dynamics, velocity, layout, launch);
    this.dynamics = dynamics;
    rotors = dynamics.rotors.toArray(Actuator[]::new);
    accelerate(0, 0);
  }

  @Override
  void accelerate(double east, double north) {
    dynamics.aim(east, north, height, 0);
  }

  @Override
  boolean driveRotors() {
    return rotors[0].isOnAStop()
        || rotors[1].isOnAStop()
        || rotors[2].isOnAStop()
        || rotors[3].isOnAStop();
  }

  @Override
  double thrustShare(int rotor) {
    return rotors[rotor].effect();
  }

  @Override
  public void impair(String part, double strength, boolean stuck, double stuckAt) {
    Actuator.impair(dynamics.rotors, part, strength, stuck, stuckAt);
  }

  @Override
  protected LoopBreaks loopBreaks() {
    return none;
  }

  @Override
  protected @Nullable String afterStep() {
    return crash();
  }
}
