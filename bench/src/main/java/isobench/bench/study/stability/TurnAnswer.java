package isobench.bench.study.stability;

import isobench.bench.scenario.Scenario;

/** How the rate at which a plant really turns follows small commands, before any tabulation. */
interface TurnAnswer {
  /** For which a command is held (s). */
  double period();

  /** The response at the angle (rad) that a frequency turns through in one period. */
  Phasor at(double angle);

  /** Whether the plant holds its attitude, height and speed when it is left alone. */
  boolean settles();

  /** Flown, under an outside autopilot, and otherwise worked out from the plant's own code. */
  static TurnAnswer of(Scenario scenario) {
    return scenario.vehicle().arduPlane().isPresent()
        ? FlownStep.of(scenario)
        : new LinearisedTurn(scenario.vehicle().model().turnResponse());
  }
}
