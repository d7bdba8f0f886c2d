package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;
import isobench.control.CommandKind;
import isobench.control.Setup;

/**
 * What pulls at the speed in the tightest bend, where commands are accelerations (m/s²).
 *
 * @param push along the path, by the part of each turn that acts late
 * @param drag less what is fed forward for it; negative if that is too much
 * @param held the most push that the law holds the speed against
 */
record SpeedHold(double push, double drag, double held) {
  static SpeedHold of(Scenario scenario, Route route, LinearLoop loop) {
    Setup setup = scenario.setup();
    if (setup.kind() != CommandKind.ACCELERATION) {
      return new SpeedHold(0, 0, Double.POSITIVE_INFINITY);
    }
    SpeedCoupling coupling =
        loop.speedCoupling(Math.abs(route.tightest().turnRate()), loop.standingDelay());
    double drag = scenario.vehicle().model().drag() - setup.options().dragFeedForward();
    return new SpeedHold(coupling.push(), drag * setup.speed(), coupling.held());
  }

  /** Whether the push alone is more than the law or the drag can hold. */
  boolean losesToTheBend() {
    return push > held && push > drag;
  }

  /** Whether it is near enough to running away that only a flight can tell. */
  boolean isInDoubt() {
    return losesToTheBend() || push - drag > held / 2;
  }
}
