package isobench.bench.flight.ardupilot;

import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.scenario.text.Words;
import isobench.plants.Maths;
import isobench.plants.fixedwing.Motion;
import isobench.wire.Transport;
import isobench.wire.mavlink.MavlinkReader;
import isobench.wire.mavlink.MavlinkWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The bench as ArduPlane's companion computer: all that passes between them over MAVLink. It speaks
 * only while ArduPlane waits for its physics, so a flight repeats bit for bit.
 */
final class Companion implements MavlinkReader.Listener {
  static final int MANUAL = 0;
  static final int GUIDED = 15;

  /** ArduPlane's modes, by their numbers. */
  private static final List<String> MODES =
      List.of(
          "MANUAL CIRCLE STABILIZE TRAINING ACRO FBWA FBWB CRUISE AUTOTUNE 9 AUTO RTL LOITER TAKEOFF AVOID_ADSB GUIDED INITIALISING QSTABILIZE QHOVER QLOITER QLAND QRTL QAUTOTUNE QACRO THERMAL"
              .split(" ", -1));

  // MAV_CMDs.
  private static final int SET_MODE = 176;
  private static final int SET_HOME = 179;
  private static final int ARM = 400;

  private static final long HEARTBEAT_NS = 1_000_000_000;

  /** The bank lapses after 3 s. It is sent far more often, to follow the speed over the ground. */
  private static final long BANK_NS = 100_000_000;

  /** Its own heartbeat comes every second. */
  private static final long SILENT_NS = 5_000_000_000L;

  private static final int MOST_OBJECTIONS = 8;

  /** Is told each thing that ArduPlane says or does. */
  @FunctionalInterface
  interface Notices {
    void add(AutopilotNotice.Kind kind, int severity, String text);
  }

  private final Transport port;
  private final double gravity;
  private final Notices notices;
  private final ParameterCheck parameters;
  private final MavlinkWriter writer = new MavlinkWriter(MavlinkWriter.VEHICLE);
  private final MavlinkReader reader = new MavlinkReader(this);
  private final byte[] datagram = new byte[Transport.LARGEST_FRAME];
  private final Set<String> objections = new LinkedHashSet<>();

  // Times are since ArduPlane's boot.
  private long nowNs;
  private long heardNs;
  private long heartbeatDueNs;
  private long bankDueNs;
  private double turnRateSent;
  private int mode = -1;
  private boolean armed;

  Companion(Transport port, double gravity, ParameterCheck parameters, Notices notices) {
    this.port = port;
    this.gravity = gravity;
    this.parameters = parameters;
    this.notices = notices;
  }

  /** Takes in all that ArduPlane has sent up to this time since its boot. */
  void listen(long timeNs) {
    nowNs = timeNs;
    for (int length; (length = port.receive(datagram, 0)) != Transport.NOTHING; ) {
      reader.read(datagram, length);
    }
  }

  /** Sends what has been asked for since the last time. */
  void speak() {
    if (nowNs >= heartbeatDueNs) {
      heartbeatDueNs = nowNs + HEARTBEAT_NS;
      writer.heartbeat();
    }
    writer.flushTo(port);
  }

  void askForParameters() {
    parameters.ask(writer, nowNs);
  }

  void askForMode(int wanted) {
    writer.command(SET_MODE, 1, wanted);
  }

  /** Puts its home, from which it counts height, at sea level. */
  void setHome(double longitude, double latitude) {
    writer.command(SET_HOME, 0, 0, 0, 0, (float) latitude, (float) longitude, 0);
  }

  void askToArm() {
    objections.clear();
    writer.command(ARM, 1);
  }

  /** Asks for the bank of a level turn at a rate (rad/s, to the left) and a sensed velocity. */
  void steer(double turnRate, Motion sensed) {
    if (turnRate != turnRateSent || nowNs >= bankDueNs) {
      double groundSpeed = Maths.length(sensed.velocity[0], sensed.velocity[1]);
      writer.bank(nowNs / 1_000_000, -Maths.atan2(groundSpeed * turnRate, gravity));
      turnRateSent = turnRate;
      bankDueNs = nowNs + BANK_NS;
    }
  }

  boolean isIn(int wanted) {
    return mode == wanted;
  }

  boolean isArmed() {
    return armed;
  }

  boolean hasHeard() {
    return mode >= 0;
  }

  boolean isSilent() {
    return nowNs - heardNs > SILENT_NS;
  }

  /** Its warnings since it was last asked to arm, which are its reasons to refuse. */
  String objections() {
    return objections.isEmpty() ? "it gave no reason" : String.join("; ", objections);
  }

  @Override
  public void heartbeat(int newMode, boolean nowArmed) {
    heardNs = nowNs;
    if (newMode != mode) {
      mode = newMode;
      String name = mode >= 0 && mode < MODES.size() ? MODES.get(mode) : Integer.toString(mode);
      notices.add(AutopilotNotice.Kind.MODE, AutopilotNotice.INFORMATION, name);
    }
    if (nowArmed != armed) {
      armed = nowArmed;
      objections.clear();
      notices.add(
          armed ? AutopilotNotice.Kind.ARMED : AutopilotNotice.Kind.DISARMED,
          AutopilotNotice.INFORMATION,
          "");
    }
  }

  @Override
  public void statusText(int severity, String text) {
    if (severity <= AutopilotNotice.WARNING && objections.size() < MOST_OBJECTIONS) {
      objections.add(Words.printable(text).replaceFirst("^(Pre)?Arm: ", ""));
    }
    notices.add(AutopilotNotice.Kind.TEXT, severity, text);
  }

  @Override
  public void parameter(String name, float value) {
    parameters.answered(name, value, nowNs);
  }
}
