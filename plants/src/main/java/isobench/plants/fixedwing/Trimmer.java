package isobench.plants.fixedwing;

import isobench.plants.BadInput;
import isobench.plants.dynamics.Loads;
import isobench.plants.fixedwing.Airframe.Lateral;
import java.util.Locale;
import java.util.function.Function;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Finds straight and level flight. The balances come apart: the elevator follows from the angle of
 * attack, which carries the weight; the throttle then meets the drag; and aileron and rudder cancel
 * the propeller's torque, with sideslip in the place of a rudder that is not there. No guess is
 * needed, and a failure has one cause.
 */
final class Trimmer {
  private static final int ANGLES_TRIED = 64;
  private static final int MOST_EVALUATIONS = 500;
  private static final double ACCURACY = 1e-15;
  private static final double SLOWEST = 0.5; // m/s
  private static final double FASTEST = 400; // m/s
  private static final double SPEED_RATIO = 1.02;
  private static final double QUOTED_SPEED = 0.01; // m/s

  private final Airframe airframe;
  private final Mixing mixing;
  private final Aerodynamics aerodynamics;

  /** A trim, or else why there is none. */
  private record Attempt(@Nullable Trim trim, String obstacle) {}

  Trimmer(Airframe airframe, Mixing mixing) {
    this.airframe = airframe;
    this.mixing = mixing;
    aerodynamics = new Aerodynamics(airframe);
  }

  /**
   * The trim at an airspeed.
   *
   * @param refusal makes the error from why there is none, and which speeds would do
   */
  Trim at(double airspeed, Function<String, BadInput> refusal) {
    Attempt attempt = attempt(airspeed);
    if (attempt.trim != null) {
      return attempt.trim;
    }
    throw refusal.apply(
        "cannot trim at %s m/s, where %s; %s"
            .formatted(airspeed, attempt.obstacle, speedsThatTrim()));
  }

  /** Whether the wing can carry the weight at an airspeed. */
  boolean carries(double airspeed) {
    return !Double.isNaN(angleOfAttack(airspeed));
  }

  /** The lowest airspeed that trims, going on from one that does. */
  double slowestFrom(double airspeed) {
    return edge(airspeed, 1 / SPEED_RATIO);
  }

  double fastestFrom(double airspeed) {
    return edge(airspeed, SPEED_RATIO);
  }

  private Attempt attempt(double airspeed) {
    double alpha = angleOfAttack(airspeed);
    if (Double.isNaN(alpha)) {
      return new Attempt(null, "the wing cannot carry its weight");
    }
    double elevator = elevator(alpha);
    if (!(Math.abs(elevator) <= airframe.surfaceLimit())) {
      return new Attempt(null, "the elevator runs out of travel");
    }
    double weightAft = airframe.body().weight() * FastMath.sin(alpha);
    UnivariateFunction surplus = opening -> loads(airspeed, alpha, opening).forceX - weightAft;
    double throttle = root(surplus, 0, 1);
    if (Double.isNaN(throttle)) {
      return new Attempt(
          null, surplus.value(0) > 0 ? "idle thrust is too much" : "full throttle is not enough");
    }
    return straighten(airspeed, alpha, throttle);
  }

  private Attempt straighten(double airspeed, double alpha, double throttle) {
    Loads loads = loads(airspeed, alpha, throttle);
    Lateral roll = airframe.roll();
    Lateral yaw = airframe.yaw();
    boolean steered = airframe.hasRudder();
    double rolling = steered ? roll.rudder() : roll.beta();
    double yawing = steered ? yaw.rudder() : yaw.beta();
    double authority =
        airframe.pressureForce(airspeed)
            * airframe.wing().span()
            * (roll.aileron() * yawing - rolling * yaw.aileron());
    boolean symmetric = loads.momentX == 0 && loads.momentZ == 0 && roll.aileron() != 0;
    // Adding 0 turns −0 into 0, which reads better in a report.
    double aileron =
        symmetric ? 0 : (rolling * loads.momentZ - yawing * loads.momentX) / authority + 0;
    double second =
        symmetric
            ? 0
            : (yaw.aileron() * loads.momentX - roll.aileron() * loads.momentZ) / authority + 0;
    double elevator = elevator(alpha);
    if (!(mixing.largest(elevator, aileron, second) <= airframe.surfaceLimit())) {
      return new Attempt(
          null, "aileron and " + (steered ? "rudder" : "sideslip") + " cannot hold it straight");
    }
    double beta = steered ? 0 : second;
    return new Attempt(
        new Trim(airspeed, alpha, beta, elevator, aileron, steered ? second : 0, throttle), "");
  }

  /** The least angle short of the stall at which the aircraft holds its height, or NaN. */
  private double angleOfAttack(double airspeed) {
    UnivariateFunction sink =
        alpha -> loads(airspeed, alpha, 0).forceZ + airframe.body().weight() * FastMath.cos(alpha);
    double stall = airframe.wing().stallAngle();
    double spacing = 2 * stall / ANGLES_TRIED;
    boolean sank = false;
    for (int i = 0; i <= ANGLES_TRIED; i++) {
      double alpha = -stall + i * spacing;
      double sinking = sink.value(alpha);
      if (sank && sinking <= 0) {
        return root(sink, -stall + (i - 1) * spacing, alpha);
      }
      sank = sinking > 0;
    }
    return Double.NaN;
  }

  private double elevator(double alpha) {
    Airframe.Longitudinal pitch = airframe.pitch();
    return -(pitch.zero() + pitch.alpha() * alpha) / pitch.elevator();
  }

  private Loads loads(double airspeed, double alpha, double throttle) {
    var controls = new Controls();
    controls.elevator = elevator(alpha);
    controls.throttle = throttle;
    var air = new AirData().set(airspeed * FastMath.cos(alpha), 0, airspeed * FastMath.sin(alpha));
    var loads = new Loads();
    aerodynamics.loads(air, 0, 0, 0, controls, loads);
    return loads;
  }

  /** The root between two bounds, or NaN if they hold none. */
  private static double root(UnivariateFunction function, double low, double high) {
    double product = function.value(low) * function.value(high);
    return product <= 0 && Double.isFinite(product)
        ? new BrentSolver(ACCURACY, ACCURACY).solve(MOST_EVALUATIONS, function, low, high)
        : Double.NaN;
  }

  private String speedsThatTrim() {
    for (double speed = SLOWEST; speed < FASTEST; speed *= SPEED_RATIO) {
      if (attempt(speed).trim != null) {
        return String.format(
            Locale.ROOT,
            "it trims from %.2f to %.2f m/s",
            Math.ceil(slowestFrom(speed) / QUOTED_SPEED) * QUOTED_SPEED,
            Math.floor(fastestFrom(speed) / QUOTED_SPEED) * QUOTED_SPEED);
      }
    }
    return "with these parameters it trims at no speed";
  }

  /** The last speed that trims, going on from one that does by ever smaller ratios. */
  private double edge(double speed, double ratio) {
    while (Math.abs(ratio - 1) > 1e-6) {
      double next = speed * ratio;
      if (next >= SLOWEST && next <= FASTEST && attempt(next).trim != null) {
        speed = next;
      } else {
        ratio = Math.sqrt(ratio);
      }
    }
    return speed;
  }
}
