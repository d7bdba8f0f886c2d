package isobench.bench.flight.loop;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Keeps every event of a flight. */
final class EventRecorder implements FlightObserver {
  record Marked(Mark mark, long timeNs, long seq) {}

  final List<Row> rows = new ArrayList<>();
  final List<Delivery> deliveries = new ArrayList<>();
  final List<Marked> marks = new ArrayList<>();
  Result result;

  /** An example with overrides, and with no requirements but those among them. */
  static Scenario scenario(String example, String... assignments) {
    List<String> all = new ArrayList<>(List.of("require="));
    all.addAll(List.of(assignments));
    return Scenario.load(example, all.toArray(String[]::new));
  }

  static EventRecorder of(String example, String... assignments) {
    return of(new Flight(scenario(example, assignments)));
  }

  static EventRecorder of(Flight flight) {
    EventRecorder tape = new EventRecorder();
    tape.result = flight.observer(tape).fly();
    return tape;
  }

  @Override
  public void sampled(Row row) {
    Row copy = new Row();
    copy.set(row);
    rows.add(copy);
  }

  @Override
  public void delivered(Delivery delivery) {
    Delivery copy = new Delivery();
    copy.set(delivery);
    deliveries.add(copy);
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    marks.add(new Marked(mark, timeNs, seq));
  }

  List<Marked> marks(Mark wanted) {
    return marks.stream().filter(each -> each.mark() == wanted).toList();
  }

  double[] path() {
    return rows.stream()
        .flatMapToDouble(row -> DoubleStream.of(row.truth.x, row.truth.y))
        .toArray();
  }

  Outcome.Traffic traffic() {
    return result.outcome().traffic();
  }
}
