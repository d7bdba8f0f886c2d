package isobench.bench.output.report;

import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Faults;
import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Marks what befell a run: its scheduled faults, failsafes, restarts and losses. */
final class Disturbances {
  private static final int MOST_NAMED_FAULTS = 12;
  private static final int LONGEST_NAME = 32;

  private final Track track;
  private final List<String> names = new ArrayList<>();
  private final Series windows; // from each x to its y (s)

  Disturbances(Result result, Track track) {
    this.track = track;
    long endNs = result.outcome().flownNs();
    List<Faults.Scheduled> schedule = result.scenario().faults().schedule();
    Series all = new Series(new double[schedule.size()], new double[schedule.size()]);
    for (Faults.Scheduled fault : schedule) {
      if (fault.window().fromNs() <= endNs) {
        all.x()[names.size()] = (double) fault.window().fromNs() / 1e9;
        all.y()[names.size()] = (double) Math.min(endNs, fault.window().untilNs()) / 1e9;
        String name = Words.printable(fault.name());
        names.add(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name);
      }
    }
    windows = all.first(names.size());
  }

  void markOn(FieldMap map) {
    for (int i = 0; i < names.size(); i++) {
      map.event(names.size() > MOST_NAMED_FAULTS ? "" : names.get(i), windows.x()[i], Tone.WARN);
    }
  }

  Plot markOn(Plot plot) {
    if (names.size() > MOST_NAMED_FAULTS) {
      plot.spans("faults", windows, Tone.WARN, false);
    } else {
      for (int i = 0; i < names.size(); i++) {
        plot.span(names.get(i), windows.x()[i], windows.y()[i], Tone.WARN);
      }
    }
    mark(plot, "failsafe", Mark.FAILSAFE_BEGAN, Tone.BAD, false);
    return mark(plot, "controller restart", Mark.RESTART, Tone.PLAIN, false);
  }

  /** Ticks along the foot of a plot, for what may happen to any one sample. */
  Plot tick(Plot plot, String name, Mark mark, Tone tone) {
    return mark(plot, name, mark, tone, true);
  }

  private Plot mark(Plot plot, String name, Mark mark, Tone tone, boolean strip) {
    Series times = track.times(mark);
    return times.x().length == 0 ? plot : plot.spans(name, times, tone, strip);
  }
}
