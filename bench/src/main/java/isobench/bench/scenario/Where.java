package isobench.bench.scenario;

import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;

/** Where a controller runs. */
public record Where(Kind kind, String text) {
  public static final Where IN_PROCESS = new Where(Kind.IN_PROCESS, "in-process");
  public static final Where SPAWN = new Where(Kind.SPAWN, "spawn");

  private static final String UDP_PREFIX = "udp://";
  private static final String SERIAL_PREFIX = "serial:";

  public enum Kind {
    IN_PROCESS,
    /** A child process, over UDP on loopback. */
    SPAWN,
    UDP,
    /** A line that serves one run at a time. */
    SERIAL
  }

  /** Reads a place, or throws {@link BadInput}. Nothing is opened or looked up yet. */
  public static Where parse(String text) {
    if (text.equals(IN_PROCESS.text) || text.equals(SPAWN.text)) {
      return text.equals(SPAWN.text) ? SPAWN : IN_PROCESS;
    } else if (text.startsWith(UDP_PREFIX)) {
      if (Addresses.parse(text).getPort() == 0) {
        throw new BadInput(text + ": give the port that the controller printed, not 0");
      }
      return new Where(Kind.UDP, text);
    } else if (text.startsWith(SERIAL_PREFIX) && text.length() > SERIAL_PREFIX.length()) {
      return new Where(Kind.SERIAL, text);
    }
    throw new BadInput(
        Words.quoted(text)
            + " is no place for a controller: expected in-process, spawn, udp://HOST:PORT"
            + " or serial:DEVICE");
  }

  public boolean isInProcess() {
    return kind == Kind.IN_PROCESS;
  }

  public boolean isSerial() {
    return kind == Kind.SERIAL;
  }

  /** Whether the controller is a program that the bench does not start. */
  public boolean isRemote() {
    return kind == Kind.UDP || kind == Kind.SERIAL;
  }

  /** Of so many that are wanted. A controller elsewhere may serve only one flight at a time. */
  public int flightsAtOnce(int wanted) {
    return isRemote() ? 1 : wanted;
  }

  /** The file of a serial line. */
  public String device() {
    return text.substring(SERIAL_PREFIX.length());
  }

  @Override
  public String toString() {
    return text;
  }
}
