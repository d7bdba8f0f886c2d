package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.scenario.document.Document;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.plants.Launch;
import isobench.plants.PlantModel;
import org.hipparchus.util.FastMath;

/** The one way to gains with no flight: what follows from the plant, the start and the lags. */
public final class FirstDesign {
  /** The logarithm is taken where it makes the way in this many times faster. */
  private static final double WORTH_A_LOGARITHM = 3;

  private static final double SPEED_RECOVERY = 5; // s, for c5 to restore the whole speed
  private static final double MOST_FOR_SPEED = 0.25; // of the greatest acceleration
  private static final double OVER_DRAG = 2; // c5 against the drag of the wind

  private FirstDesign() {}

  /** The document with gains that do nothing, so that it can be read before any are chosen. */
  public static Document withoutGains(Document document) {
    return document.with("controller.gains", "{c1: 0, c3: 0, c4: 1, c5: 0}");
  }

  /** A well-damped design, which still bears so much more round trip (s). */
  public static LawDesign of(Scenario scenario, Route route, double reserve) {
    Scenario settled = settled(scenario, route, reserve);
    LinearLoop loop = LinearLoop.of(settled, route);
    return GainRule.of(settled, route, loop, reserve).design(settled, route, loop);
  }

  /** The scenario with c5 and the options settled. What the user chose and works, stays. */
  public static Scenario settled(Scenario scenario, Route route, double reserve) {
    double lag = LinearLoop.of(scenario, route).lagAndDelay() + reserve;
    Gains gains = scenario.setup().gains();
    Options own = scenario.setup().options();
    PlantModel model = scenario.vehicle().model();
    double limit = own.turnRateLimit();
    if (limit == 0 && Double.isFinite(model.greatestTurnRate())) {
      // It costs no turn that the plant could make, and brings anti-windup.
      limit = GainRule.rounded(model.greatestTurnRate());
    }
    Options options =
        new Options(
            own.filter(),
            own.filterParameter(),
            limit,
            own.direction(),
            own.logarithm() || needsLogarithm(scenario, route),
            own.boundaryLayer(),
            GainRule.rounded(model.drag()));
    double c5 = 0;
    if (scenario.setup().kind() == CommandKind.ACCELERATION) {
      c5 = GainRule.rounded(speedGain(scenario));
      options = GainRule.withoutChatter(options, c5, lag);
    }
    return new LawDesign(new Gains(gains.c1(), gains.c2(), gains.c3(), gains.c4(), c5), options)
        .on(scenario);
  }

  /**
   * A field that fades with distance keeps the slope of its logarithm, if noise lets it be seen.
   */
  private static boolean needsLogarithm(Scenario scenario, Route route) {
    Approach approach = new Approach(scenario, route);
    double level = scenario.setup().level();
    double plain = approach.leastClimbRate(false);
    double start = scenario.site().field().value(scenario.site().x(), scenario.site().y(), 0);
    return approach.isPositive()
        && WORTH_A_LOGARITHM * plain < route.flattest().climbRate()
        && WORTH_A_LOGARITHM * plain < level * approach.leastClimbRate(true)
        && start > 20 * new Sensing(scenario).white();
  }

  private static double speedGain(Scenario scenario) {
    PlantModel model = scenario.vehicle().model();
    Launch launch = scenario.vehicle().launch();
    double wind = FastMath.hypot(launch.windEast(), launch.windNorth());
    double least = OVER_DRAG * wind * model.drag();
    double usual = launch.speed() / SPEED_RECOVERY;
    double most = Math.min(10 * usual, MOST_FOR_SPEED * model.greatestTurnRate() * launch.speed());
    double own = scenario.setup().gains().c5();
    boolean sensible = own >= Math.max(least, usual / 10) && own <= most;
    return sensible ? own : Math.min(most, Math.max(least, usual));
  }
}
