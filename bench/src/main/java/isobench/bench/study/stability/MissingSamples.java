package isobench.bench.study.stability;

import isobench.bench.scenario.Failsafe;
import isobench.bench.scenario.Faults;
import isobench.bench.scenario.Scenario;
import isobench.control.CommandKind;

/**
 * What dropouts, loss, bursts and the failsafe do to the loop on average. Their scatter about that
 * mean is left to flights.
 *
 * @param dropouts readings that the sensor leaves out, which the controller still answers
 * @param unread those, and the samples that never reach the controller
 * @param unanswered samples for which no command comes back
 * @param longestHold the samples for which a command holds before the failsafe levels the wings
 */
record MissingSamples(Gaps dropouts, Gaps unread, Gaps unanswered, double longestHold) {
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;

  static MissingSamples of(Scenario scenario) {
    Faults faults = scenario.faults().standing();
    Gaps dropouts =
        faults.sensor().stream()
            .map(it -> Gaps.independent(it.dropout()))
            .reduce(Gaps.NONE, Gaps::and);
    Gaps samples = Gaps.of(faults.samples());
    Failsafe failsafe = scenario.failsafe();
    // A velocity command carries the whole heading, so none of its turn is ever lost.
    boolean levels =
        failsafe.action() == Failsafe.Action.STRAIGHT
            && scenario.setup().kind() != CommandKind.VELOCITY;
    return new MissingSamples(
        dropouts,
        dropouts.and(samples),
        samples.and(Gaps.of(faults.commands())),
        levels
            ? Math.floor((double) failsafe.afterNs() / (double) scenario.periodNs()) - 1
            : FOR_EVER);
  }

  /** The share of samples that change no command. */
  double share() {
    return dropouts.and(unanswered).share();
  }

  /** In samples. */
  double lag() {
    return dropouts.meanAge(FOR_EVER) + unanswered.meanAge(longestHold) + slopeLag();
  }

  /** A slope that is taken across a gap is that of the gap's middle. */
  private double slopeLag() {
    return unread.share() < 1 ? unread.share() / (1 - unread.share()) / 2 : 0;
  }

  /** From the turn rate that the law would give to the one in force, at an angle (rad a sample). */
  Phasor response(double angle) {
    double lag = slopeLag();
    return dropouts
        .response(angle, FOR_EVER)
        .times(unanswered.response(angle, longestHold))
        .times(Gaps.independent(lag / (1 + lag)).response(angle, FOR_EVER));
  }

  /** The law's integral rests in a dropout. */
  double integralShare() {
    return 1 - dropouts.share();
  }
}
