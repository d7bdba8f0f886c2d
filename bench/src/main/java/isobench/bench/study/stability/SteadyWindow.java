package isobench.bench.study.stability;

import static isobench.plants.Dimension.TIME;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.Window;
import java.util.Optional;

/** The stretch of a flight in which it should have settled. */
public final class SteadyWindow {
  /** A loop that is all delay swings with this many of them to a period, and none swings faster. */
  private static final double DELAYS_PER_SWING = 4;

  private SteadyWindow() {}

  /** The scenario's own, or else the flight's second half. It ends with the flight. */
  public static Window of(Scenario scenario) {
    Window given = scenario.requirements().steady();
    long fromNs = given.equals(Window.ALWAYS) ? scenario.durationNs() / 2 : given.fromNs();
    return new Window(fromNs, Math.min(given.untilNs(), scenario.durationNs() + 1));
  }

  /** One line, if a window of the flight is too short to show one swing of its loop. */
  public static Optional<String> warning(
      Scenario scenario, Window window, Optional<Stability> stability) {
    double seconds =
        (double) (Math.min(window.untilNs(), scenario.durationNs()) - window.fromNs()) / 1e9;
    double delay = scenario.period() + scenario.faults().standingDelay();
    double swing = stability.map(Stability::swingPeriod).orElse(DELAYS_PER_SWING * delay);
    return seconds >= swing
        ? Optional.empty()
        : Optional.of(
            "warning: the steady window lasts %s, too short to show one swing of %s; raise the duration or lower require.after"
                .formatted(Words.quantity(seconds, TIME), Words.quantity(swing, TIME)));
  }
}
