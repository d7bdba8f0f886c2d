package isobench.bench.flight.ardupilot;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.text.Words;
import isobench.plants.fixedwing.Motion;
import isobench.plants.fixedwing.OutsideAutopilot;
import isobench.wire.Transport;

/** Is ArduPlane's physics: it gives one state, and waits for the servo outputs that follow. */
final class PhysicsLink {
  private static final long LOOK_NS = 50_000_000;

  /** Loading the program takes far longer than a tick, however short the timeout is. */
  private static final long LOADING_NS = 10_000_000_000L;

  private final Transport port;
  private final ArduPlaneProcess process;
  private final long timeoutNs;
  private final PhysicsPackets packets = new PhysicsPackets();
  private long frame = PhysicsPackets.NOT_SERVOS;

  PhysicsLink(Transport port, ArduPlaneProcess process, long timeoutNs) {
    this.port = port;
    this.process = process;
    this.timeoutNs = timeoutNs;
  }

  /** Answers the last servo packet, at a time since ArduPlane's boot. */
  void send(long timeNs, Motion motion) {
    packets.sendTo(port, timeNs, motion);
  }

  /**
   * Waits for the next servo packet. While it waited for us it has repeated the last, and those are
   * passed over. Time is counted in looks, so a stop of the bench itself is not held against it.
   *
   * @return false if it has died or stalled, as {@link #trouble} then says
   */
  boolean awaitServos() {
    for (long waitedNs = 0; waitedNs < patienceNs(); ) {
      long fromNs = System.nanoTime();
      long next = packets.receiveFrom(port, LOOK_NS);
      if (next > frame) {
        frame = next;
        return true;
      }
      RunBroke.ifInterrupted();
      if (!process.isAlive()) {
        break;
      }
      waitedNs += Math.min(System.nanoTime() - fromNs, LOOK_NS);
    }
    return false;
  }

  private long patienceNs() {
    return frame == PhysicsPackets.NOT_SERVOS ? Math.max(timeoutNs, LOADING_NS) : timeoutNs;
  }

  /** Why no packet came, at a moment such as "at 12 s". */
  RunBroke trouble(String when) {
    return new RunBroke(
        RunBroke.Kind.AUTOPILOT,
        process.isAlive()
            ? "ArduPlane stalled %s: no servo output came for %s (plant.autopilot.timeout)"
                .formatted(when, Words.time(patienceNs()))
            : "ArduPlane ended %s, %s".formatted(when, process.ending()));
  }

  /** Writes the last packet's pulses (µs). A channel that it does not drive stays as it was. */
  void widths(int[] into) {
    for (int channel = 0; channel < into.length; channel++) {
      int width = packets.width(channel);
      if (width != 0) {
        into[channel] =
            Math.max(OutsideAutopilot.NARROWEST, Math.min(OutsideAutopilot.WIDEST, width));
      }
    }
  }
}
