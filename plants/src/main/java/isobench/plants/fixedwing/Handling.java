package isobench.plants.fixedwing;

import java.util.Arrays;
import java.util.List;

/**
 * How the nominal aircraft flies level, for setting up an {@link OutsideAutopilot}. Units are SI.
 *
 * @param periodNs between ticks
 * @param slowest the lowest airspeed at which it trims
 * @param trimPitch in level flight at {@code airspeed}
 * @param trimWidths the pulses (µs) of that flight, by channel
 * @param climbRate at that airspeed and full throttle
 * @param sinkRate at that airspeed, with the throttle closed
 */
public record Handling(
    long periodNs,
    double airspeed,
    double slowest,
    double fastest,
    double trimPitch,
    List<Integer> trimWidths,
    boolean elevons,
    double climbRate,
    double sinkRate) {

  static Handling of(Aircraft nominal) {
    Trim trim = nominal.trim();
    Trimmer trimmer = new Trimmer(nominal.airframe(), nominal.mixing());
    Wiring wiring = Wiring.of(nominal);
    return new Handling(
        nominal.grid().periodNs(),
        trim.airspeed(),
        trimmer.slowestFrom(trim.airspeed()),
        trimmer.fastestFrom(trim.airspeed()),
        trim.alpha(),
        Arrays.stream(wiring.widths(trim)).boxed().toList(),
        wiring.elevons(),
        climbRate(nominal, 1),
        -climbRate(nominal, 0));
  }

  private static double climbRate(Aircraft aircraft, double throttle) {
    Airframe airframe = aircraft.airframe();
    Trim trim = aircraft.trim();
    double surplus =
        airframe.propulsion().thrust(airframe.airDensity(), trim.airspeed(), throttle)
            - airframe.propulsion().thrust(airframe.airDensity(), trim.airspeed(), trim.throttle());
    return surplus * trim.airspeed() / airframe.body().weight();
  }
}
