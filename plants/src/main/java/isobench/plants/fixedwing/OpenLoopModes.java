package isobench.plants.fixedwing;

import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.Loads;
import isobench.plants.dynamics.RigidBody;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.FastMath;

/** The eigenvalues of a bare airframe about its trim, with its controls and its thrust held. */
final class OpenLoopModes {
  private static final double NUDGE = 1e-6;

  // The coordinates: the velocity and the rates in body axes, then roll and pitch. Place and
  // heading change nothing, and would only add modes at 0.
  private static final int U = 0;
  private static final int V = 1;
  private static final int W = 2;
  private static final int P = 3;
  private static final int Q = 4;
  private static final int R = 5;
  private static final int ROLL = 6;
  private static final int PITCH = 7;
  private static final int SIZE = 8;

  private final Airframe airframe;
  private final Trim trim;
  private final Aerodynamics aerodynamics;

  private OpenLoopModes(Airframe airframe, Trim trim) {
    this.airframe = airframe;
    this.trim = trim;
    aerodynamics = new Aerodynamics(airframe);
  }

  /** In 1/s, the fastest first. */
  static List<Complex_F64> of(Airframe airframe, Trim trim) {
    var modes = new OpenLoopModes(airframe, trim);
    double[] steady = new double[SIZE];
    steady[U] = trim.airspeed() * FastMath.cos(trim.alpha()) * FastMath.cos(trim.beta());
    steady[V] = trim.airspeed() * FastMath.sin(trim.beta());
    steady[W] = trim.airspeed() * FastMath.sin(trim.alpha()) * FastMath.cos(trim.beta());
    steady[PITCH] = trim.alpha();
    var jacobian = new SimpleMatrix(SIZE, SIZE);
    for (int column = 0; column < SIZE; column++) {
      SimpleMatrix above = modes.rate(steady, column, NUDGE);
      jacobian.setColumn(column, above.minus(modes.rate(steady, column, -NUDGE)).divide(2 * NUDGE));
    }
    if (jacobian.hasUncountable()) {
      return List.of();
    }
    return jacobian.eig().getEigenvalues().stream()
        .sorted(
            Comparator.comparingDouble(Complex_F64::getMagnitude)
                .thenComparingDouble(Complex_F64::getImaginary)
                .reversed())
        .toList();
  }

  private SimpleMatrix rate(double[] steady, int nudged, double nudge) {
    double[] x = steady.clone();
    x[nudged] += nudge;
    double[] state = new double[RigidBody.SIZE];
    Attitude.orient(state, x[ROLL], x[PITCH], 0);
    System.arraycopy(x, P, state, RigidBody.P, 3);
    Attitude attitude = new Attitude().set(state);
    var loads = new Loads();
    AirData air = new AirData().set(x[U], x[V], x[W]);
    aerodynamics.ofTheAir(air, x[P], x[Q], x[R], trim.controls(), loads);
    airframe.propulsion().addTo(loads, airframe.airDensity(), trim.airspeed(), trim.throttle());
    double[] rate = new double[RigidBody.SIZE];
    new RigidBody(airframe.body(), RigidBody.Vertical.DOWN)
        .derivative(state, attitude, loads, rate);

    double north = rate[RigidBody.VX];
    double east = rate[RigidBody.VY];
    double down = rate[RigidBody.VZ];
    double sin = FastMath.sin(x[ROLL]);
    double cos = FastMath.cos(x[ROLL]);
    return new SimpleMatrix(
        new double[] {
          attitude.alongX(north, east, down) + x[R] * x[V] - x[Q] * x[W],
          attitude.alongY(north, east, down) + x[P] * x[W] - x[R] * x[U],
          attitude.alongZ(north, east, down) + x[Q] * x[U] - x[P] * x[V],
          rate[RigidBody.P],
          rate[RigidBody.Q],
          rate[RigidBody.R],
          x[P] + (x[Q] * sin + x[R] * cos) * FastMath.tan(x[PITCH]),
          x[Q] * cos - x[R] * sin
        });
  }
}
