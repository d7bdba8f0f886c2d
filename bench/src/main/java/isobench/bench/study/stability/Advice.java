package isobench.bench.study.stability;

import static isobench.bench.scenario.text.Words.number;
import static isobench.bench.scenario.text.Words.quantity;
import static isobench.plants.Dimension.ACCELERATION;
import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.TIME;
import static isobench.plants.Dimension.TURN_RATE;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.RateFilter;
import isobench.plants.Launch;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;

/** What to change, in plain words, the gravest first. */
final class Advice {
  private static final double THIN_PHASE_MARGIN = Math.toRadians(20);
  private static final double NOISE_PEAK = 3; // standard deviations

  private final Analysis analysis;
  private final Scenario scenario;
  private final Route route;
  private final Gains gains;
  private final Options options;
  private final List<String> sentences = new ArrayList<>();

  private Advice(Analysis analysis) {
    this.analysis = analysis;
    scenario = analysis.scenario;
    route = analysis.route;
    gains = scenario.setup().gains();
    options = scenario.setup().options();
  }

  static List<String> of(Analysis analysis) {
    Advice advice = new Advice(analysis);
    analysis
        .obstacle
        .map(Obstacle::sentence)
        .ifPresent(
            why -> advice.say("%s%s.", Character.toUpperCase(why.charAt(0)), why.substring(1)));
    advice.sentences.addAll(new PlantFindings(analysis.scenario, analysis.loop).advice());
    for (ScenarioChange cause : analysis.causes()) {
      advice.say(
          "With %s, which takes away %s, the flight holds the line%s.",
          cause.flags(),
          cause.subject(),
          analysis.partCauses.contains(cause)
              ? ", but the loop is still unstable at its worst point"
              : "");
    }
    analysis.linear.ifPresent(advice::onGains);
    advice.onLength();
    return List.copyOf(advice.sentences);
  }

  private void onGains(Analysis.Linear linear) {
    boolean retune = onStability(linear.stability());
    retune |= onNoise();
    onApproach();
    onOffset(linear.equilibrium());
    onWeakTurn();
    onSpeed();
    if (options.filter() == RateFilter.SUPER_TWISTING) {
      say(
          "The super-twisting filter has no linear model, and counts here as the plain difference. Trust the measured figure of 'isobench margin'.");
    }
    if ((retune || analysis.flight.lost().isPresent()) && !analysis.blocked()) {
      onBetterGains();
    }
  }

  private void onBetterGains() {
    LawDesign better = FirstDesign.of(scenario, route, 0);
    JudgedFlight flight = JudgedFlight.fly(better.on(Variant.trial(scenario).scenario()), route);
    if (flight.lost().isPresent()) {
      say("Let 'isobench tune' look for gains. If there are none, it says what stands in the way.");
      return;
    }
    String options = better.optionsInWords();
    say(
        "Try %s with %s, or let 'isobench tune' choose. With those gains the flight %s.",
        better.gainsInWords(),
        options.isEmpty() ? "no filter" : options,
        flight.result().passed() ? "passes" : "holds the line but misses a requirement");
  }

  private boolean onStability(Stability stability) {
    if (gains.c1() == 0 || gains.c3() == 0) {
      say("Both c1 and c3 must be above 0, or nothing brings the vehicle back to the isoline.");
      return true;
    }
    boolean thin = stability.phaseMargin() < THIN_PHASE_MARGIN;
    if (!stability.stable() && stability.totalMargin() > 0) {
      say(
          "The delay of %s is too long for these gains. Cut it below %s, or lower them.",
          quantity(stability.standingDelay(), TIME), quantity(stability.totalMargin(), TIME));
    } else if (thin) {
      double corners = gains.c2() / gains.c1() + gains.c3() / gains.c4();
      double bandwidth = gains.c1() * analysis.loop.errorScale() * stability.worst().climbRate();
      say(
          "%s: %s.",
          stability.stable()
              ? "The loop rings, with only "
                  + quantity(stability.phaseMargin(), ANGLE)
                  + " of phase margin"
              : "The loop swings until it meets a limit, even if its error looks small",
          corners > bandwidth
              ? "c2/c1 and c3/c4 are too fast for c1. Lower c2, and raise c4"
              : "c1 is too high for the lag of the sampling, filter, plant and link. Lower c1 and c2, or sample faster");
    } else if (!analysis.loop.isStable(route.flattest())) {
      say(
          "The vehicle may weave near %s, where the field is flattest. If it does, lower c2 or raise c4.",
          Places.words(scenario, route.flattest()));
    }
    return thin || !stability.stable();
  }

  private boolean onNoise() {
    double peak = NOISE_PEAK * GainRule.turnNoise(scenario, analysis.loop, gains, options);
    double greatest = Turning.greatestRate(scenario);
    double needed = Math.abs(route.tightest().turnRate());
    boolean loud = Double.isFinite(greatest) ? peak > greatest / 2 : peak > 10 * needed;
    if (!loud || options.filter() == RateFilter.SUPER_TWISTING) {
      return false;
    }
    say(
        "Sensor noise alone swings the command by %s, where the isoline needs %s. Filter the rate more (controller.filter), and lower c1.",
        quantity(peak, TURN_RATE), quantity(needed, TURN_RATE));
    return true;
  }

  private void onApproach() {
    Approach approach = analysis.approach;
    double onLine = analysis.loop.errorScale() * route.flattest().climbRate();
    var shortfall = approach.shortfall(gains, options);
    if (shortfall.isPresent() && !(approach.leastClimbRate(options.logarithm()) > 0)) {
      say("On the way in the field has no slope to follow. Start nearer to the isoline.");
    } else if (shortfall.isPresent()) {
      say(
          "The vehicle may circle and never reach the isoline, %s away: on the way in the field is too flat for c3, which asks the error to change by %s a second where flying straight in gives %s. Lower c3 below %s, and c4 in proportion%s.",
          quantity(approach.distance(), LENGTH),
          number(shortfall.get().right()),
          number(shortfall.get().left()),
          number(approach.leastClimbRate(options.logarithm())),
          approach.isPositive() && !options.logarithm()
              ? ", or set controller.logarithm and tune again"
              : "");
    } else if (gains.c3() >= onLine && onLine > 0) {
      say(
          "A large error near %s would set the vehicle circling, as c3 asks for more than the field gives there. Lower c3 below %s, and c4 in proportion.",
          Places.words(scenario, route.flattest()), number(onLine));
    }
    double greatest = scenario.vehicle().model().greatestTurnRate();
    if (shortfall.isPresent()
        && gains.c2() > 0
        && options.turnRateLimit() == 0
        && Double.isFinite(greatest)) {
      say(
          "Meanwhile the integral winds up. Set controller.turn_rate_limit to %s, which brings anti-windup.",
          number(greatest));
    }
  }

  private void onOffset(Equilibrium equilibrium) {
    if (gains.c2() > 0 || gains.c1() * gains.c3() == 0 || analysis.obstacle.isPresent()) {
      return;
    }
    double needed = Math.abs(equilibrium.spot().turnRate());
    if (gains.c1() * gains.c3() <= needed) {
      say(
          "With c2 = 0 the steady turn is at most c1 c3 = %s, and the tightest bend needs %s. Raise c1 or c3, or set c2.",
          quantity(gains.c1() * gains.c3(), TURN_RATE), quantity(needed, TURN_RATE));
    } else if (Double.isFinite(equilibrium.offsetDistance())) {
      say(
          "With c2 = 0 the vehicle settles %s outside the tightest bend. Set c2 to remove that.",
          quantity(equilibrium.offsetDistance(), LENGTH));
    }
  }

  private void onWeakTurn() {
    double needed = Math.abs(route.typical().turnRate());
    double prompt = gains.c1() * gains.c3();
    if (analysis.flight.lost().isPresent() && gains.c2() * prompt > 0 && prompt < needed / 2) {
      say(
          "The gains are too weak to take up the line's turn of %s: c1 c3 gives %s, and the integral takes about %s to make up the rest. Raise c3, and c4 in proportion.",
          quantity(needed, TURN_RATE),
          quantity(prompt, TURN_RATE),
          quantity((needed - prompt) / (gains.c2() * gains.c3()), TIME));
    }
  }

  private void onSpeed() {
    if (scenario.setup().kind() != CommandKind.ACCELERATION) {
      return;
    }
    double drag = scenario.vehicle().model().drag();
    SpeedHold hold = SpeedHold.of(scenario, route, analysis.loop);
    if (hold.losesToTheBend()) {
      say(
          "In the tightest bend the lag turns %s of the command along the path, and the speed may run away. Raise c5, narrow controller.boundary_layer or fly slower.",
          quantity(hold.push(), ACCELERATION));
    }
    Launch launch = scenario.vehicle().launch();
    double windDrag = drag * FastMath.hypot(launch.windEast(), launch.windNorth());
    if (windDrag > gains.c5()) {
      say(
          "The wind drags at %s, which is more than c5, so the speed is not held. Raise c5 above %s.",
          quantity(windDrag, ACCELERATION), number(windDrag));
    }
    if (Math.abs(hold.drag()) > gains.c5()) {
      say(
          "Drag and its feed-forward differ by %s, which is more than c5, so the vehicle %s. Set controller.drag_feed_forward to %s.",
          quantity(Math.abs(hold.drag()), ACCELERATION),
          hold.drag() > 0 ? "slows down" : "speeds up",
          number(drag));
    }
  }

  private void onLength() {
    double left = route.isoline().length() - route.entry().along();
    double flown = scenario.setup().speed() * scenario.duration();
    if (!route.isoline().closed() && left < flown) {
      say(
          "The isoline ends %s ahead, and the flight is %s long. Shorten the duration, or choose a level that closes.",
          quantity(left, LENGTH), quantity(flown, LENGTH));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not a dependency
  private void say(String format, Object... values) {
    sentences.add(format.formatted(values));
  }
}
