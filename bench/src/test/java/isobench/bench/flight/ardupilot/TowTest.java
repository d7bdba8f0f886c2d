package isobench.bench.flight.ardupilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Vehicle;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.RigidBody;
import isobench.plants.fixedwing.FixedWingModel;
import isobench.plants.fixedwing.Motion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TowTest {
  private static final long TICK_NS = 10_000_000;
  private static final double TICK = 0.01;

  private static Motion release(String... changes) {
    Vehicle vehicle = Scenario.load("fixed-wing", changes).vehicle();
    return ((FixedWingModel) vehicle.model()).motionAt(vehicle.launch());
  }

  /** Dead reckoning on what its accelerometers feel must end at the scenario's start. */
  @ParameterizedTest
  @CsvSource({"0, 0", "7, -4", "0, 30"})
  void runsFromRestToTheStartAsItsAccelerometersSay(double windEast, double windNorth) {
    Motion release = release("wind.east=" + windEast, "wind.north=" + windNorth);
    Tow tow = new Tow(release, 9.81, TICK_NS);
    Motion rest = tow.before(tow.lengthNs());
    assertThat(rest.airspeed).isZero();
    assertThat(rest.velocity).containsExactly(new double[3], within(1e-12));
    double[] position = rest.position.clone();
    double[] velocity = new double[3];
    double[] state = new double[RigidBody.SIZE];
    System.arraycopy(release.quaternion, 0, state, RigidBody.QW, 4);
    Attitude a = new Attitude().set(state);

    for (long leftNs = tow.lengthNs() - TICK_NS; leftNs >= 0; leftNs -= TICK_NS) {
      double[] f = tow.before(leftNs).specificForce;
      double[] acceleration = {
        a.r11 * f[0] + a.r12 * f[1] + a.r13 * f[2],
        a.r21 * f[0] + a.r22 * f[1] + a.r23 * f[2],
        a.r31 * f[0] + a.r32 * f[1] + a.r33 * f[2] + 9.81
      };
      for (int axis = 0; axis < 3; axis++) {
        position[axis] += TICK * (velocity[axis] + TICK * acceleration[axis] / 2);
        velocity[axis] += TICK * acceleration[axis];
      }
      assertThat(tow.before(leftNs).position).containsExactly(position, within(1e-6));
      assertThat(tow.before(leftNs).velocity).containsExactly(velocity, within(1e-6));
    }
    assertThat(position).containsExactly(new double[] {0, 1600, -100}, within(1e-6));
    assertThat(velocity).containsExactly(new double[] {windNorth - 30, windEast, 0}, within(1e-6));
    assertThat(tow.before(0).specificForce).containsExactly(release.specificForce, within(0.02));
  }

  /** East of its origin the plane's north points east of the true one, by Δλ·sin(latitude). */
  @Test
  void farFromTheStartItIsGivenTrueNorth() {
    Scenario scenario = Scenario.load("pm25");
    Vehicle vehicle = scenario.vehicle();
    Motion motion = ((FixedWingModel) vehicle.model()).motionAt(vehicle.launch());
    Globe globe = new Globe(scenario.site().geography(), motion);
    motion.position[1] += 100_000;

    Motion placed = globe.place(motion);

    assertThat(globe.longitude()).isCloseTo(115.5103, within(1e-7));
    double convergence = 100_000 / 6_386_000.0 * Math.tan(Math.toRadians(38.6475));
    double west = -Math.PI / 2;
    double[] q = placed.quaternion;
    double yaw = Math.atan2(2 * (q[0] * q[3] + q[1] * q[2]), 1 - 2 * (q[2] * q[2] + q[3] * q[3]));
    assertThat(Math.atan2(placed.velocity[1], placed.velocity[0]))
        .isCloseTo(west + convergence, within(1e-4));
    assertThat(yaw).isCloseTo(west + convergence, within(1e-4));
    // A straight line east falls south of its parallel.
    assertThat(placed.position[0]).isCloseTo(-100_000 * convergence / 2, within(5.0));
  }
}
