package isobench.plants.fixedwing;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.TURN_RATE;

import isobench.plants.Range;
import isobench.plants.Settings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The book's design: each loop's poles are placed on a reduced model of the nominal airframe.
 *
 * @param fixed the loops, by their numbers in {@link BookAutopilot}, whose pace the user has set
 */
record PolePlacement(
    TransferFunctions model,
    double airspeed,
    double gravity,
    Poles roll,
    Poles pitch,
    Poles altitude,
    Poles speed,
    Poles course,
    double yawDamper,
    double washout,
    double bankLimit,
    double pitchLimit,
    double altitudeZone,
    Set<Integer> fixed) {
  private static final Range LIMITS = Range.positiveUpTo(85 * Math.PI / 180);

  /** The key that sets each loop's pace, in the order of their numbers. */
  private static final List<String> PACES =
      List.of(
          "roll_loop_frequency",
          "yaw_damper_gain",
          "course_loop_frequency",
          "pitch_loop_frequency",
          "altitude_loop_frequency",
          "airspeed_loop_frequency");

  /** A loop's frequency and damping ratio, as shares of the book's. */
  record Pace(double frequency, double damping) {
    static final Pace FULL = new Pace(1, 1);
    static final Pace OPEN = new Pace(0, 1);
  }

  /** A loop's wanted poles, as the polynomial s² + damping·s + stiffness. */
  record Poles(double damping, double stiffness) {
    static Poles of(Settings parameters, String loop, double usualFrequency, double usualRatio) {
      Range frequencies = usualFrequency > 0 ? Range.POSITIVE : Range.NOT_NEGATIVE;
      double frequency =
          parameters.number(loop + "_loop_frequency", TURN_RATE, frequencies, usualFrequency);
      double ratio = parameters.number(loop + "_loop_damping", NUMBER, Range.POSITIVE, usualRatio);
      return new Poles(2 * ratio * frequency, frequency * frequency);
    }

    /** What feedback must add to a plant's own damping and stiffness to give these poles. */
    Poles less(double ownDamping, double ownStiffness) {
      return new Poles(damping - ownDamping, stiffness - ownStiffness);
    }

    Poles at(Pace pace) {
      double share = pace.frequency;
      return new Poles(share * pace.damping * damping, share * share * stiffness);
    }

    AutopilotGains.Pd pd(double gain) {
      return new AutopilotGains.Pd(stiffness / gain, damping / gain);
    }

    AutopilotGains.Pi pi(double gain) {
      return new AutopilotGains.Pi(damping / gain, stiffness / gain);
    }
  }

  static PolePlacement of(
      Airframe airframe, Trim trim, double yawDamper, Settings plant, Settings parameters) {
    return new PolePlacement(
        TransferFunctions.of(airframe, trim),
        trim.airspeed(),
        airframe.body().gravity(),
        Poles.of(parameters, "roll", 20, 0.707),
        Poles.of(parameters, "pitch", 24, 0.707),
        Poles.of(parameters, "altitude", 0.8, 1),
        Poles.of(parameters, "airspeed", 3, 2),
        Poles.of(parameters, "course", 0, 1),
        parameters.number(
            "yaw_damper_gain", NUMBER, Range.ANY, airframe.hasRudder() ? yawDamper : 0),
        parameters.number("yaw_damper_washout", TURN_RATE, Range.POSITIVE, 0.45),
        plant.number("bank_limit", ANGLE, LIMITS, Math.PI / 6),
        parameters.number("pitch_limit", ANGLE, LIMITS, Math.PI / 6),
        parameters.number("altitude_zone", LENGTH, Range.POSITIVE, 10),
        parameters.given().stream()
            .filter(PACES::contains)
            .map(PACES::indexOf)
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** The book's gains, which take the servos and instruments to be instant. */
  AutopilotGains gains() {
    return gains(Map.of());
  }

  /**
   * The gains with some loops, by their numbers, at a pace of their own. For those the poles are
   * what feedback adds to the airframe's, since lag leaves no way to cancel these.
   */
  AutopilotGains gains(Map<Integer, Pace> paces) {
    Poles pitching = pitch.less(model.pitch1(), model.pitch2());
    double pitchStiffness = pitch.stiffness;
    Pace pitchPace = paces.get(BookAutopilot.PITCH);
    if (pitchPace != null) {
      pitching =
          new Poles(pitch.damping, Math.max(pitching.stiffness, model.pitch2())).at(pitchPace);
      pitchStiffness = model.pitch2() + pitching.stiffness;
    }
    double steadyPitchGain = 1 - model.pitch2() / pitchStiffness;
    Pace rollPace = paces.get(BookAutopilot.ROLL);
    Pace speedPace = paces.get(BookAutopilot.AIRSPEED);
    return new AutopilotGains(
        (rollPace == null ? roll.less(model.roll1(), 0) : roll.at(rollPace)).pd(model.roll2()),
        pitching.pd(model.pitch3()),
        altitude
            .at(paces.getOrDefault(BookAutopilot.ALTITUDE, Pace.FULL))
            .pi(steadyPitchGain * airspeed),
        (speedPace == null ? speed.less(model.speed1(), 0) : speed.at(speedPace))
            .pi(model.speed2()),
        course.pi(gravity / airspeed),
        paces.getOrDefault(BookAutopilot.YAW, Pace.FULL).frequency * yawDamper,
        washout,
        bankLimit,
        pitchLimit,
        altitudeZone,
        gravity);
  }
}
