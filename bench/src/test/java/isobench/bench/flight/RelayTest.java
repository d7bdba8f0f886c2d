package isobench.bench.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RelayTest {
  private static final Path OWN_STAT = Path.of("/proc/thread-self/stat");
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
  void inSpareTimeTheWriterIsUnderSchedIdle() {
    assumeTrue(Files.exists(OWN_STAT), "needs Linux");
    var policy = new CompletableFuture<String>();
    FlightObserver target =
        new FlightObserver() {
          @Override
          public void flush() {
            policy.complete(ownPolicy());
          }
        };
    // With no events, nothing can fall behind, however busy the machine is.
    try (Relay relay = Relay.inSpareTimeTo(target, Relay.FREE_IDLE_NS)) {
      assertThat(policy.join()).isEqualTo("5");
      assertThat(ownPolicy()).isEqualTo("0");
      relay.close();
      assertThat(relay.keptToSpareTime()).isTrue();
    }
  }

  @Test
  void aWriterThatGetsNoSpareTimeIsRelievedAndNothingIsLost() {
    assumeTrue(Files.exists(OWN_STAT), "needs Linux");
    List<Long> seen = new ArrayList<>();
    var relieved = new CompletableFuture<String>();
    FlightObserver target =
        new FlightObserver() {
          @Override
          public void sampled(Row row) {
            seen.add(row.seq);
            if (!relieved.isDone() && Thread.currentThread().getName().endsWith("recorder")) {
              relieved.complete(ownPolicy());
            }
          }
        };
    Row row = new Row();
    Relay relay = Relay.inSpareTimeTo(target, HOUR_NS); // asleep, as if starved
    try (relay) {
      for (row.seq = 0; !relieved.isDone(); row.seq++) {
        relay.sampled(row);
      }
    }
    assertThat(relieved).isCompletedWithValue("0");
    assertThat(seen).isEqualTo(LongStream.range(0, row.seq).boxed().toList());
    assertThat(relay.keptToSpareTime()).isFalse();
  }

  /** Field 41 of proc_pid_stat(5), counted from the end of the name, which is field 2. */
  private static String ownPolicy() {
    try {
      return Files.readString(OWN_STAT).replaceFirst(".*\\) ", "").split(" ", -1)[41 - 3];
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
