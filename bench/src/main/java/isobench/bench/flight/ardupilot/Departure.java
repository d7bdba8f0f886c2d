package isobench.bench.flight.ardupilot;

import isobench.bench.flight.loop.RunBroke;
import isobench.plants.fixedwing.Motion;

/** Takes ArduPlane from its boot to the scenario's start: checked, armed, towed and in GUIDED. */
final class Departure {
  private static final long SECOND_NS = 1_000_000_000;

  /** Of its own time. Its estimator is ready after about 23 s. */
  private static final long PATIENCE_NS = 60 * SECOND_NS;

  /**
   * Entered at rest, GUIDED would start from a low speed and take long to ask for the right one.
   */
  private static final long GUIDED_FOR_NS = 3 * Tow.STEADY_NS / 4;

  private final ArduPlaneSession session;
  private final Companion companion;
  private final Globe globe;
  private final Tow tow;
  private final long periodNs;

  Departure(ArduPlaneSession session, Globe globe, Tow tow, long periodNs) {
    this.session = session;
    this.globe = globe;
    this.tow = tow;
    this.periodNs = periodNs;
    companion = session.companion;
  }

  /** Returns a tick before the release. */
  void run() {
    boot();
    while (!session.parameters.isDone()) {
      companion.askForParameters();
      rest();
    }
    session.parameters.verify();
    arm();
    tow();
  }

  /** It leaves its first mode once it has booted. */
  private void boot() {
    while (!companion.isIn(Companion.MANUAL)) {
      if (session.clockNs() > PATIENCE_NS) {
        throw broke(
            companion.hasHeard()
                ? "ArduPlane did not finish booting: " + companion.objections()
                : "ArduPlane sent no MAVLink 2 heartbeat as system 1");
      }
      rest();
    }
  }

  private void arm() {
    long giveUpNs = session.clockNs() + PATIENCE_NS;
    while (!companion.isArmed()) {
      if (session.clockNs() > giveUpNs) {
        throw broke("ArduPlane refused to arm: " + companion.objections());
      }
      companion.askToArm();
      for (long untilNs = session.clockNs() + SECOND_NS; session.clockNs() < untilNs; ) {
        rest();
      }
    }
    companion.setHome(globe.longitude(), globe.latitude());
  }

  private void tow() {
    boolean guided = false;
    for (long leftNs = periodNs * (tow.lengthNs() / periodNs); leftNs > 0; leftNs -= periodNs) {
      Motion motion = tow.before(leftNs);
      if (leftNs <= GUIDED_FOR_NS) {
        if (!guided) {
          companion.askForMode(Companion.GUIDED);
          guided = true;
        }
        companion.steer(0, motion);
      }
      tick(motion);
    }
    if (!companion.isArmed() || !companion.isIn(Companion.GUIDED)) {
      throw broke("ArduPlane was not armed and in GUIDED after the tow: " + companion.objections());
    }
  }

  private void rest() {
    tick(tow.before(tow.lengthNs()));
  }

  private void tick(Motion motion) {
    RunBroke.ifInterrupted();
    if (!session.tick(motion)) {
      throw session.physics.trouble("before the start");
    }
  }

  private static RunBroke broke(String cause) {
    return new RunBroke(RunBroke.Kind.AUTOPILOT, cause);
  }
}
