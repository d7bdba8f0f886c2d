package isobench.plants.fixedwing;

import isobench.plants.dynamics.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.util.FastMath;

/** Finds the numbers of an aircraft that cannot be right, and a trim that leaves it no room. */
final class AirframeDoubts {
  private static final double DEGREES = 180 / Math.PI;

  /** The speed of an approach to land, as a multiple of the stall's; nobody cruises slower. */
  private static final double ABOVE_THE_STALL = 1.3;

  private static final double MOST_TRAVEL = 0.75;
  private static final double MOST_THROTTLE = 0.97;

  /** The best sailplanes glide this far for each metre of height. */
  private static final double BEST_GLIDE = 70;

  /** Measured inertias are rough: the X8's published ones break the rule by a sixth. */
  private static final double ROUGH_INERTIA = 1.25;

  private final Aircraft aircraft;
  private final Airframe airframe;
  private final List<String> doubts = new ArrayList<>();

  private AirframeDoubts(Aircraft aircraft) {
    this.aircraft = aircraft;
    airframe = aircraft.airframe();
  }

  static List<String> of(Aircraft aircraft) {
    var finder = new AirframeDoubts(aircraft);
    finder.onDrag();
    finder.onTrim();
    finder.onDerivatives();
    finder.onInertia();
    return List.copyOf(finder.doubts);
  }

  private void onDrag() {
    Trim trim = aircraft.trim();
    double thrust =
        airframe.propulsion().thrust(airframe.airDensity(), trim.airspeed(), trim.throttle());
    double drag = thrust * FastMath.cos(trim.alpha());
    double coefficient = drag / airframe.pressureForce(trim.airspeed());
    if (drag <= 0) {
      say(
          "the airframe trims on negative drag (CD %.3f), which cannot be right; check parasitic_drag and drag_elevator",
          coefficient);
    } else if (airframe.body().weight() > BEST_GLIDE * drag) {
      say(
          "the airframe trims on less drag (CD %.4f) than any sailplane has; check parasitic_drag and drag_elevator",
          coefficient);
    }
  }

  private void onTrim() {
    Trim trim = aircraft.trim();
    if (!new Trimmer(airframe, aircraft.mixing()).carries(trim.airspeed() / ABOVE_THE_STALL)) {
      say(
          "the trim is near the stall: alpha is %.1f deg, and the speed is under %.1f times the stall's; fly faster",
          DEGREES * trim.alpha(), ABOVE_THE_STALL);
    }
    double used = aircraft.mixing().largest(trim.elevator(), trim.aileron(), trim.rudder());
    if (used > MOST_TRAVEL * airframe.surfaceLimit()) {
      boolean elevator = Math.abs(trim.elevator()) > used / 2;
      say(
          "the trim is near a stop: the %s takes %.1f of its %.1f deg, which leaves little for a turn or a gust",
          elevator ? "elevator" : "aileron or rudder",
          DEGREES * used,
          DEGREES * airframe.surfaceLimit());
    }
    if (trim.throttle() > MOST_THROTTLE) {
      say(
          "the trim is near a stop: the throttle is at %.0f%%, which leaves little for a turn or a gust; fly slower",
          100 * trim.throttle());
    }
  }

  private void onDerivatives() {
    double slope = airframe.lift().alpha();
    if (slope > 2.2 * Math.PI) {
      say("lift_alpha is %.2f, and no wing gives much over 2π for each radian", slope);
    }
    damping("roll_moment_p", airframe.roll().p());
    damping("pitch_moment_q", airframe.pitch().q());
    damping("yaw_moment_r", airframe.yaw().r());
    damping("side_force_beta", airframe.side().beta());
    if (airframe.pitch().alpha() > 0) {
      say("pitch_moment_alpha is positive, so the airframe is statically unstable in pitch");
    }
    if (airframe.yaw().beta() < 0) {
      say("yaw_moment_beta is negative, so the airframe turns its nose away from the air");
    }
  }

  private void damping(String key, double value) {
    if (value > 0) {
      say("%s is positive, so the air would drive a motion that it can only damp", key);
    }
  }

  private void onInertia() {
    Body body = airframe.body();
    double largest = Math.max(body.inertiaX(), Math.max(body.inertiaY(), body.inertiaZ()));
    double others = body.inertiaX() + body.inertiaY() + body.inertiaZ() - largest;
    if (largest > ROUGH_INERTIA * others) {
      say("no body has these inertias: none can be more than the sum of the other two");
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not a dependency
  private void say(String format, Object... values) {
    doubts.add(String.format(Locale.ROOT, format, values));
  }
}
