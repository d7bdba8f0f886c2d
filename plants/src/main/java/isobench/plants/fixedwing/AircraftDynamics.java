package isobench.plants.fixedwing;

import static isobench.plants.dynamics.RigidBody.P;
import static isobench.plants.dynamics.RigidBody.Q;
import static isobench.plants.dynamics.RigidBody.R;
import static isobench.plants.dynamics.RigidBody.VX;
import static isobench.plants.dynamics.RigidBody.VY;
import static isobench.plants.dynamics.RigidBody.VZ;

import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.Dynamics;
import isobench.plants.dynamics.Loads;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.dynamics.Wind;

/** An airframe moving through the wind, with its controls held. */
final class AircraftDynamics implements Dynamics {
  final Controls controls = new Controls();
  final Wind wind;

  /** Of the state last measured. */
  final Attitude attitude = new Attitude();

  /** Of the state last measured. */
  final AirData air = new AirData();

  private final Aerodynamics aerodynamics;
  private final RigidBody body;
  private final Loads loads = new Loads();
  private final double mass;
  private boolean sensed;

  AircraftDynamics(Airframe airframe, Wind wind) {
    this.wind = wind;
    mass = airframe.body().mass();
    aerodynamics = new Aerodynamics(airframe);
    body = new RigidBody(airframe.body(), RigidBody.Vertical.DOWN);
  }

  /** Measures the state that the next step starts from, and spares that step the same work. */
  void sense(double[] state) {
    measure(state);
    sensed = true;
  }

  /** Works out the true attitude and air data. */
  void measure(double[] state) {
    attitude.setUnit(state);
    double north = state[VX] - wind.north;
    double east = state[VY] - wind.east;
    double down = state[VZ];
    air.set(
        attitude.alongX(north, east, down) - wind.gustX,
        attitude.alongY(north, east, down) - wind.gustY,
        attitude.alongZ(north, east, down) - wind.gustZ);
  }

  /** Writes, from a place on, what accelerometers feel in the state last measured (m/s²). */
  void specificForce(double[] state, double[] into, int at) {
    aerodynamics.loads(air, state[P], state[Q], state[R], controls, loads);
    into[at] = loads.forceX / mass;
    into[at + 1] = loads.forceY / mass;
    into[at + 2] = loads.forceZ / mass;
  }

  @Override
  public void derivative(double[] state, double[] rate) {
    // A step's first stage is at the state that has just been sensed.
    if (!sensed) {
      measure(state);
    }
    sensed = false;
    aerodynamics.loads(air, state[P], state[Q], state[R], controls, loads);
    body.derivative(state, attitude, loads, rate);
  }
}
