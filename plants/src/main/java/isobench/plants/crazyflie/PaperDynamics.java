package isobench.plants.crazyflie;

import static isobench.plants.dynamics.RigidBody.P;
import static isobench.plants.dynamics.RigidBody.Q;
import static isobench.plants.dynamics.RigidBody.QW;
import static isobench.plants.dynamics.RigidBody.QX;
import static isobench.plants.dynamics.RigidBody.QY;
import static isobench.plants.dynamics.RigidBody.QZ;
import static isobench.plants.dynamics.RigidBody.R;
import static isobench.plants.dynamics.RigidBody.VZ;
import static isobench.plants.dynamics.RigidBody.Z;

import isobench.plants.Maths;
import isobench.plants.avionics.Actuator;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.Body;
import isobench.plants.dynamics.Dynamics;
import isobench.plants.dynamics.Loads;
import isobench.plants.dynamics.RigidBody;
import java.util.List;

/** The paper's quadrotor with its attitude loop, which has no memory and acts continuously. */
final class PaperDynamics implements Dynamics {
  /** How quickly the quaternion is drawn to unit length (1/s), in place of rescaling it. */
  private static final double NORM_GAIN = 2;

  /** At the front, left, back and right. */
  final List<Actuator> rotors;

  private final PaperDesign design;
  private final PaperDesign.Loops loops;
  private final RigidBody rigidBody;
  private final Actuator front;
  private final Actuator left;
  private final Actuator back;
  private final Actuator right;
  private final double throttlePerForce;
  private final double throttlePerMoment;
  private final Attitude attitude = new Attitude();
  private final Loads loads = new Loads();
  private double wantedRoll;
  private double wantedPitch;
  private double wantedYaw;
  private double wantedHeight;

  PaperDynamics(PaperDesign design) {
    this.design = design;
    loops = design.loops();
    rigidBody = new RigidBody(design.frame().body(), RigidBody.Vertical.UP);
    rotors = Quadrotor.rotors(design.leastThrust() / design.fullThrust(), design.hoverThrottle());
    front = rotors.get(0);
    left = rotors.get(1);
    back = rotors.get(2);
    right = rotors.get(3);
    throttlePerForce = 1 / (4 * design.fullThrust());
    throttlePerMoment = 1 / (2 * loops.arm() * design.fullThrust());
  }

  /** Sets the height, the yaw, and the acceleration (m/s²) ahead and to the left at that yaw. */
  void aim(double ahead, double leftward, double height, double yaw) {
    double gravity = loops.frame().body().gravity();
    wantedRoll = -leftward / gravity;
    wantedPitch = ahead / gravity;
    wantedYaw = yaw;
    wantedHeight = height;
  }

  @Override
  public void derivative(double[] state, double[] rate) {
    attitude.set(state);
    demand(state, attitude, loads);
    respond(state, attitude, loads, rate);
  }

  /** Writes the thrust and the moments that the loops ask for. */
  void demand(double[] state, Attitude a, Loads demand) {
    // These Euler angles are in the order Z-X-Y.
    double roll = Maths.atan2(a.r32, Maths.length(a.r31, a.r33));
    double pitch = Maths.atan2(-a.r31, a.r33);
    double yaw = Maths.atan2(-a.r12, a.r22);
    Body body = loops.frame().body();
    double kp = loops.attitudeKp();
    double kd = loops.attitudeKd();
    demand.forceZ = loops.frame().lift(wantedHeight - state[Z], state[VZ]);
    demand.momentX = body.inertiaX() * (kp * (wantedRoll - roll) - kd * state[P]);
    demand.momentY = body.inertiaY() * (kp * (wantedPitch - pitch) - kd * state[Q]);
    demand.momentZ = body.inertiaZ() * (kp * (wantedYaw - yaw) - kd * state[R]);
  }

  /** Cuts a demand down to what the rotors give, and writes the state's rate of change under it. */
  void respond(double[] state, Attitude a, Loads demand, double[] rate) {
    double common = demand.forceZ * throttlePerForce;
    double rolling = demand.momentX * throttlePerMoment;
    double pitching = demand.momentY * throttlePerMoment;
    double atFront = front.follow(common - pitching);
    double atLeft = left.follow(common + rolling);
    double atBack = back.follow(common + pitching);
    double atRight = right.follow(common - rolling);
    double leverage = design.fullThrust() * design.arm();
    demand.forceZ = design.fullThrust() * ((atFront + atBack) + (atLeft + atRight));
    demand.momentX = leverage * (atLeft - atRight);
    demand.momentY = leverage * (atBack - atFront);
    rigidBody.derivative(state, a, demand, rate);

    double pull = NORM_GAIN * (1 - RigidBody.squaredNorm(state));
    rate[QW] += pull * state[QW];
    rate[QX] += pull * state[QX];
    rate[QY] += pull * state[QY];
    rate[QZ] += pull * state[QZ];
  }
}
