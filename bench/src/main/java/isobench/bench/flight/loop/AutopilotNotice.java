package isobench.bench.flight.loop;

import isobench.bench.scenario.text.Words;

/**
 * Something that an outside autopilot said or did.
 *
 * @param timeNs plant time; 0 for all that came before the start
 * @param severity from 0 (emergency) to 7 (debugging), as MAVLink counts
 * @param text its own, or the name of the mode
 */
public record AutopilotNotice(long timeNs, boolean inFlight, Kind kind, int severity, String text) {
  public static final int WARNING = 4;
  public static final int INFORMATION = 6;

  /** The one mode in which the law is obeyed. */
  public static final String STEERED_MODE = "GUIDED";

  public enum Kind {
    TEXT,
    MODE,
    ARMED,
    DISARMED
  }

  /** Whether the law no longer flies the aircraft from here on. */
  public boolean isTakeover() {
    return inFlight && (kind == Kind.DISARMED || (kind == Kind.MODE && !text.equals(STEERED_MODE)));
  }

  /** Such as "mode RTL". */
  public String words() {
    return switch (kind) {
      case TEXT -> Words.printable(text);
      case MODE -> "mode " + Words.printable(text);
      case ARMED, DISARMED -> Words.spelling(kind);
    };
  }
}
