package isobench.plants.fixedwing;

import static isobench.plants.dynamics.RigidBody.P;
import static isobench.plants.dynamics.RigidBody.Q;
import static isobench.plants.dynamics.RigidBody.R;
import static isobench.plants.dynamics.RigidBody.VX;
import static isobench.plants.dynamics.RigidBody.VY;
import static isobench.plants.dynamics.RigidBody.VZ;

import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.Settings;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.Loads;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.Wind;
import java.util.Map;

/** The aircraft at one instant, seen as the book sees it: with its velocity in body axes. */
final class BookAircraft {
  /** A0 is A with the drag that it had when the book's check numbers were published. */
  static final Map<String, Airframe> SETS =
      Map.of(
          "A", StockAircraft.AEROSONDE,
          "B", StockAircraft.AEROSONDE_2012,
          "A0",
              StockAircraft.AEROSONDE.with(
                  Settings.of(Map.of("parasitic_drag", 0.0, "drag_0", 0.043, "drag_alpha", 0.03))));

  private final Airframe airframe;
  private final double[] book;
  private final double[] state;
  private final double[] normalised;
  private final Attitude a;
  private final AircraftDynamics dynamics;

  /** An aircraft in a wind that is north, east and down, and then a gust in body axes. */
  BookAircraft(Airframe airframe, double[] book, double[] controls, double[] wind) {
    this.airframe = airframe;
    this.book = book.clone();
    a = new Attitude().set(book);
    state = book.clone();
    state[VX] = a.r11 * book[VX] + a.r12 * book[VY] + a.r13 * book[VZ];
    state[VY] = a.r21 * book[VX] + a.r22 * book[VY] + a.r23 * book[VZ];
    state[VZ] = a.r31 * book[VX] + a.r32 * book[VY] + a.r33 * book[VZ];
    var air = new Wind(new Launch(0, 0, 0, 1, 1, 1, wind[1], wind[0], Gusts.NONE, 0), 1);
    // The bench's steady wind is level, so the downward part joins the gust.
    air.gustX = wind[3] + a.r31 * wind[2];
    air.gustY = wind[4] + a.r32 * wind[2];
    air.gustZ = wind[5] + a.r33 * wind[2];
    dynamics = new AircraftDynamics(airframe, air);
    dynamics.controls.elevator = controls[0];
    dynamics.controls.aileron = controls[1];
    dynamics.controls.rudder = controls[2];
    dynamics.controls.throttle = controls[3];
    // Some published quaternions are rounded, and a plant keeps its own at unit length.
    normalised = state.clone();
    RigidBody.normalise(normalised);
    dynamics.sense(normalised);
  }

  /** What {@link #loads} works from; a check may write its own over it. */
  AirData air() {
    return dynamics.air;
  }

  double[] airData() {
    return new double[] {air().speed, air().alpha, air().beta};
  }

  Loads loads() {
    var loads = new Loads();
    new Aerodynamics(airframe).loads(air(), state[P], state[Q], state[R], dynamics.controls, loads);
    return loads;
  }

  /** With gravity. */
  double[] forces() {
    Loads loads = loads();
    double weight = airframe.body().weight();
    return new double[] {
      loads.forceX + weight * a.r31, loads.forceY + weight * a.r32, loads.forceZ + weight * a.r33
    };
  }

  double[] moments() {
    Loads loads = loads();
    return new double[] {loads.momentX, loads.momentY, loads.momentZ};
  }

  /** Just as a step works it out. */
  double[] derivative() {
    double[] rate = new double[RigidBody.SIZE];
    dynamics.derivative(normalised, rate);
    return inBodyAxes(rate);
  }

  /** Under given loads and gravity. */
  double[] derivative(Loads loads) {
    double[] rate = new double[RigidBody.SIZE];
    new RigidBody(airframe.body(), RigidBody.Vertical.DOWN).derivative(state, a, loads, rate);
    return inBodyAxes(rate);
  }

  private double[] inBodyAxes(double[] rate) {
    double[] result = rate.clone();
    result[VX] = a.alongX(rate[VX], rate[VY], rate[VZ]) + book[R] * book[VY] - book[Q] * book[VZ];
    result[VY] = a.alongY(rate[VX], rate[VY], rate[VZ]) + book[P] * book[VZ] - book[R] * book[VX];
    result[VZ] = a.alongZ(rate[VX], rate[VY], rate[VZ]) + book[Q] * book[VX] - book[P] * book[VY];
    return result;
  }
}
