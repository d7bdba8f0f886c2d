package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.control.Gains;
import isobench.control.Setup;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/**
 * Steady flight round the isoline's tightest bend, taken as a circle.
 *
 * @param integral the ∫e dt at which the PI-like law holds the turn; NaN if c2 is 0
 * @param offsetDistance how far outside the bend the P-like law settles (m); NaN if it cannot
 * @param offsetError the reading less the level there, in the field's units
 */
record Equilibrium(Spot spot, double integral, double offsetDistance, double offsetError) {
  static Equilibrium of(Scenario scenario, Route route, LinearLoop loop) {
    Spot spot = route.tightest();
    Setup setup = scenario.setup();
    Gains gains = setup.gains();
    double radius = 1 / Math.abs(spot.curvature());
    double outwards = spot.course() - Math.copySign(Math.PI / 2, spot.curvature());
    DoubleUnaryOperator valueAt =
        r ->
            scenario
                .site()
                .field()
                .value(
                    spot.x() + (r - radius) * FastMath.cos(outwards),
                    spot.y() + (r - radius) * FastMath.sin(outwards),
                    0);
    DoubleUnaryOperator errorAt =
        valueAt.andThen(
            value ->
                setup.options().logarithm()
                    ? FastMath.log(value / setup.level())
                    : value - setup.level());
    // A plant that makes good only part of a turn needs the command of a faster one.
    double speed = spot.speed() / loop.steadyShare();
    double settled = Offset.of(gains, speed, radius, errorAt).orElse(Double.NaN);
    double command = speed * spot.curvature() * (Route.isClockwise(scenario) ? 1 : -1);
    return new Equilibrium(
        spot,
        gains.c2() > 0 ? command / gains.c2() : Double.NaN,
        settled - radius,
        Double.isNaN(settled) ? Double.NaN : valueAt.applyAsDouble(settled) - setup.level());
  }
}
