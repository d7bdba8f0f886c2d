package isobench.bench.flight.ardupilot;

import isobench.wire.Transport;
import isobench.wire.mavlink.MavlinkWriter;

/**
 * Carries ArduPlane's second MAVLink port to a ground station and back, and adds the sensor's
 * reading. So the station has one peer, wherever it is, and ArduPlane talks only to loopback.
 */
final class GroundStation {
  private static final String NAME = "reading";
  private static final long READING_NS = 100_000_000;

  /** A flood from the station must not hold up the flight. */
  private static final int MOST_A_TICK = 64;

  private final Transport autopilot;
  private final Transport station;
  private final MavlinkWriter writer = new MavlinkWriter(MavlinkWriter.VEHICLE);
  private final byte[] datagram = new byte[Transport.LARGEST_FRAME];
  private double unsent = Double.NaN;
  private long readingDueNs;

  GroundStation(Transport autopilot, Transport station) {
    this.autopilot = autopilot;
    this.station = station;
  }

  void show(double reading) {
    unsent = reading;
  }

  /** Passes on what waits at both ends, at a time since ArduPlane's boot. */
  void relay(long nowNs) {
    pass(autopilot, station);
    pass(station, autopilot);
    if (!Double.isNaN(unsent) && nowNs >= readingDueNs) {
      writer.namedValue(nowNs / 1_000_000, NAME, unsent);
      writer.flushTo(station);
      unsent = Double.NaN;
      readingDueNs = nowNs + READING_NS;
    }
  }

  private void pass(Transport from, Transport to) {
    for (int i = 0; i < MOST_A_TICK; i++) {
      int length = from.receive(datagram, 0);
      if (length == Transport.NOTHING) {
        return;
      } else if (length > 0) {
        to.send(datagram, length);
      }
    }
  }
}
