package isobench.bench.study.replay;

import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** What a log holds from just after one sample instant up to and at the next. */
final class Period implements FlightObserver {
  record Event(Mark mark, long timeNs, long seq) {}

  static final class Pulses {
    final long timeNs;
    final int[] widths;

    Pulses(long timeNs, int[] widths) {
      this.timeNs = timeNs;
      this.widths = widths.clone();
    }
  }

  final Row row = new Row();
  final List<Delivery> deliveries = new ArrayList<>();
  final List<Event> events = new ArrayList<>();

  final Queue<Pulses> pulses = new ArrayDeque<>();
  final Queue<AutopilotNotice> notices = new ArrayDeque<>();

  /** What an autopilot said before the start is kept, for the first tick. */
  void clear() {
    pulses.clear();
    notices.removeIf(AutopilotNotice::inFlight);
    deliveries.clear();
    events.clear();
  }

  @Override
  public void sampled(Row logged) {
    row.set(logged);
  }

  @Override
  public void delivered(Delivery logged) {
    Delivery copy = new Delivery();
    copy.set(logged);
    deliveries.add(copy);
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    events.add(new Event(mark, timeNs, seq));
  }

  @Override
  public void servosMoved(long timeNs, int[] widths) {
    pulses.add(new Pulses(timeNs, widths));
  }

  @Override
  public void noticed(AutopilotNotice notice) {
    notices.add(notice);
  }
}
