package isobench.bench.study.replay;

import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import java.util.ArrayList;
import java.util.List;

/** What a log holds from just after one sample instant up to and at the next. */
final class Period implements FlightObserver {
  record Event(Mark mark, long timeNs, long seq) {}

  final Row row = new Row();
  final List<Delivery> deliveries = new ArrayList<>();
  final List<Event> events = new ArrayList<>();

  void clear() {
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
}
