package isobench.bench.scenario.ardupilot;

import isobench.plants.Maths;
import isobench.plants.fixedwing.AttitudeGains;
import isobench.plants.fixedwing.FixedWingModel;
import isobench.plants.fixedwing.Handling;
import isobench.plants.fixedwing.OutsideAutopilot;
import java.util.LinkedHashMap;
import java.util.Map;

/** ArduPlane's parameters for a nominal aircraft, by the names that it has used since 4.5. */
final class DerivedParameters {
  static final String CRUISE = "AIRSPEED_CRUISE";
  static final String BANK_LIMIT = "ROLL_LIMIT_DEG";

  // ArduPlane's numbers for what a servo does.
  private static final int AILERON = 4;
  private static final int ELEVATOR = 19;
  private static final int THROTTLE = 70;
  private static final int RUDDER = 21;
  private static final int LEFT_ELEVON = 77;
  private static final int RIGHT_ELEVON = 78;

  private static final int SIMULATED_PITOT = 100;
  private static final int IGNORE_RECEIVER_AND_OVERRIDES = 0b11;

  /** Its loops take a surface's whole travel to be this (rad). */
  private static final double FULL_TRAVEL = Math.PI / 4;

  /** Of its 50 Hz loop, its gyro filter and a tick (s). */
  private static final double OWN_LAG = 0.03;

  /** Of the quickest gains that would do. The rest is room for its filters and its integrals. */
  private static final double GAIN_SHARE = 0.7;

  /** It smooths the rate that it asks for, by default at 3 Hz, which would cost 53 ms (Hz). */
  private static final double DEMAND_FILTER = 10;

  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Handling handling;

  /** True airspeed over equivalent. */
  private final double thinness;

  private DerivedParameters(FixedWingModel aircraft) {
    handling = aircraft.handling();

    // In the standard atmosphere, by which it makes its pitot's pressure.
    thinness = StrictMath.pow(1 - 0.0065 * aircraft.altitude() / 288.15, -4.25588 / 2);
  }

  static Map<String, Double> of(FixedWingModel aircraft) {
    var derived = new DerivedParameters(aircraft);
    derived.simulation();
    derived.servos();
    derived.speedAndHeight();
    derived.attitude(aircraft.attitudeGains(OWN_LAG));
    derived.set(BANK_LIMIT, Math.toDegrees(aircraft.attitudeLimit()));
    return derived.values;
  }

  /** The equivalent airspeed (m/s) at which it flies the aircraft's true one. */
  static double cruise(FixedWingModel aircraft) {
    return new DerivedParameters(aircraft).cruise();
  }

  private double cruise() {
    return handling.airspeed() / thinness;
  }

  private void simulation() {
    set("LOG_BACKEND_TYPE", 0);
    set("TERRAIN_ENABLE", 0);
    // Its radio socket is open to every interface, so nothing that comes there may count.
    set("RC_PROTOCOLS", 0);
    set("RC_OPTIONS", IGNORE_RECEIVER_AND_OVERRIDES);
    set("THR_FAILSAFE", 0);
    set("ARSPD_TYPE", SIMULATED_PITOT);
    set("ARSPD_USE", 1);
    // Zeroing the pitot would only fix the noise of that moment in it.
    set("ARSPD_SKIP_CAL", 1);
    set("ARSPD_OFFSET", 0);
  }

  private void servos() {
    boolean elevons = handling.elevons();
    int[] functions = {
      elevons ? LEFT_ELEVON : AILERON, elevons ? RIGHT_ELEVON : ELEVATOR, THROTTLE, RUDDER
    };
    for (int channel = 0; channel < functions.length; channel++) {
      String servo = "SERVO" + (channel + 1);
      int trim = handling.trimWidths().get(channel);
      set(servo + "_FUNCTION", functions[channel]);
      set(servo + "_MIN", OutsideAutopilot.NARROWEST);
      set(servo + "_MAX", OutsideAutopilot.WIDEST);
      if (functions[channel] == THROTTLE) {
        set(servo + "_TRIM", OutsideAutopilot.NARROWEST);
        double range = OutsideAutopilot.WIDEST - OutsideAutopilot.NARROWEST;
        set("TRIM_THROTTLE", Math.rint(100 * (trim - OutsideAutopilot.NARROWEST) / range));
      } else {
        set(servo + "_TRIM", trim);
      }
    }
    set("MIXING_GAIN", 1);
    set("THR_MAX", 100);
  }

  private void speedAndHeight() {
    set(CRUISE, cruise());
    double slowest = Math.min(1.2 * handling.slowest() / thinness, 0.85 * cruise());
    double fastest = Maths.clamp(handling.fastest() / thinness, 1.1 * cruise(), 1.5 * cruise());
    set("AIRSPEED_MIN", Math.floor(slowest));
    set("AIRSPEED_MAX", Math.ceil(fastest));
    set("PTCH_TRIM_DEG", Math.toDegrees(handling.trimPitch()));
    // It also takes these for the throttle's effect, and its pitch limits allow no steeper path.
    double steepest = handling.airspeed() / 4;
    double sink = Maths.clamp(handling.sinkRate(), 0.5, steepest);
    set("TECS_CLMB_MAX", Maths.clamp(handling.climbRate(), 0.5, steepest));
    set("TECS_SINK_MIN", sink);
    set("TECS_SINK_MAX", Math.max(sink, steepest));
  }

  private void attitude(AttitudeGains gains) {
    set("SCALING_SPEED", cruise());
    axis("RLL", gains.roll(), 0.25, 0.125);
    axis("PTCH", gains.pitch(), 0.4, 0.3);
    set("KFF_RDDRMIX", 0);
    set("YAW2SRV_DAMP", FULL_TRAVEL * gains.yawDamper());
  }

  /**
   * It asks for the rate that would close an error in a time constant, and flies that rate by
   * feed-forward, damping and an integral.
   *
   * @param quickest the shortest time constant (s), as on a well tuned aircraft
   * @param integralShare of the stiffness
   */
  private void axis(String name, AttitudeGains.Axis gains, double quickest, double integralShare) {
    double feedForward = FULL_TRAVEL * gains.feedForward();
    double damping = FULL_TRAVEL * GAIN_SHARE * gains.damping();
    double stiffness =
        Math.min(FULL_TRAVEL * GAIN_SHARE * gains.stiffness(), (feedForward + damping) / quickest);
    set(name + "_RATE_FF", feedForward * thinness);
    set(name + "_RATE_P", damping);
    set(name + "_RATE_I", integralShare * stiffness);
    set(name + "_RATE_FLTT", DEMAND_FILTER);
    set(name + "2SRV_TCONST", (feedForward + damping) / stiffness);
  }

  private void set(String name, double value) {
    values.put(name, value);
  }
}
