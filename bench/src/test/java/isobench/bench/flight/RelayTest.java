package isobench.bench.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RelayTest {
  private static final long HOUR_NS = 3_600_000_000_000L;

  @Test
  void handsOnEveryEventInOrderThoughTheRingFillsManyTimes() {
    List<Long> seen = new ArrayList<>();
    FlightObserver target =
        new FlightObserver() {
          @Override
          public void sampled(Row row) {
            seen.add(row.seq);
          }

          @Override
          public void marked(Mark mark, long timeNs, long seq) {
            seen.add(seq);
          }
        };
    Row row = new Row();
    try (Relay relay = Relay.to(target, HOUR_NS)) {
      for (long seq = 0; seq < 50_000; seq += 2) {
        row.seq = seq;
        relay.sampled(row);
        relay.marked(Mark.OVERRUN, 0, seq + 1);
      }
    }
    assertThat(seen).isEqualTo(LongStream.range(0, 50_000).boxed().toList());
  }

  @Test
  void aWriterThatFailsEndsTheFlightAndDoesNotHangIt() {
    FlightObserver failing =
        new FlightObserver() {
          @Override
          public void sampled(Row row) {
            throw new RunBroke(RunBroke.Kind.BENCH, "disk full");
          }
        };
    Relay relay = Relay.to(failing, HOUR_NS);
    Row row = new Row();
    assertThatThrownBy(() -> LongStream.range(0, 100_000).forEach(seq -> relay.sampled(row)))
        .hasMessage("disk full");
    assertThatThrownBy(relay::close).hasMessage("disk full");
  }
}
