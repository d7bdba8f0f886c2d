package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.PiLikeLaw;
import isobench.control.Setup;
import isobench.plants.LoopMargin;
import isobench.plants.sensor.SensorFlaws;
import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * The sampled loop for small errors: sensor, law, link, gaps, hold, inner loops and kinematics.
 *
 * <p>The delay is a factor of the frequency response, so it may be any number of samples, whole or
 * not, at the same cost. For the Dubins vehicle and the single integrator the response is exact but
 * for terms in the square of the angle turned in one sample.
 */
public final class LinearLoop {
  private static final double SCAN_SPACING = 1.3; // between frequencies tried for the crossover
  private static final int HALVINGS = 24;

  /** A phase margin below this is rounding, as at the Nyquist frequency (rad). */
  private static final double NO_MARGIN = 1e-6;

  private final Setup setup;
  private final List<SensorFlaws> sensor;
  private final MissingSamples missing;
  private final InnerLoop inner;
  private final double meanTurnRate; // rad/s
  private final double standingDelay; // s
  private final double period; // s
  private final double innerLag; // s

  private LinearLoop(
      Setup setup,
      List<SensorFlaws> sensor,
      MissingSamples missing,
      InnerLoop inner,
      double meanTurnRate,
      double standingDelay) {
    this.setup = setup;
    this.sensor = sensor;
    this.missing = missing;
    this.inner = inner;
    this.standingDelay = standingDelay;
    period = (double) setup.samplePeriodNs() / 1e9;
    this.meanTurnRate = Math.min(meanTurnRate, Math.PI / period / 2);
    innerLag = findInnerLag();
  }

  /** The loop of a scenario that flies the PI-like law. */
  public static LinearLoop of(Scenario scenario, Route route) {
    double nyquist = Math.PI * 1e9 / (double) scenario.periodNs();
    return new LinearLoop(
        scenario.setup(),
        scenario.faults().standing().sensor(),
        MissingSamples.of(scenario),
        new InnerLoop(scenario, nyquist),
        route.meanTurnRate(scenario.setup().speed()),
        scenario.faults().standingDelay());
  }

  /** Whether the scenario flies the PI-like law, the only one whose response is known here. */
  public static boolean describes(Scenario scenario) {
    return scenario.setup().law().equals(PiLikeLaw.NAME) && !scenario.connection().isPlugin();
  }

  /** The same loop with other gains and options. */
  public LinearLoop with(Gains gains, Options options) {
    return new LinearLoop(
        setup.with(gains, options), sensor, missing, inner, meanTurnRate, standingDelay);
  }

  /** Whether the plant's own loops are stable, without which the rest means nothing. */
  public boolean innerLoopsStable() {
    return inner.isStable();
  }

  /** Such as "the plant's own roll loop is unstable", for a plant whose loops are not stable. */
  public String innerTrouble() {
    List<String> loops =
        innerMargins().stream().filter(LoopMargin::unstable).map(LoopMargin::loop).toList();
    return loops.size() == 1
        ? "the plant's own " + loops.get(0) + " loop is unstable"
        : "the plant's own inner loops are unstable"
            + (loops.isEmpty() ? "" : " (" + String.join(", ", loops) + ")");
  }

  List<LoopMargin> innerMargins() {
    return inner.margins();
  }

  /** The share of a steady turn command that the plant makes good. */
  public double steadyShare() {
    return inner.at(0).gain();
  }

  /** The law's error for each unit of the field's. */
  double errorScale() {
    return setup.options().logarithm() ? 1 / setup.level() : 1;
  }

  /**
   * The time (s) that the difference, the hold, gaps, the sensor and the inner loops cost together.
   */
  public double lag() {
    return outerLag() + innerLag;
  }

  /** The scenario's own round trip (s). */
  double standingDelay() {
    return standingDelay;
  }

  /** The {@link #lag} and that round trip together (s). */
  public double lagAndDelay() {
    return lag() + standingDelay;
  }

  private double outerLag() {
    double lag = period * ((setup.kind() == CommandKind.VELOCITY ? 0.5 : 1) + missing.lag());
    for (SensorFlaws flaws : sensor) {
      lag += flaws.lag() + period * delayedSamples(flaws);
    }
    return lag;
  }

  /** The inner loops' lag (s), near the highest crossover that all the lags allow. */
  public double innerLag() {
    return innerLag;
  }

  private double findInnerLag() {
    double lag = outerLag();
    for (int pass = 0; pass < 4; pass++) {
      double frequency = 1 / (outerLag() + lag);
      lag = Math.max(0, -inner.at(frequency).phase() / frequency);
    }
    return lag;
  }

  /** The plant time (s) that one step of its inner loops, or one sample if shorter, covers. */
  public double tick() {
    return Math.min(period, inner.period());
  }

  /**
   * The highest frequency at which the loop's gain is 1.
   *
   * @param frequency rad/s
   * @param phaseMargin rad; negative if the loop is unstable
   */
  record Crossover(double frequency, double phaseMargin) {
    boolean stable() {
      return phaseMargin > NO_MARGIN;
    }
  }

  /** The crossover at a spot, under a round trip (s). */
  Crossover crossover(Spot spot, double delay) {
    double nyquist = Math.PI / period;
    double slowest = Math.max(meanTurnRate, 1e-12 * nyquist);
    if (setup.gains().c1() == 0 || setup.gains().c3() == 0) {
      // Without c1 nothing damps the error, and without c3 nothing brings it back.
      return new Crossover(slowest, 0);
    }
    double high = nyquist;
    double low = nyquist;
    while (low > slowest && response(spot, delay, low).gain() < 1) {
      high = low;
      low = Math.max(slowest, low / SCAN_SPACING);
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (response(spot, delay, middle).gain() < 1) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return new Crossover(high, Math.PI + response(spot, delay, high).phase());
  }

  /** Whether small errors would die away if the whole line were like this spot. */
  public boolean isStable(Spot spot) {
    return crossover(spot, standingDelay).stable();
  }

  /** The longest round trip (s) that the loop bears at a spot; 0 if it bears none. */
  double criticalDelay(Spot spot) {
    // The fraction of a sample in a delay changes the gain too, so each step aims afresh.
    double borne = 0;
    double beyond = Double.POSITIVE_INFINITY;
    double delay = 0;
    for (int i = 0; i < HALVINGS; i++) {
      Crossover crossover = crossover(spot, delay);
      double spare = crossover.phaseMargin() / crossover.frequency();
      if (crossover.stable()) {
        borne = delay;
      } else {
        beyond = delay;
      }
      if (beyond == 0 || Math.abs(spare) < 1e-5 * delay) {
        return delay;
      }
      delay =
          delay + spare > borne && delay + spare < beyond ? delay + spare : (borne + beyond) / 2;
    }
    return borne;
  }

  /** The open loop at a frequency (rad/s) above the mean turn rate. */
  Phasor response(Spot spot, double delay, double frequency) {
    double angle = frequency * period;
    // 1 − 1/z
    Phasor difference = new Phasor(2 * FastMath.sin(angle / 2), (Math.PI - angle) / 2);
    Phasor loop =
        law(difference)
            .times(missing.response(angle))
            .times(inner.at(frequency))
            .times(kinematics(angle, delay / period))
            .times(new Phasor(errorScale() * spot.climbRate(), 0));
    if (setup.kind() == CommandKind.ACCELERATION) {
      Phasor actuation =
          inner
              .at(frequency)
              .times(new Phasor(1, -frequency * (delay + inner.velocityDelay() + period / 2)));
      loop = loop.times(speedCoupling(meanTurnRate, delay).at(frequency, actuation));
    }
    for (SensorFlaws flaws : sensor) {
      loop =
          loop.times(smoothing(kept(flaws.lag()), difference))
              .times(new Phasor(flaws.response().scale(), -angle * delayedSamples(flaws)));
    }
    return loop;
  }

  /** For a plant that takes accelerations, in a steady turn (rad/s) and under a round trip (s). */
  SpeedCoupling speedCoupling(double turnRate, double delay) {
    return new SpeedCoupling(
        setup, turnRate, delay + inner.velocityDelay() + period / 2 + innerLag);
  }

  /** From the error to the turn rate. The super-twisting filter counts as the plain difference. */
  private Phasor law(Phasor difference) {
    Gains gains = setup.gains();
    Phasor rate =
        difference.over(new Phasor(period, 0)).times(smoothing(filterMemory(), difference));
    Phasor integral = new Phasor(gains.c2() * period * missing.integralShare(), 0).over(difference);
    return rate.plus(gains.c3() / gains.c4()).times(integral.plus(gains.c1()));
  }

  /** The share of its last estimate that the rate filter keeps at each sample. */
  double filterMemory() {
    double parameter = setup.options().filterParameter();
    return switch (setup.options().filter()) {
      case NONE, SUPER_TWISTING -> 0;
      case FIRST_ORDER -> kept(parameter);
      case WASHOUT -> Math.max(0, 1 - parameter * period);
    };
  }

  /** (1 − p)/(1 − p/z), where p is the share kept from one sample to the next. */
  private static Phasor smoothing(double kept, Phasor difference) {
    return kept == 0
        ? new Phasor(1, 0)
        : new Phasor(1 - kept, 0).over(difference.times(new Phasor(kept, 0)).plus(1 - kept));
  }

  private double kept(double timeConstant) {
    return timeConstant > 0 ? FastMath.exp(-period / timeConstant) : 0;
  }

  private double delayedSamples(SensorFlaws flaws) {
    return Math.floor((double) flaws.delayNs() / (double) setup.samplePeriodNs() + 0.5);
  }

  /**
   * From a held turn rate to the sampled distance across the line, at unit speed: the modified
   * z-transform of 1/(s² + w²), where w is the mean turn rate.
   */
  private Phasor kinematics(double angle, double lateSamples) {
    double whole = Math.floor(lateSamples);
    double late = lateSamples - whole;
    double early = 1 - late;
    double cos = FastMath.cos(angle);
    double sin = FastMath.sin(angle);
    double ends = (early * early + late * late) / 2;
    // A velocity command makes its whole turn at once; the others spread it over the period.
    Phasor zeros =
        setup.kind() == CommandKind.VELOCITY
            ? Phasor.of(early * cos + late, early * sin)
            : Phasor.of(1 - ends + ends * cos, (early - late) / 2 * sin);
    double turned = meanTurnRate * period;
    double poles = 4 * FastMath.sin((angle + turned) / 2) * FastMath.sin((angle - turned) / 2);
    return zeros.times(new Phasor(period * period / poles, -Math.PI - (whole + 1) * angle));
  }

  /** The share of samples that dropouts, loss and bursts keep from changing the command. */
  double missingShare() {
    return missing.share();
  }
}
